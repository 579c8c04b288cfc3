import { dayOf, isoDateOf, planOf, sweepValues } from '@rat/core';
import { describe, expect, test } from 'vitest';
import { analyze, applied, textAt } from './helpers.js';

/** Each rate halves in a week, so the target takes 3 weeks of each: 30 tester-days. */
const UNTIMED = `unit week
component api { growth exponential(rate: 8, halfLife: 1) }
component db {
    growth exponential(rate: 8, halfLife: 1) // the old one
}
failureRate <= 2
`;
const STARTED = `${UNTIMED}start "2027-01-04"\n`;
const withApi = (member, text = STARTED) => text.replace('1) }', `1) ${member} }`);

async function finishOf(text, options?) {
  const finish = planOf((await analyze(text, options)).outcome)?.schedule?.finish;
  return finish && isoDateOf(finish);
}

async function onlyMessage(text) {
  const { diagnostics } = await analyze(text);
  expect(diagnostics).toHaveLength(1);
  return diagnostics[0];
}

describe('a calendar', () => {
  test.each([
    ['', '2027-01-22'],
    ['team QA {}', '2027-02-12'],
    ['team QA { workdays Mon to Sunday }', '2027-02-02'],
    ['team QA { testers 2 workdays sun to tues }', '2027-02-07'],
    ['closed "2027-01-05" to "2027-01-07", "2027-01-11"', '2027-01-28'],
    ['team A { tests api closed "2027-01-04" } team B { tests db }', '2027-01-25'],
    ['workday 1 day', '2027-02-01'],
  ])('with %j ends on %s', async (lines, finish) => {
    expect(await finishOf(STARTED + lines)).toBe(finish);
  });

  test('follows params for testers and dates', async () => {
    const text = `${UNTIMED}param n = 1\nparam first = "2027-01-04"\nstart first\nteam QA { testers n }`;
    expect(await finishOf(text, { set: { n: 2, first: dayOf('2027-02-01') } })).toBe('2027-02-19');
  });

  test('refuses a setting that puts the deadline before the start', async () => {
    const text = `${STARTED}param last = "2027-03-01"\ndeadline last`;
    const { diagnostics } = await analyze(text, { set: { last: dayOf('2026-12-31') } });
    expect(diagnostics).toMatchObject([
      { code: 'invalid-override', message: expect.stringContaining('is before the start') },
    ]);
  });

  test('is swept over whole testers and whole days', async () => {
    const { sweeps } =
      await analyze(`${STARTED}param n = 1\nparam last = "2027-03-01"\ndeadline last\nteam QA { testers n }
      sweep n from 1 to 3 steps 10\nsweep last from "2027-03-01" to "2027-03-11" steps 4`);
    expect(sweepValues(sweeps[0])).toEqual([1, 2, 3]);
    expect(sweepValues(sweeps[1]).map(isoDateOf)).toEqual([
      '2027-03-01',
      '2027-03-04',
      '2027-03-08',
      '2027-03-11',
    ]);
  });
});

describe('a date in another spelling', () => {
  test.each([
    ['2027/01/04', ['2027-01-04']],
    ['2027-1-4', ['2027-01-04']],
    ['20270104', ['2027-01-04']],
    ['2027-01-04T09:00:00Z', ['2027-01-04']],
    ['04.01.2027', ['2027-01-04']],
    ['25/01/27', ['2027-01-25']],
    ['1/25/2027', ['2027-01-25']],
    ['01/04/2027', ['2027-04-01', '2027-01-04']],
    ['4 Jan 2027', ['2027-01-04']],
    ['Monday, January 4th, 2027', ['2027-01-04']],
    ['2027-02-30', ['2027-02-28', '2027-03-01']],
    ['2028-02-30', ['2028-02-29', '2028-03-01']],
    ['2027-13-01', ['2027-01-13']],
    ['2027-00-00', []],
    ['1969-12-31', []],
    ['today', []],
    ['next spring', []],
  ])('%s gets one message, and fixes to %j', async (spelling, meant) => {
    const { code, fixes = [] } = await onlyMessage(`${UNTIMED}start "${spelling}"`);
    expect(code).toBe('invalid-date');
    expect(fixes.map(({ edits }) => edits[0].newText)).toEqual(meant.map((date) => `"${date}"`));
  });
});

describe('a mistake in the calendar', () => {
  test.each([
    [`${STARTED}deadline "2026-03-01"`, 'reversed-dates', '"2026-03-01"', 'deadline "2027-03-01"'],
    [
      `${STARTED}closed "2027-12-24" to "2027-01-02"`,
      'reversed-dates',
      '"2027-12-24" to "2027-01-02"',
      '"2028-01-02"',
    ],
    [
      `${STARTED}closed "2027-02-05" to "2027-02-01"`,
      'reversed-dates',
      '"2027-02-05" to "2027-02-01"',
      '01" to "2027-02-05"',
    ],
    [`${STARTED}deadline "2037-01-04"`, 'too-large', '"2037-01-04"', 'start'],
    [`${STARTED}team QA { testers 1.5 }`, 'out-of-range', '1.5', 'testers 2'],
    [`${STARTED}team QA { tests api }`, 'untested-component', 'db', 'tests api, db'],
    [`${STARTED}team QA { workdays mon to frday }`, 'unknown-weekday', 'frday', 'mon to friday'],
    [`${STARTED.replaceAll('halfLife: 1', 'halfLife: 40 h')}workday 8`, 'long-workday', '8', 'workday 8 h'],
    [`${STARTED}workday 8\nminimize finish`, 'long-workday', '8', '04"\nminimize'],
    [
      `${UNTIMED}deadline "2027-03-26"\nteam QA { testers 2 }`,
      'missing-start',
      'deadline "2027-03-26"',
      'start "2027-02-15"',
    ],
    [
      withApi('ready "2027-02-01"', UNTIMED),
      'missing-start',
      'ready "2027-02-01"',
      'start "2027-02-01"\ncomponent api',
    ],
    [STARTED.replace('unit week\n', ''), 'missing-unit', 'start "2027-01-04"', 'unit week'],
  ])('case %#', async (text, code, place, mended) => {
    const diagnostic = await onlyMessage(text);
    expect([diagnostic.code, textAt(text, diagnostic.range)]).toEqual([code, place]);
    expect(applied(text, diagnostic.fixes[0])).toContain(mended);
    for (const fix of diagnostic.fixes) expect((await analyze(applied(text, fix))).diagnostics).toEqual([]);
  });

  test.each([
    ['deadline 3 h', /less than one/],
    ['team QA { testers 10001 }', /up to 10,000 testers/],
  ])('%s is refused', async (line, message) => {
    expect((await onlyMessage(STARTED + line)).message).toMatch(message);
  });

  test('too many teams are refused', async () => {
    const teams = Array.from({ length: 201 }, (_, index) => `team T${index} {}`);
    expect((await onlyMessage(STARTED + teams.join('\n'))).message).toMatch(/up to 200 teams/);
  });

  test('is not made by the last day of the longest schedule, or by a component that is to ship untested', async () => {
    expect(await finishOf(`${STARTED}deadline "2037-01-03"`)).toBe('2027-01-22');
    const text = `${withApi('testTime = 0')}team QA { tests db }`.replace('<= 2', '<= 9');
    expect(await finishOf(text)).toBe('2027-01-22');
  });
});

describe('a deadline that is too early', () => {
  async function onDeadline(text) {
    const { diagnostics } = await analyze(text);
    const diagnostic = diagnostics.find(({ range }) => /^(deadline|confidence)/.test(textAt(text, range)));
    const mended = diagnostic.fixes.map((fix) => applied(text, fix));
    return { ...diagnostic, mended, titles: diagnostic.fixes.map(({ title }) => title) };
  }

  test('names the earliest date and the team, and each fix gives a plan', async () => {
    const { message, titles, mended } = await onDeadline(
      `${STARTED}deadline "2027-01-29"\nteam QA { testers 1 }`,
    );
    expect(message).toBe(
      "The deadline of 2027-01-29 is too early for the system's target of 2/week (line 6). Testing can end on 2027-02-12 at the earliest. The bottleneck is team QA, whose one tester is fully booked.",
    );
    expect(titles).toEqual([
      'Move the deadline to 2027-02-12',
      'Add 1 tester to team QA, making 2',
      "Change the system's target to 4/week",
    ]);
    expect(await Promise.all(mended.map((text) => finishOf(text)))).toEqual([
      '2027-02-12',
      '2027-01-22',
      '2027-01-29',
    ]);
  });

  test('names a late component', async () => {
    const { message, mended } = await onDeadline(
      `${withApi('ready "2027-01-25"')}deadline "2027-01-29"\nteam QA { testers 5 }`,
    );
    expect(message).toContain('The bottleneck is api, which is not ready until 2027-01-25');
    expect(mended[1]).toContain('ready "2027-01-25" testers <= 3 }');
  });

  test.each([
    ['deadline 4 weeks\nteam QA {}', ['deadline 5.72 weeks', 'team QA { testers 2 }']],
    [
      'param n = 1\nparam last = "2027-01-29"\ndeadline last\nteam QA { testers n }',
      ['last = "2027-02-12"', 'n = 2'],
    ],
    [
      'deadline "2027-01-04" + 3 weeks\nteam QA {\n   tests api, db // both\n}',
      ['deadline "2027-02-12"', '// both\n   testers 2\n}'],
    ],
    ['param n = 2\ndeadline 28 days\nteam QA { testers n - 1 }', ['deadline 40 days', 'n = 3']],
  ])('is mended in the form in which it is written: %j', async (lines, parts) => {
    const { mended } = await onDeadline(STARTED + lines);
    expect(mended.slice(0, 2)).toEqual(parts.map((part) => expect.stringContaining(part)));
    for (const text of mended) expect(await finishOf(text)).toBeDefined();
  });

  test('eases the targets outside the conflict too', async () => {
    const targets =
      'application A { uses api failureRate <= 1 }\napplication B { uses db mtbf >= 2 }\nfailureRate <= 1.9';
    const { titles, mended } = await onDeadline(
      `${STARTED.replace('failureRate <= 2', targets)}deadline 4 weeks\nteam QA {}`,
    );
    // A and B take 3 and 4 weeks of the 4, and easing both by 2^1.5 saves 3.
    expect(titles.at(-1)).toBe('Relax all 3 targets by a factor of 2.83');
    expect(await finishOf(mended.at(-1))).toBe('2027-01-29');
  });

  test.each(['2027-01-22', '2027-02-22'])(
    'under a confidence, %s is moved far enough to give it',
    async (date) => {
      const rough = STARTED.replaceAll('halfLife: 1', 'halfLife: 0.5 to 2');
      const { titles, mended } = await onDeadline(`${rough}deadline "${date}"\nteam QA {}\nconfidence 90%`);
      expect(titles[0]).toMatch(/^Move the deadline/);
      expect(planOf((await analyze(mended[0])).outcome)?.chance).toBeGreaterThanOrEqual(0.9);
      expect(titles.at(-1)).toMatch(/^Change the system's target/);
      expect(planOf((await analyze(mended.at(-1))).outcome)?.chance).toBeGreaterThanOrEqual(0.9);
    },
  );

  test('says so where no working day comes before it', async () => {
    const { message } = await onDeadline(`${STARTED}deadline 2 weeks\nclosed "2027-01-01" to "2027-01-31"`);
    expect(message).toContain('Every day from the start to the deadline is a day off.');
  });
});

describe('a workday in hours', () => {
  test('is questioned beside half-lives in weeks, and its fix gives five days a week', async () => {
    const text = `${STARTED}workday 8 h`;
    const { code, message, fixes } = await onlyMessage(text);
    expect([code, message]).toEqual(['short-workday', expect.stringContaining('takes 21 working days')]);
    expect(await finishOf(applied(text, fixes[0]))).toBe('2027-01-22');
  });

  test('suits half-lives in hours', async () => {
    const text = `${STARTED.replaceAll('halfLife: 1', 'halfLife: 40 h')}workday 8 h`;
    expect((await analyze(text)).diagnostics).toEqual([]);
    expect(await finishOf(text)).toBe('2027-01-22');
  });

  test.each([
    ['tracker.csv', true],
    ['steady.csv', false],
  ])('on %s, is questioned only if the data is dated', async (file, isDated) => {
    const { diagnostics } = await analyze(`unit week start "2027-01-04" deadline 4 weeks workday 8 h
      component a { growth fit(data: "${file}") }`);
    expect(diagnostics.some(({ code }) => code === 'short-workday')).toBe(isDated);
  });
});
