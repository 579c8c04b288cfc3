import { formatChance, listed } from '@rat/core';
import { expect, test } from 'vitest';
import { horizontalScale, tickFormat, ticksOf, uncrowded } from '../src/charts/scales.js';
import { columnFormat } from '../src/figures/column-format.js';
import { formatMtbf } from '../src/figures/reliability.js';
import { sweepViewOf } from '../src/figures/sweep-view.js';
import { formatShare } from '../src/figures/wording.js';

test('a gap in a sweep reaches halfway to the nearest plans', () => {
  const statuses = ['infeasible', 'infeasible', 'optimal', 'infeasible', 'invalid'];
  const points = statuses.map((status, index) => ({
    value: 4 ** index,
    status,
    objective: status === 'optimal' ? 0 : undefined,
  }));
  const gaps = (log) =>
    sweepViewOf(
      { sources: [] },
      {},
      { sweep: { log, from: 1, to: 256, steps: 5 }, points: points.toReversed() },
    ).gaps;
  expect(gaps(true)).toEqual([
    { status: 'infeasible', first: 1, last: 4, from: 1, to: 8 },
    { status: 'infeasible', first: 64, last: 64, from: 32, to: 128 },
    { status: 'invalid', first: 256, last: 256, from: 128, to: 256 },
  ]);
  expect(gaps(false)[0].to).toBe(10);
});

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

test('shares on either side of 10% read alike', () => {
  expect([0.0999999, 0.1000001].map(formatShare)).toEqual(['10%', '10%']);
});

test('rounding never turns nearly into exactly', () => {
  expect([0, 1e-5, 0.0456, 0.456, 0.996, 0.99999, 1].map(formatShare)).toEqual([
    '0%',
    '<0.1%',
    '4.6%',
    '46%',
    '99.6%',
    '>99.9%',
    '100%',
  ]);
  expect([0, 0.504, 0.997, 1].map(formatChance)).toEqual(['under 1%', '50%', '99.7%', 'over 99.9%']);
});

test.each([
  [0.5, 'week', '2 weeks'],
  [42, 'week', '4 hours'],
  [1 / 87600, 'hour', '10 years'],
  [10, null, '0.1'],
  [0, 'day', 'no failures'],
])('the MTBF at %d per %s is %s', (failureRate, unit, expected) => {
  expect(formatMtbf({ failureRate }, unit)).toBe(expected);
});

test('a long list is cut short, but never by one', () => {
  expect(['abcd', 'abcde'].map((names) => listed([...names], 'and', 4))).toEqual([
    'a, b, c and d',
    'a, b, c and 2 more',
  ]);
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
