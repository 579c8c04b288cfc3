import { expect, test } from 'vitest';
import { formatAsLimit, formatNumber, formatPercent, priceInWords, sweepValues, tradeOff } from '@rat/core';
import { budget, exponential, modelOf, SYSTEM, target } from './support/build.js';
import { expectClose, optimalPlan } from './support/expect.js';

const weeks = (goal) => ({ ...modelOf(goal, [exponential(8, 1)], [], []), unit: 'week' });

test.each([
  [1.2071609, '1.207'],
  [12345.6, '12346'],
  [9999.7, '10000'],
  [1.9013e-9, '1.901e-9'],
  [2.5e12, '2.5e12'],
])('%d reads as %s', (value, text) => expect(formatNumber(value)).toBe(text));

test('a near certainty does not read as 100%', () => expect(formatPercent(0.99999)).toBe('99.999%'));

test('a limit reads in the form in which it was written', () => {
  const over = 4 / 168;
  const reliability = { ...target(SYSTEM, -Math.log(0.99) / over), form: { kind: 'reliability', over } };
  expect(formatAsLimit(weeks('testTime'), reliability, reliability.bound)).toBe('99% over 4 hours');
  expect(formatAsLimit(weeks('testTime'), { ...target(SYSTEM, 0.5), form: { kind: 'mtbf' } }, 0.5)).toBe(
    'MTBF 2 weeks',
  );
});

test('an MTBF keeps the unit of its limit', () => {
  const limit = { ...target(SYSTEM, 168 / 8.3), form: { kind: 'mtbf' } };
  expect(formatAsLimit(weeks('testTime'), limit, limit.bound)).toBe('MTBF 8.3 hours');
  expect(formatAsLimit(weeks('testTime'), limit, 168 / 9.25)).toBe('MTBF 9.25 hours');
});

test('a price reads as what a small step buys', () => {
  expect(priceInWords(weeks('failureRate'), budget(SYSTEM, 64), 0.8, 20)).toBe(
    'Allowing 1 week more lowers the rate by about 0.8/week.',
  );
  expect(priceInWords(weeks('testTime'), target(SYSTEM, 7), 0.26, 1.2)).toBe(
    'Allowing 0.1/week more saves about 0.026 weeks of testing.',
  );
});

test('the step of a reliability shows in its digits', () => {
  const limit = { ...target(SYSTEM, -Math.log(0.98) * 21), form: { kind: 'reliability', over: 1 / 21 } };
  expect(priceInWords(weeks('testTime'), limit, 4, 15)).toBe(
    'Easing it to 97.95% over 8 hours saves about 0.04 weeks of testing.',
  );
});

test('on a steep curve the step shrinks, so that the gain is one that can be had', () => {
  // The rate is e^(50 − 5t). A week more cannot take 5 off a rate of 1; a hundredth takes 1 − e^−0.05 = 0.049.
  expect(priceInWords(weeks('failureRate'), budget(SYSTEM, 10), 5, 1)).toBe(
    'Allowing 0.01 weeks more lowers the rate by about 0.05/week.',
  );
});

test('a step that is small beside an MTBF still shows', () => {
  const limit = { ...target(SYSTEM, 0.5), form: { kind: 'mtbf' } };
  expect(priceInWords(weeks('testTime'), limit, 2, 0.0002)).toMatch(/^Easing it to MTBF 1\.99996 weeks /);
});

test('the cost of a source that is never tested does not weight the testing', () => {
  const withCostOn = (growth) => {
    const model = modelOf('testTime', [exponential(8, 1), growth], [], []);
    return { ...model, sources: model.sources.with(1, { ...model.sources[1], cost: 3 }) };
  };
  expect(priceInWords(withCostOn(2), target(SYSTEM, 7), 0.26, 1.2)).not.toContain('cost-weighted');
  expect(priceInWords(withCostOn(exponential(2, 1)), target(SYSTEM, 7), 0.26, 1.2)).toContain(
    'cost-weighted',
  );
});

test('a sweep includes its ends and lands on round values', () => {
  expect(sweepValues({ from: 0.2, to: 1, steps: 5, log: false })).toEqual([0.2, 0.4, 0.6, 0.8, 1]);
  expect(sweepValues({ from: 2, to: 256, steps: 8, log: true })).toEqual([2, 4, 8, 16, 32, 64, 128, 256]);
});

test("a lone component's trade-off is its curve", () => {
  const model = modelOf('testTime', [exponential(8, 1)], [], [target(SYSTEM, 2)]);
  const points = tradeOff(model, optimalPlan(model));
  expect(points.length).toBe(13);
  expectClose(
    points.map(({ testTime }) => testTime),
    points.map(({ factor }) => Math.log(4 / factor)),
  );
});
