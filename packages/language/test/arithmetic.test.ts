import { dayOf } from '@rat/core';
import { describe, expect, test } from 'vitest';
import { loadModel } from '../src/index.js';
import { analyze, API, applied, DB, errorsOf, marked, textAt, unmarked } from './helpers.js';

async function boundOf(limit) {
  const { model, diagnostics } = await loadModel(`unit week ${API} ${limit}`);
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  return model.limits[0].bound;
}

test.each([
  ['failureRate <= 12 / 4 weeks', 3],
  ['failureRate <= 1 / (2 days + 5 days)', 1],
  ['failureRate <= 2/day - 4', 10],
  ['failureRate <= 50% * 1/day', 3.5],
  ['param week = 2 failureRate <= 5/week', 5],
  ['param span = 4 failureRate <= 12 / span', 3],
  ['testTime <= 2 + 3 * 4', 14],
  ['testTime <= (2 + 3) * 4', 20],
  ['testTime <= 10 - 4 - 3', 3],
  ['testTime <= 12 / 2 / 3', 2],
  ['testTime <= 3 - -(7 days)', 4],
  ['testTime <= 6 / (2/week)', 3],
  ['testTime <= 2 weeks * 14 days / 1 week', 4],
  ['param testers = 3 param budget = testers * (6 weeks - 2 days) testTime <= budget', 120 / 7],
  ['param release = "2027-03-01" testTime <= release - "2027-01-04"', 8],
  ['reliability >= 100% - 1% over 2 * 7 days', -Math.log(0.99) / 2],
])('%s gives the bound %d', async (limit, bound) => {
  expect(await boundOf(limit)).toBeCloseTo(bound, 12);
});

test('a difference of equal times is 0 in any unit', async () => {
  expect(
    (await loadModel(`unit year ${API} testTime <= 3 * 0.1 weeks - 2.1 days`)).model.limits[0].bound,
  ).toBe(0);
});

test.each([
  [
    'testTime <= ⟦2 weeks + 1/day⟧',
    'wrong-dimension',
    "'2 weeks' is a time and '1/day' is a rate, so they cannot be added.",
  ],
  [
    'param n = 12 testTime <= ⟦n / 4 weeks⟧',
    'wrong-dimension',
    "A time belongs here, but 'n / 4 weeks' is a rate.",
  ],
  ['testTime <= ⟦2 weeks * 3 days⟧', 'wrong-dimension', 'is a time multiplied by a time.'],
  ['testTime <= ⟦"2027-01-04"⟧', 'wrong-dimension', 'is a date.'],
  ['testTime <= ⟦2 * "2027-01-04"⟧', 'wrong-dimension', 'cannot be multiplied'],
  ['testTime <= ⟦1 week - 8 days⟧', 'out-of-range', 'cannot be negative, but this comes to -0.1429 weeks.'],
  ['param n = ⟦-1⟧ testTime <= n * 2 weeks', 'out-of-range', 'A param cannot be negative'],
  ['testTime <= ⟦1e200 * 1e200⟧', 'out-of-range', 'finite'],
  ['testTime <= ⟦3 / 0⟧', 'division-by-zero', 'This divides by zero.'],
  [
    'param n = 2 param a = ⟦6 / (n - 2)⟧ param b = 2 * a testTime <= a testTime <= b',
    'division-by-zero',
    "'(n - 2)' comes to 0",
  ],
  [
    'param a = b + 1 param b = ⟦2 * c⟧ param c = a - b testTime <= a',
    'circular-param',
    "itself, through 'c'",
  ],
  ['param a = ⟦a * a⟧ testTime <= a', 'circular-param', 'from itself.'],
  [
    'param n = 2 param b = n * 3 testTime <= b sweep ⟦b⟧ from 1 to 2 steps 2',
    'invalid-sweep',
    "from 'n', so sweep that one",
  ],
])('%s is one message', async (fixture, code, words) => {
  const inModel = (line) => `unit week ${API}\n${line}`;
  const text = inModel(unmarked(fixture));
  const errors = await errorsOf(text);
  expect(errors).toMatchObject([{ code, message: expect.stringContaining(words) }]);
  expect(marked(text, errors[0].range)).toBe(inModel(fixture));
});

test('a chain of params may be longer than the call stack, and a ladder is not walked twice', async () => {
  const chain = Array.from({ length: 20_000 }, (_, i) => `param p${i} = (p${i + 1} + p${i + 1}) / 2 + 1`);
  expect(await boundOf(`${chain.join('\n')} param p20000 = 1 testTime <= p0`)).toBe(20_001);
}, 60_000);

test('with no unit line, a bare factor is no bare time, but a bare term is', async () => {
  const model = (budget) =>
    `component a { growth exponential(rate: 12 / 4 weeks, halfLife: 1 week) } testTime <= ${budget}`;
  expect(await errorsOf(model('3 * 2 weeks'))).toEqual([]);
  const [{ code, fixes }] = await errorsOf(model('3 + 2 weeks'));
  expect(code).toBe('mixed-units');
  expect(applied(model('3 + 2 weeks'), fixes.at(-1))).toBe(model('3 weeks + 2 weeks'));
});

describe('a param that follows from others', () => {
  const text = `unit day param testers = 3 param lost = 2 param budget = testers * (6 weeks - lost)
    ${API} testTime <= budget / testers / 10 testTime <= budget`;

  test('has its formula, and its value in the unit of its terms', async () => {
    const { params } = await loadModel(text);
    expect(params).toMatchObject([
      { name: 'testers', dimension: 'number', unit: null },
      { name: 'lost', dimension: 'time', unit: null },
      {
        name: 'budget',
        formula: 'testers * (6 weeks - lost)',
        dimension: 'time',
        unit: 'week',
        value: expect.closeTo(120 / 7, 12),
      },
    ]);
  });

  test('follows their sliders', async () => {
    const { params, model, outcome } = await analyze(text, { set: { testers: 1, lost: 7 } });
    expect(params[2]).toMatchObject({ value: 5, written: expect.closeTo(120 / 7, 12) });
    expect(model.limits[1].bound).toBe(35);
    expect(outcome.plan.failureRate).toBeCloseTo(10 * Math.exp(-3.5), 9);
  });

  test.each([
    [{ budget: 1 }, "takes its value from 'testers' and 'lost', so set one of those"],
    [{ testers: 0 }, "With testers set to 0: This divides by zero, since 'testers' comes to 0."],
    [{ lost: 43 }, 'cannot be negative'],
  ])('refuses %j', async (set, words) => {
    const { diagnostics } = await analyze(text, { set });
    expect(diagnostics[0]).toMatchObject({
      code: 'invalid-override',
      message: expect.stringContaining(words),
    });
  });
});

describe('a date param', () => {
  const text = `unit week ${API} failureRate <= 1 param release = "2027-03-26"
    start "2027-01-04" deadline release - 1 week sweep release from "2027-03-01" to "2027-03-29" steps 5`;

  test('is counted in days, and can be set and swept', async () => {
    const loaded = await loadModel(text);
    expect(loaded.params).toMatchObject([{ value: dayOf('2027-03-26'), unit: 'date', whole: true }]);
    expect(textAt(text, loaded.params[0].numberRange)).toBe('"2027-03-26"');
    expect(loaded.sweeps).toMatchObject([
      { from: dayOf('2027-03-01'), to: dayOf('2027-03-29'), whole: true },
    ]);
    // 4 January through 19 March, and through 22 February.
    expect(loaded.model.limits[1].bound).toBe(28 + 28 + 19);
    expect(loaded.analyze({ set: { release: dayOf('2027-03-01') } }).model.limits[1].bound).toBe(28 + 22);
    expect(loaded.analyze({ set: { release: 0.5 } }).diagnostics).toMatchObject([
      { code: 'invalid-override' },
    ]);
  });
});

describe('a conflict on a computed bound', () => {
  // api's target takes ln 10 = 2.303 weeks.
  async function fixesOf(lines) {
    const text = `unit week ${API} failureRate <= 1 minimize testTime\n${lines}`;
    const { fixes = [] } = (await analyze(text)).diagnostics.findLast(({ code }) => code === 'infeasible');
    for (const fix of fixes) expect((await analyze(applied(text, fix))).outcome.status).toBe('optimal');
    return fixes.map(({ title }) => title);
  }

  test('changes each param that it follows from, and keeps a count whole', async () => {
    expect(
      await fixesOf('param testers = 2 param each = 7 days param budget = testers * each testTime <= budget'),
    ).toEqual([
      'Change param testers to 3, making the budget 21 days',
      'Change param each to 8.06 days, making the budget 16.1 days',
    ]);
  });

  test('lowers what is subtracted', async () => {
    expect(await fixesOf('param lost = 2 weeks testTime <= 3 weeks - lost')).toEqual([
      'Change param lost to 0.697 weeks, making the budget 2.3 weeks',
    ]);
  });

  test('with no params changes the time', async () => {
    expect(await fixesOf('testTime <= 2 * 1 week')).toEqual([
      "Change '1 week' to 1.16 weeks, making the budget 2.32 weeks",
    ]);
  });

  test('leaves alone a param that serves something else', async () => {
    expect(
      await fixesOf(
        `param n = 2 ${DB.replace('}', 'cost n }').replace('rate: 4', 'rate: 0')} testTime <= n * 1 week`,
      ),
    ).toEqual([]);
  });

  test('does not change a param with which other values are worked out', async () => {
    expect(
      await fixesOf('param b = 2 weeks component os { failureRate = 0 cost b / 1 week } testTime <= b'),
    ).toEqual(['Change the budget to 2.31 weeks']);
  });
});
