import { expect, test } from 'vitest';
import { analyze, API, applied, DB, textAt } from './helpers.js';

// api fails at 10·e^(−D) and db at 4·e^(−2D), so every figure here has a closed form.

const lines = (...parts) => parts.join('\n');

async function conflictsOf(text, options?) {
  const { diagnostics } = await analyze(text, options);
  return diagnostics.filter(({ code }) => code === 'infeasible');
}

/** The lines that a fix changes, as they read after it. */
function changes(text, fix) {
  const before = text.split('\n');
  return applied(text, fix)
    .split('\n')
    .filter((line) => !before.includes(line));
}

test("the paper's three components against a budget", async () => {
  const text = lines(
    'unit year',
    ...[1, 2, 3].map((i) => `component C${i} { growth exponential(rate: 5, decay: ${i}) }`),
    'application A3 { uses C1, C2, C3 failureRate <= 6 }',
    'testTime <= 1',
    'minimize testTime',
  );
  const [target, budget] = await conflictsOf(text);
  expect(target.message).toBe(
    'A3 cannot get below 7.84/year within the budget of 1 year (line 6). Reaching 6/year takes 1.49 years.',
  );
  expect(budget.message).toBe(
    "The budget of 1 year is too short: A3's target of 6/year (line 5) takes 1.49 years.",
  );
  expect(textAt(text, target.range)).toBe('failureRate <= 6');
  expect(target.related.map(({ range }) => range)).toEqual([budget.range]);
  expect([target.conflict, budget.conflict]).toEqual([0, 0]);
  expect(budget.fixes.map(({ title }) => title)).toEqual(['Change the budget to 1.49 years']);
});

// Within one day api gets to 10/e = 3.6788 a day.
test.each([
  ['failureRate <= 1', 'failureRate <= 3.68', 'below 3.68/day'],
  ['failureRate <= 1 per wk', 'failureRate <= 25.8 per wk', 'below 25.8/week'],
  ['failureRate <= 200 FIT', 'failureRate <= 154000000 FIT', 'below 154000000 FIT'],
  ['mtbf >= 24 h', 'mtbf >= 6.52 h', 'its MTBF above 6.52 hours'],
  ['reliability >= 99% over 1 h', 'reliability >= 85.7% over 1 h', 'its reliability above 85.7% over 1 hour'],
  ['reliability >= 0.999999 over 1 s', 'reliability >= 0.9999574 over 1 s', 'above 0.9999574 over 1 second'],
])('%s is explained and mended in its own form', async (limit, mended, words) => {
  const text = lines('unit day', API, limit, 'testTime <= 1', 'minimize testTime');
  const [{ message, fixes }] = await conflictsOf(text);
  expect(message).toContain(words);
  expect(changes(text, fixes[0])).toEqual([mended]);
});

test('a floor is linked, and never offered as the fix', async () => {
  const text = lines(
    API,
    DB,
    'interaction api, db { failureRate = 6 }',
    'application A { uses api, db',
    'failureRate <= 6',
    '}',
  );
  const [{ message, related, fixes }] = await conflictsOf(text);
  expect(message).toContain('the constant rate of api × db (line 3) alone puts it at 6');
  expect(related.map(({ range }) => textAt(text, range))).toEqual(['api, db']);
  expect(fixes.map((fix) => changes(text, fix))).toEqual([['failureRate <= 6.01']]);
});

test('constant rates alone can be met exactly', async () => {
  const text = lines(
    'component a { failureRate = 0.1 }',
    'component b { failureRate = 0.2 }',
    'failureRate <= 0.25',
  );
  expect(changes(text, (await conflictsOf(text))[0].fixes[0])).toEqual(['failureRate <= 0.3']);
});

test('a target of zero has no nearest value', async () => {
  const [{ message, fixes }] = await conflictsOf(lines(API, 'failureRate <= 0'));
  expect(message).toContain('never to zero');
  expect(fixes.map(({ title }) => title)).toEqual(['Remove this limit']);
});

test('a minimum is rounded down and a budget up', async () => {
  const text = lines(
    'unit day',
    'component a { growth exponential(rate: 5, decay: 1)',
    'testTime >= 2 weeks',
    '}',
    'testTime <= 0.02 years',
  );
  const fixes = (await conflictsOf(text)).map(({ fixes }) => changes(text, fixes[0]));
  expect(fixes).toEqual([['testTime >= 1.04 weeks'], ['testTime <= 0.0384 years']]);
});

// Both at a rate r take ln(10/r) + ln(4/r)/2, which is 2.5 at r = 1.3916.
const twoTargets = (value) => [
  API,
  DB,
  `application A { uses api failureRate <= ${value} }`,
  `application B { uses db failureRate <= ${value} }`,
  'testTime <= 2.5',
  'minimize testTime',
];

test('one fix relaxes all targets by the least common factor', async () => {
  const text = lines(...twoTargets(1));
  for (const { fixes } of await conflictsOf(text)) {
    expect(fixes.at(-1).title).toBe('Relax both targets by a factor of 1.392');
    expect(applied(text, fixes.at(-1))).toBe(lines(...twoTargets(1.4)));
  }
});

test('a param that gives the targets is changed, only as far as they need together', async () => {
  const text = lines('param target = 1', ...twoTargets('target'));
  const [{ fixes }] = await conflictsOf(text);
  expect(fixes.map((fix) => changes(text, fix))).toEqual([['param target = 1.4']]);
});

const twins = (limit) =>
  ['a', 'b'].map((name) => `component ${name} { growth exponential(rate: 10, decay: 1) ${limit} }`);

test.each([
  // 2 · 10·e^(−p) = 1 at p = ln 20 = 2.996.
  ['caps', 2.31, [...twins('testTime <= p'), 'failureRate <= 1'], [3]],
  ['minimums', 3, [...twins('testTime >= p'), 'testTime <= 3'], [1.5]],
  // api alone reaches 10·e^(−2) = 1.353, and both reach r where ln(10/r) + ln(4/r)/2 = 2, at 1.942.
  ['targets', 1, twoTargets('p').with(4, 'testTime <= 2'), [1.95, 1.36]],
])(
  'a param that gives several %s goes no further than they need together',
  async (_, written, model, offered) => {
    const text = lines(`param p = ${written}`, ...model);
    const [{ fixes }] = await conflictsOf(text);
    expect(fixes.flatMap((fix) => changes(text, fix))).toEqual(
      offered.map((number) => `param p = ${number}`),
    );
  },
);

test('a param that also feeds a curve is left alone', async () => {
  const text = lines(
    'param p = 1',
    'component a { growth exponential(rate: 10, decay: p) }',
    'failureRate <= p',
    'testTime <= 1',
    'minimize testTime',
  );
  expect(changes(text, (await conflictsOf(text))[0].fixes[0])).toEqual(['failureRate <= 3.68']);
});

test('messages speak of the value that a param is set to', async () => {
  const text = lines(
    'unit day param cap = 9',
    API,
    'failureRate <= 1',
    'testTime <= cap',
    'minimize testTime',
  );
  const [, budget] = await conflictsOf(text, { set: { cap: 2 } });
  expect(budget.message).toContain('The budget of 2 days is too short');
  expect(changes(text, budget.fixes[0])).toEqual(['unit day param cap = 2.31']);
});

test('independent conflicts all show', async () => {
  const capped = (name) => `application ${name} { uses ${name} failureRate <= 1 testTime <= 0.1 }`;
  const found = await conflictsOf(lines(API, DB, capped('api'), capped('db'), 'minimize testTime'));
  expect(found.map(({ conflict }) => conflict).sort()).toEqual([0, 0, 1, 1]);
});

test('messages stay short when 80 targets collide', async () => {
  const pair = (i) =>
    `component c${i} { growth exponential(rate: 10, decay: 1) } application A${i} { uses c${i} failureRate <= 1 }`;
  const found = await conflictsOf(
    lines(
      'unit day',
      ...Array.from({ length: 80 }, (_, i) => pair(i)),
      'testTime <= 183',
      'minimize testTime',
    ),
  );
  expect(found).toHaveLength(81);
  expect(found[0].message).toBe(
    'A0 cannot get below 3.35/day within the budget of 183 days (line 82), next to 79 other targets. Meeting them all takes 185 days.',
  );
  expect(found[80].message).toBe('The budget of 183 days is too short: 80 targets together take 185 days.');
  expect(found[0].related).toHaveLength(80);
});

test('an unbounded model names the component that no budget covers', async () => {
  const text = lines(API, DB, 'application A { uses api testTime <= 1 }', 'application B { uses db }');
  const { diagnostics } = await analyze(text);
  expect(diagnostics.map(({ code, range }) => [code, textAt(text, range)])).toEqual([['unbounded', 'db']]);
  expect(diagnostics[0].message).toContain('No budget covers db');
});

test('the fix that also clears the limits outside the set comes first', async () => {
  // api's target takes ln 10 = 2.303, and db's a further ln 2 / 2 = 0.347.
  const targets = [
    'application A { uses api failureRate <= 1 }',
    'application B { uses db failureRate <= 2 }',
  ];
  const text = lines(API, DB, ...targets, 'testTime <= 1', 'minimize testTime');
  const [, budget] = await conflictsOf(text);
  expect(budget.fixes.map((fix) => changes(text, fix))).toEqual([['testTime <= 2.65'], ['testTime <= 2.31']]);
});

test('a time beyond floating point is neither a plan nor a conflict', async () => {
  // The target takes a time of 10^1000.
  const text = lines(
    'component slow { growth pareto(rate: 10, scale: 1, shape: 0.001) }',
    DB,
    'failureRate <= 1',
  );
  const { outcome, diagnostics } = await analyze(text);
  expect(outcome.status).toBe('stopped');
  expect(diagnostics.map(({ code, message }) => [code, message])).toEqual([
    ['stopped', 'The solver ran into numerical trouble. It found no plan, and no proof that there is none.'],
  ]);
});

test.each([
  ['4.752', '4.752'],
  ['4.754', '4.752'],
  ['4.758', '1'],
])(
  'a floor of %s against a target of %s is not rounded past the target or onto the fix',
  async (floor, target) => {
    const text = lines(API, `component os { failureRate = ${floor} }`, `failureRate <= ${target}`);
    const [{ message, fixes }] = await conflictsOf(text);
    expect(message).toContain(`puts it at ${floor},`);
    expect(changes(text, fixes[0])).toEqual(['failureRate <= 4.76']);
  },
);

test('a fix says so where it leaves a conflict', async () => {
  const targets = [
    'application A { uses api failureRate <= 1 }',
    'application B { uses db failureRate <= 2 }',
  ];
  const [, budget] = await conflictsOf(lines(API, DB, ...targets, 'testTime <= 1', 'minimize testTime'));
  expect(budget.fixes.map(({ title }) => title)).toEqual([
    'Change the budget to 2.65, enough for the other limits too',
    'Change the budget to 2.31, which leaves 3 limits in conflict',
  ]);
});

test('a cap is first raised to where the plan is shortest, not to where it barely fits', async () => {
  // Unhindered, each gets to 1/2, in ln 20 = 2.996. A cap of 2.31 leaves b only 1 − 10·e^(−2.31) = 0.00739, which takes 7.21.
  const text = lines('unit week', twins('testTime <= 1')[0], twins('')[1], 'failureRate <= 1');
  const [cap] = await conflictsOf(text);
  expect(cap.fixes.map(({ title }) => title)).toEqual([
    "Change a's cap to 3 weeks, for a plan of 5.99 weeks",
    "Change a's cap to 2.31 weeks, for a plan of 9.52 weeks",
  ]);
});
