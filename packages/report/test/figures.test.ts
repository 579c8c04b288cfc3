import { dayOf, isoDateOf } from '@rat/core';
import { expect, test } from 'vitest';
import { dateTicks, horizontalScale, tickFormat, ticksOf, uncrowded } from '../src/charts/scales.js';
import { columnFormat } from '../src/widgets/column-format.js';

test.each([
  [[5.7272, 7, 0], '5.727 7.000 0.000'],
  [[6, 5, 7], '6 5 7'],
  [[12, 8.6], '12.0 8.6'],
  [[214.218, 0.41448, 1.9e-9], '214.218 0.414 1.9e-9'],
  [[100, 1e-9], '100.000 1e-9'],
  [[1.23456e-9, 0], '1.235e-9 0'],
  [[1.5, 0.99999999, 3], '1.5 1.0 3.0'],
  [[1.753e-5, 5.921e-4, 0.002], '1.753e-5 5.921e-4 2.000e-3'],
  [[5e-8, 2.5e-7], '5.0e-8 2.5e-7'],
  [[0.004, 0.001462], '0.004000 0.001462'],
])('the column %j lines up', (values, expected) => {
  expect(values.map(columnFormat(values)).join(' ')).toBe(expected);
});

test.each([
  [2, 3],
  [2, 256],
  [0.01, 10],
  [1e-9, 1e3],
  [1e-200, 1],
])('a log axis from %d to %d has a few ticks', (from, to) => {
  const { length } = ticksOf(horizontalScale({ from, to, log: true }));
  expect(length).toBeGreaterThanOrEqual(2);
  expect(length).toBeLessThanOrEqual(6);
});

test.each([
  [[0, 5e-4, 1e-3], '0 0.0005 0.001'],
  [[0, 2e-4, 4e-4], '0 2e-4 4e-4'],
  [[0, 5e5, 1e6], '0 5e5 1e6'],
  [[1e-6, 1e-3, 1], '1e-6 0.001 1'],
])('the ticks %j read %s', (ticks, expected) => {
  expect(ticks.map(tickFormat(ticks)).join(' ')).toBe(expected);
});

test('crowded ticks are thinned, and zero stays', () => {
  expect(uncrowded([-1000, 0, 1000, 2000, 3000], 14)).toEqual([0, 2000]);
  expect(uncrowded([0, 2, 4, 6, 8], 14)).toEqual([0, 2, 4, 6, 8]);
});

test.each([
  ['2027-01-05', '2027-01-08', '2027-01-05 2027-01-06 2027-01-07 2027-01-08'],
  ['2027-01-02', '2027-01-29', '2027-01-04 2027-01-11 2027-01-18 2027-01-25'],
  ['2027-01-04', '2027-04-20', '2027-02-01 2027-03-01 2027-04-01'],
  ['2027-01-01', '2028-12-31', '2027-01-01 2027-07-01 2028-01-01 2028-07-01'],
])('an axis from %s to %s is marked at round dates', (from, to, expected) => {
  expect(dateTicks(dayOf(from), dayOf(to)).values.map(isoDateOf).join(' ')).toBe(expected);
});
