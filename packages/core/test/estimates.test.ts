import { planOf, solve } from '@rat/core';
import { expect, it } from 'vitest';
import { exponential, modelOf, source, SYSTEM, target } from './support/build.js';

const { log, sqrt, LN2 } = Math;
const [Z_90, Z_95] = [1.2815515655, 1.644853627];

const estimated = (growth, ...ranges) => ({
  growth,
  estimate: { ranges: ranges.map(([input, low, high, id]) => ({ input, low, high, id })) },
});
/** A rate of 2 to 8, so of median 4, that falls by e each unit of time. */
const roughRate = (id) => estimated(exponential(4, 1), ['rate', 2, 8, id]);
const planFor = (sources, limits, confidence?) =>
  planOf(solve({ ...modelOf('testTime', sources, [], limits), confidence }));

it('plans on the medians, which gives even odds', () => {
  const plan = planFor([roughRate(0)], [target(SYSTEM, 1)]);
  expect(plan.testTime).toBeCloseTo(log(4), 8);
  expect(plan.chance).toBe(0.5);
});

it('at 95% plans for the high end of a rate', () => {
  expect(planFor([roughRate(0)], [target(SYSTEM, 1)], 0.95).testTime).toBeCloseTo(log(8), 2);
});

it('at 95% plans for the long end of a half-life', () => {
  const rough = estimated(exponential(8, LN2 / 2), ['halfLife', 1, 4, 0]);
  // Three half-lives of 4.
  expect(planFor([rough], [target(SYSTEM, 1)], 0.95).testTime / 12).toBeCloseTo(1, 2);
});

it('leaves room for the high end of a constant rate', () => {
  const plan = planFor(
    [estimated(2, ['failureRate', 1, 4, 0]), exponential(10, 1)],
    [target(SYSTEM, 5)],
    0.9,
  );
  const high = 2 * 2 ** (Z_90 / Z_95);
  expect(plan.testTime).toBeCloseTo(log(10 / (5 - high)), 1);
  expect(plan.chance).toBeGreaterThanOrEqual(0.9);
});

it('cannot be surer than a constant rate allows', () => {
  const model = modelOf('testTime', [estimated(2, ['failureRate', 1, 4, 0])], [], [target(SYSTEM, 4)]);
  expect(solve({ ...model, confidence: 0.99 })).toMatchObject({
    status: 'unconfident',
    shortfall: { attainable: 0.95 },
  });
});

it('draws separate ranges independently, and a shared one together', () => {
  const limits = [target(source(0), 1), target(source(1), 1)];
  expect(Math.abs(planFor([roughRate(0), roughRate(1)], limits).chance - 0.25)).toBeLessThan(0.025);
  expect(planFor([roughRate(0), roughRate(0)], limits).chance).toBe(0.5);
});

it('shares the doubt between inputs as their log-variances', () => {
  const rough = estimated(exponential(4, sqrt(2)), ['rate', 2, 8, 0], ['decay', 1, 2, 1]);
  const { sensitivities, testTime } = planFor([rough], [target(SYSTEM, 0.1)]);
  const [byRate, byDecay] = [log(4) ** 2, testTime ** 2];
  expect(sensitivities).toEqual([
    { source: 0, input: 'decay', share: expect.closeTo(byDecay / (byRate + byDecay), 8) },
    { source: 0, input: 'rate', share: expect.closeTo(byRate / (byRate + byDecay), 8) },
  ]);
});
