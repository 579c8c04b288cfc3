import { availabilityInWords, formatAsLimit, limitInWords, priceInWords, roomInWords } from '@rat/presenter';
import { expect, test } from 'vitest';
import { budget, exponential, modelOf, SYSTEM, target } from '../../core/test/support/build.js';
import { deadline, onCalendar } from '../../core/test/support/calendars.js';

const weeks = (goal) => ({ ...modelOf(goal, [exponential(8, 1)], [], []), unit: 'week' });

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

test.each([
  [{ ...target(SYSTEM, (12 * 7) / 365), writtenUnit: 'month' }, 'rate ≤ 1/month'],
  [{ ...target(SYSTEM, 500e-9 * 168), writtenUnit: 'FIT' }, 'rate ≤ 500 FIT'],
  [{ ...budget(SYSTEM, 10 / 7), writtenUnit: 'day' }, 'time ≤ 10 days'],
  [{ ...target(SYSTEM, 0.5), form: { kind: 'mtbf' }, writtenUnit: 'day' }, 'MTBF ≥ 14 days'],
  [{ ...target(SYSTEM, 1 / 0.999 - 1), form: { kind: 'availability' } }, 'availability ≥ 99.9%'],
  [deadline(26), 'finish by 29 Jan 2027'],
])('a limit keeps the unit in which it was written: %#', (limit, expected) => {
  expect(limitInWords(onCalendar(weeks('testTime'), []), limit)).toBe(expected);
});

test('the step of a price is round in the written unit', () => {
  // 0.1/month is 0.0230/week, at 2 weeks for each 1/week.
  const limit = { ...target(SYSTEM, (12 * 7) / 365), writtenUnit: 'month' };
  expect(priceInWords(weeks('testTime'), limit, 2, 10)).toBe(
    'Allowing 0.1/month more saves about 0.046 weeks of testing.',
  );
});

test('an availability reads as an error budget', () => {
  // A month has 43,800 minutes.
  const [bound, value] = [0.999, 0.9995].map((availability) => 1 / availability - 1);
  expect(availabilityInWords(bound)).toBe('99.9%, down 43.8 minutes a month');
  const limit = { ...target(SYSTEM, bound), form: { kind: 'availability' }, value };
  expect(roomInWords(weeks('testTime'), limit)).toBe('21.9 minutes a month');
});
