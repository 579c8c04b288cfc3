import { describe, expect, test } from 'vitest';
import { fixture } from './fixture.js';

const hoverText = (marked, { markup = 'plaintext', host = undefined } = {}) =>
  fixture(marked, host, { markup }).hover();

/** Marks the start of the first `word` in the text. */
const at = (word, text) => text.replace(word, `¦${word}`);

// A has 2/day to spend on core, after 0.5 from os and 0.5 from the interaction. With half its failures covered, core
// must fall from 8 to 4 a day, which takes ln 2 / 0.5 = 1.386 days. The price is 1 / (0.5 · 2) = 1 day per 1/day.
const MODEL = `unit day
param target = 3
/** The heart. */
component core { growth exponential(rate: 8, decay: 0.5) coverage 50% }
component os { failureRate = 0.5 }
interaction core, os { failureRate = 0.5 }
application A { uses core, os  failureRate <= target }
application B { uses os  mtbf >= 12 h  reliability >= 90% over 1 h }
testTime <= 2
minimize testTime`;

test('a component: its plan, curve and users', async () => {
  expect(await hoverText(at('core, os  f', MODEL))).toBe(
    [
      'component core',
      'The heart.',
      '- Testing: 1.386 days, 100% of the total\n- Failure rate: 8/day now, 4/day after testing\n- After 50% coverage: 2/day',
      'exponential(rate: 8, decay: 0.5)',
      'λ(t) = rate · e^(−decay·t)',
      'Used by A.',
    ].join('\n\n'),
  );
});

test.each([
  ['os {', ['Testing: none. Its rate is constant', 'Used by A and B.']],
  ['interaction', ['interaction core × os', 'Failure rate: 0.5/day', 'Used by A.']],
  // e^(−3/24) = 88.2%
  [
    'A {',
    [
      'reached: 3/day',
      'Reliability: 88.2% over 1 hour',
      'MTBF: 8 hours',
      'contributors:\n\n- core: 2/day (67%)',
    ],
  ],
  [
    'failureRate <= target',
    [
      'Binding limit',
      'Allowing 0.1/day more saves about 0.1 days of testing.',
      "This application's failure rate",
    ],
  ],
  ['testTime <= 2', ['room to spare', 'reaches 1.386 days', 'To spare: 0.614 days.']],
  ['mtbf', ['reaches MTBF 48 hours', 'To spare: 36 hours.']],
  // e^(−0.5/24) = 97.9%
  ['90%', ['reaches 97.9% over']],
  ['target }', ['param target', 'Used on line 7, as a rate.']],
  ['minimize', ['Testing: 1.386 days', 'The goal']],
  ['coverage', ['share of its failures']],
  ['exponential', ['Goel-Okumoto', 'exponential(faults, decay, elapsed?)']],
  ['decay', ['decay: rate', 'How fast testing finds']],
  ['day\n', ['One day is 24 hours.']],
])('on %j', async (word, expected) => {
  const text = await hoverText(at(word, MODEL));
  for (const part of expected) expect(text).toContain(part);
});

test('a named growth model', async () => {
  const text = await hoverText('growth G = pareto(e0: 1, e1: 1, e2: 2) component a { growth ¦G }');
  expect(text).toBe('growth G\n\npareto(e0: 1, e1: 1, e2: 2)\n\nλ(t) = e0 · (e1 + t)^(−e2)\n\nUsed by a.');
});

describe('a value is worked out', () => {
  test.each([
    ['unit week param n = 3 param ¦b = n * (6 weeks - 2 weeks)', 'n * (6 weeks - 2 weeks) = 12 weeks'],
    ['unit week failureRate <= 12 ¦/ 4 weeks', '12 / 4 weeks = 3/week'],
    ['param first = "2027-01-04" param ¦last = first + 6 weeks', '= 2027-02-15'],
    // √(1 · 4) = 2
    [
      'component a { growth exponential(rate: 8/week, halfLife: 1 week ¦to 4 weeks) } failureRate <= 1/week',
      'The middle of that is 2 weeks.',
    ],
  ])('in %j', async (marked, expected) => expect(await hoverText(marked)).toContain(expected));

  test.each(['param ¦a = 1 / 0', 'param ¦a = b + 1 param b = a', 'param ¦a = b + 1'])(
    'but not in %j',
    async (marked) => expect(await hoverText(marked)).not.toContain('='),
  );
});

// Two half-lives take 8 a week down to 2: ten working days for one tester, from Monday 4 January.
test.each([
  ['a {', 'Dates: 4 Jan to 15 Jan 2027'],
  ['QA', 'Tests a, 4 Jan to 15 Jan 2027'],
  ['deadline', 'The plan ends on'],
  ['minimize', 'Last day of testing: Fri 15 Jan 2027'],
])('with a calendar, on %j', async (word, expected) => {
  const model = `component a { growth exponential(rate: 8/week, halfLife: 1 week) }
    start "2027-01-04" deadline "2027-03-26" team QA { testers 1 } failureRate <= 2.01/week minimize finish`;
  expect(await hoverText(at(word, model))).toContain(expected);
});

test('an availability shows its downtime', async () => {
  // 0.1% of a month of 730.5 hours is 43.8 minutes.
  const model =
    'component a { growth exponential(rate: 8/week, decay: 1/week) } recovery 1 h ¦availability >= 99.9%';
  expect(await hoverText(model)).toContain('Downtime a month: 43.8 minutes');
});

describe('a data declaration', () => {
  // Of 60 bugs, every third is of release 1.0, and every tenth a duplicate: 4 of the 40 that are left.
  const rows = Array.from({ length: 60 }, (_, i) => {
    const day = new Date(Date.UTC(2024, 0, 1 + Math.floor(i ** 2 / 20))).toISOString().slice(0, 10);
    return `A-${i},${day},${i % 3 ? '2.0' : '1.0'},${i % 10 ? 'Fixed' : 'Duplicate'}`;
  });
  const host = {
    read: async () => new TextEncoder().encode(['Key,Created,Version,Resolution', ...rows].join('\n')),
  };
  const model = `data bugs { file "a.csv" except Resolution = "Duplicate" only Version = "2.*" }
    component a { growth fit(data: bugs) } testTime <= 2 weeks`;

  test.each([
    ['only', /Keeps 40 rows and drops 20/],
    ['"Duplicate"', /Keeps 36 rows and drops 4/],
    ['bugs {', /36 of 60 rows/],
    ['fit', /Forecast from its failure data\s+- Seen: 36 bugs/],
  ])('on %j', async (word, expected) => expect(await hoverText(at(word, model), { host })).toMatch(expected));
});

test('nothing on blanks, comments and braces', async () => {
  for (const marked of ['unit day ¦ ', '// unit¦', 'component a { ¦}'])
    expect(await hoverText(marked)).toBeUndefined();
});

test('with no plan there are no figures, and the hover says why', async () => {
  const infeasible = await hoverText(at('core {', MODEL.replace('<= 2', '<= 1')));
  expect(infeasible).toContain('The limits cannot all be met.');
  expect(infeasible).not.toContain('Testing');
  expect(await hoverText(at('core {', `${MODEL} oops`))).toMatch(
    /^component core\n\nThe heart.\n\nexponential/,
  );
});

describe('a fit', () => {
  // The expected weekly counts of 200 faults found at 0.2 a week, rounded.
  const counts = Array.from({ length: 15 }, (_, week) =>
    Math.round(200 * Math.exp(-0.2 * week) * -Math.expm1(-0.2)),
  );
  const csv = `week,failures\n${counts.map((count, week) => `${week + 1},${count}`).join('\n')}`;
  const host = { read: async () => new TextEncoder().encode(csv) };
  const FITTED =
    'unit week component a { growth fit(data: "a.csv", family: exponential) } failureRate <= 0.5';

  test.each(['a {', 'fit', '"a.csv"'])('shows its estimates on %j', async (word) => {
    const text = await hoverText(at(word, FITTED), { host });
    expect(text).toContain('Fitted as exponential');
    const [value, low, high] = /faults: ([\d.]+) \(90% interval ([\d.]+) to ([\d.]+)\)/
      .exec(text)
      .slice(1)
      .map(Number);
    expect(Math.abs(value - 200)).toBeLessThan(4);
    // There cannot be fewer faults than were found.
    expect(low).toBeGreaterThanOrEqual(counts.reduce((sum, count) => sum + count));
    expect([low < 200, high > 200]).toEqual([true, true]);
  });

  test('under a confidence, shows the better odds and what they cost', async () => {
    const confident = `${FITTED} confidence 90%`;
    expect(await hoverText(at('failureRate', confident), { host })).toMatch(/Chance that it holds.*: 9\d%/);
    expect(await hoverText(at('failureRate', confident), { host })).toContain('margin for the confidence');
    const text = await hoverText(at('confidence', confident), { host });
    const [planned, plain] = [/Testing: ([\d.]+)/, /than the ([\d.]+) weeks of a plan with no margin/].map(
      (figure) => Number(figure.exec(text)[1]),
    );
    // From 40 · e^(−3) a week down to 0.5 takes 6.9 weeks.
    expect(Math.abs(plain - 6.9)).toBeLessThan(0.5);
    expect(planned).toBeGreaterThan(plain);
  });

  test('gives a binding limit about even odds', async () => {
    expect(await hoverText(at('failureRate', FITTED), { host })).toMatch(/Chance that it holds.*: [45]\d%/);
  });
});

describe("users' words stay text in Markdown", () => {
  test.each([
    ['<img src=x>', String.raw`\<img src=x\>`],
    ['[a](command:x)', String.raw`\[a\](command:x)`],
    ['**a** `b` $(zap) &amp;', String.raw`\*\*a\*\* \`b\` \$(zap) \&amp;`],
    ['https://a.test www.a.test', String.raw`https\://a.test www\.a.test`],
  ])('%s', async (words, escaped) => {
    const marked = `/** ${words} */ component ¦"${words}" { } application "${words}" { uses "${words}" }`;
    expect(await hoverText(marked, { markup: 'markdown' })).toBe(
      `**component ${escaped}**\n\n${escaped}\n\nUsed by ${escaped}.`,
    );
  });

  test('the starts of lines, and fences', async () => {
    const marked = '/** # a\n - b\n 1. c\n === */ component ¦a { growth fit(data: "```") }';
    expect(await hoverText(marked, { markup: 'markdown' })).toContain(
      '\\# a\n\\- b\n1\\. c\n\\===\n\n````rat\n',
    );
  });
});
