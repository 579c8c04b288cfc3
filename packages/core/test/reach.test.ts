import { countQuantiles, planOf, solve } from '@rat/core';
import { describe, expect, test } from 'vitest';
import { exponential, modelOf, SYSTEM, target } from './support/build.js';

/** After `elapsed`, a rate of `rate` that falls by e^(−decay·t). */
const after = (elapsed, rate, decay) => ({
  ...exponential(rate * Math.exp(decay * elapsed), decay),
  elapsed,
});
const fitted = (growth, draws = new Array(1000).fill(growth)) => ({ growth, fit: { dataSet: 0, draws } });
const planFor = (sources, bound, confidence?) =>
  planOf(solve({ ...modelOf('testTime', sources, [], [target(SYSTEM, bound)]), confidence }));

test.each([
  [0, [0, 0, 0]],
  [3, [1, 3, 6]],
  [20, [13, 20, 28]],
  [100, [84, 100, 117]],
])('counts around a sure mean of %d have the tabulated Poisson percentiles', (mean, expected) => {
  expect(countQuantiles(new Float64Array(1000).fill(mean), [0.05, 0.5, 0.95])).toEqual(expected);
});

test('the failures to expect are those between the end of the data and the end of the plan', () => {
  // Each goes from a rate of 10 to 5, which takes (10 − 5) / 0.1 failures.
  const source = fitted(after(10, 10, 0.1));
  const plan = planFor([source, source, 1], 11);
  expect(plan.sources.map(({ expectedFailures }) => expectedFailures?.median)).toEqual([50, 50, undefined]);
  expect(plan.expectedFailures).toEqual({ low: 84, median: 100, high: 117 });
});

describe('reach', () => {
  // Draw k needs a testing time of (k + ½) / 20 to bring its rate to 1/e, and the data is 12 long.
  const draws = Array.from({ length: 1000 }, (_, k) => after(12, 1, Math.min(20 / (k + 0.5), 5)));
  const source = fitted(draws[500], draws);

  test('a plan of up to three times its data is within reach', () => {
    expect(planFor([source], 1 / Math.E).reach).toEqual({ beyond: [], lookAgainAfter: 3 });
  });

  test('a longer one tells the confidence that is within reach', () => {
    const { reach, testTime } = planFor([source], 1 / Math.E, 0.9);
    expect(testTime).toBeCloseTo(45, 0);
    expect(reach.beyond).toEqual([0]);
    expect(reach.chance).toBe(0.72);
    expect([0.71, 0.72]).toContain(reach.confidence);
    expect(planFor([source], 1 / Math.E, reach.confidence).reach.beyond).toEqual([]);
  });

  test('no confidence is within reach where the plain plan is not', () => {
    expect(planFor([source], Math.exp(-2)).reach).toMatchObject({
      beyond: [0],
      chance: 0.36,
      confidence: null,
    });
  });

  test('curves given by hand have no reach', () => {
    expect(planFor([after(1, 1, 0.01)], 0.01).reach).toBeUndefined();
  });
});
