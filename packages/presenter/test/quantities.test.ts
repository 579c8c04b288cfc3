import { dayOf, formatChance, listed } from '@rat/core';
import { formatDay, formatDayRange, formatMtbf, formatShare, sweepViewOf } from '@rat/presenter';
import { expect, test } from 'vitest';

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

test('a date has its weekday, and a range names its year once', () => {
  const range = (from, to) => formatDayRange({ from: dayOf(from), to: dayOf(to) });
  expect(formatDay(dayOf('2024-02-29'))).toBe('Thu 29 Feb 2024');
  expect(range('2027-01-04', '2027-02-26')).toBe('4 Jan to 26 Feb 2027');
  expect(range('2026-12-28', '2027-01-08')).toBe('28 Dec 2026 to 8 Jan 2027');
  expect(range('2027-01-04', '2027-01-04')).toBe('4 Jan 2027');
});
