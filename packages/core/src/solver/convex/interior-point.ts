import { objectiveAt } from '../problem.js';
import { CONVEX_GAP } from '../tolerances.js';
import { CentralPath } from './central-path.js';
import type { Certified, Certifier } from './certificate.js';
import type { Reduced } from './reduced.js';

/** These two only end a run that rounding has stalled. */
const MAX_STEPS = 3000;
const MAX_STEPS_A_LEVEL = 100;
/** On the path, as near as matters: a step promises less than this share of a barrier. */
const CENTRED = 0.03;
/** Once a plan is proven, this many more steps may go into putting its idle sources exactly on zero. */
const TIDYING_STEPS = 60;
/** The factor on the barrier at each level. It is squared after quick centring, and rooted after slow. */
const REDUCTION = { first: 0.1, boldest: 1e-3, gentlest: 0.3 };

/** The fallback, a barrier method: follows the central path until its times are proven optimal, or its multipliers prove none fit. */
export function interiorPoint(
  problem: Reduced,
  certifier: Certifier,
  checkpoint?: () => void,
): Certified | undefined {
  const path = new CentralPath(problem, firstLevel(problem));
  const { multipliers, response } = path;
  // No relative gap closes on an optimum of 0: only times put exactly on zero reach it.
  const mayBeZero = problem.offset + objectiveAt(problem, problem.lower, problem.rateAtLower) === 0;
  let untidy: Certified | undefined;
  let lastStep = MAX_STEPS;
  let factor = REDUCTION.first;
  let centring = 0;
  for (let step = 0; step < lastStep; step++) {
    checkpoint?.();
    const infeasible = untidy ? undefined : certifier.infeasible(multipliers, response);
    if (infeasible) return infeasible;
    const rise = path.computeNewtonStep();
    if (Number.isNaN(rise)) break;
    if (rise > CENTRED && centring++ < MAX_STEPS_A_LEVEL) {
      path.lineSearch();
      continue;
    }

    const value = response.objective();
    const bound = certifier.lowerBound(multipliers);
    const gap = response.dualValue(multipliers) - bound + path.level;
    if (gap <= CONVEX_GAP * value || (mayBeZero && bound <= 0)) {
      const tidy = certifier.optimal(path.times(true), multipliers, bound);
      if (tidy) return tidy;
      const proven = certifier.optimal(path.times(false), multipliers, bound);
      if (proven && !untidy) lastStep = step + TIDYING_STEPS;
      untidy = proven ?? untidy;
    }
    if (centring <= 2) factor = Math.max(factor * factor, REDUCTION.boldest);
    else if (centring > 5) factor = Math.min(Math.sqrt(factor), REDUCTION.gentlest);
    centring = 0;
    // The tangent is only as good as the centring, and must land within the next level's reach.
    path.reduceBarrier(Math.max(factor, Math.min(5 * rise, 0.2)));
  }
  return untidy;
}

/** A level high enough for the barriers to matter as much as the objective. */
function firstLevel({ sourceCount, cost, weight, lower, upper, rateAtLower, gainAtLower }: Reduced): number {
  let total = 0;
  for (let i = 0; i < sourceCount; i++) {
    total +=
      weight[i] * rateAtLower[i] + cost[i] * Math.min(upper[i] - lower[i], rateAtLower[i] / gainAtLower[i]);
  }
  return total / sourceCount || 1;
}
