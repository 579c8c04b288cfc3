import erfcinv from '@stdlib/math-base-special-erfcinv';
import type { Curve } from './family.js';

/** The 5th, 50th and 95th percentiles of a number of failures. */
export interface CountRange {
  readonly low: number;
  readonly median: number;
  readonly high: number;
}

/** Steps of the golden ratio spread evenly over 0 to 1, however few are taken. */
const GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;

/** From this mean up, Cornish and Fisher's expansion is within one failure of the Poisson quantile. */
const LARGE_MEAN = 30;

/** The failures that each of some equally likely curves expects between two times, counted from the very start. */
export function meanFailures(curves: readonly Curve[], from: number, to: number): Float64Array {
  const means = new Float64Array(curves.length);
  for (let i = 0; i < curves.length; i++)
    means[i] = Math.max(0, curves[i].failures(to) - (from > 0 ? curves[i].failures(from) : 0));
  return means;
}

export function countRange(means: Float64Array): CountRange {
  const [low, median, high] = countQuantiles(means, [0.05, 0.5, 0.95]);
  return { low, median, high };
}

/** Quantiles of a count that is Poisson around one of these equally likely means, whatever their order. */
export function countQuantiles(means: Float64Array, levels: readonly number[]): number[] {
  const counts = means.toSorted();
  for (let i = 0; i < counts.length; i++)
    counts[i] = poissonQuantile(counts[i], (0.5 + i * GOLDEN_RATIO) % 1);
  counts.sort();
  return levels.map((level) => counts[Math.floor(level * counts.length + 1e-9)]);
}

function poissonQuantile(mean: number, probability: number): number {
  if (mean >= LARGE_MEAN) {
    const z = -Math.SQRT2 * erfcinv(2 * probability);
    return Math.round(mean + z * Math.sqrt(mean) + (z * z - 1) / 6);
  }
  let count = 0;
  for (let term = Math.exp(-mean), total = term; total < probability; total += term) term *= mean / ++count;
  return count;
}
