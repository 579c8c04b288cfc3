import { curveOf, type Growth } from '@rat/core';
import { bisect } from './arithmetic.js';
import type { FailureTimes } from './history.js';
import { seededRandom } from './random.js';

export { seededRandom };

/** The failures of a Poisson process that follows the curve, from 0 to its `elapsed`. The seed is an integer. */
export function simulateHistory(growth: Growth, seed: number): FailureTimes {
  const curve = curveOf(growth);
  const end = growth.elapsed;
  const expected = curve.failures(end);
  const random = seededRandom(seed);
  const times: number[] = [];
  // On the clock m(t), failures come at rate 1.
  for (let clock = -Math.log(random()); clock < expected; clock -= Math.log(random()))
    times.push(bisect((time) => curve.failures(time) >= clock, times.at(-1) ?? 0, end));
  return { kind: 'times', unit: null, end, times };
}
