import { expect, test } from 'vitest';
import { formatNumber, formatPercent, sweepValues, tradeOff } from '@rat/core';
import { exponential, modelOf, SYSTEM, target } from './support/build.js';
import { expectClose, optimalPlan } from './support/expect.js';

test.each([
  [1.2071609, '1.207'],
  [12345.6, '12346'],
  [9999.7, '10000'],
  [1.9013e-9, '1.901e-9'],
  [2.5e12, '2.5e12'],
])('%d reads as %s', (value, text) => expect(formatNumber(value)).toBe(text));

test('a near certainty does not read as 100%', () => expect(formatPercent(0.99999)).toBe('99.999%'));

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
