import type { Curve } from '@rat/core';
import gammaln from '@stdlib/math-base-special-gammaln';
import { sum } from '../arithmetic.js';
import { failuresIn, type History } from '../history.js';
import type { Sample } from './sample.js';

/**
 * The log-likelihood of when the failures came, given how many there were. The curve's size cancels out of it,
 * and is best where m(end) is that number, so only the time scale and the shape are left to search.
 */
export function timingLikelihood(curve: Curve, { failures, instants, intervals }: Sample): number {
  const expected = curve.failures(1);
  if (!(expected > 1e-250)) return -Infinity;
  let total = -failures * Math.log(expected);
  for (const { time, count } of instants) total += count * curve.logRate(time);

  let previousEnd = 0;
  let atPreviousEnd = 0;
  for (const { from, to, count } of intervals) {
    const before = from === previousEnd ? atPreviousEnd : curve.failures(from);
    previousEnd = to;
    atPreviousEnd = curve.failures(to);
    const within = atPreviousEnd - before;
    total += count * (within > 1e-7 * atPreviousEnd ? Math.log(within) : logIntegral(curve, from, to));
  }
  return Number.isFinite(total) ? total : -Infinity;
}

/** The same for a rate that never changes. */
export function constantRateLikelihood({ intervals }: Sample): number {
  return sum(intervals.map(({ from, to, count }) => count * Math.log(to - from)));
}

/** What turns a timing likelihood into the Poisson process's own, at the best size and in the history's unit. */
export function likelihoodOffset(history: History): number {
  const failures = failuresIn(history);
  const common = failures * (Math.log(failures) - 1);
  return history.kind === 'times'
    ? common - failures * Math.log(history.end)
    : common - sum(history.counts.map((count) => gammaln(count + 1)));
}

/** ln ∫ λ far in a tail, where m(to) − m(from) has no digits left. Takes ln λ as straight over the interval. */
function logIntegral(curve: Curve, from: number, to: number): number {
  const [first, last] = [curve.logRate(from), curve.logRate(to)];
  const fall = Math.abs(first - last);
  return Math.max(first, last) + Math.log((to - from) * (fall === 0 ? 1 : -Math.expm1(-fall) / fall));
}
