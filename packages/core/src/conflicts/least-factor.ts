import { rateCurveOf } from '../solver/curves/from-growth.js';
import { optimize } from '../solver/optimize.js';
import {
  allocationOf,
  ratesAt,
  sumOf,
  type AllocationProblem,
  type Constraint,
  type Search,
} from '../solver/problem.js';

/** Each target gets its own list of shares here. Beyond this many in all, that would take too much memory. */
const MAX_SHARES = 2e7;
/** The factor comes out to a share of its ceiling, so a ceiling over this many times too high is lowered. */
const LOOSE_CEILING = 8;

export interface Easing {
  readonly factor: number;
  /** Times that meet the eased targets. */
  readonly times: Float64Array;
}

/** The least factor on all of a problem's rate targets at which it can be met; undefined if none is found. */
export function leastFactor(problem: AllocationProblem, search: Search): Easing | undefined {
  const { curves, constraints } = problem;
  const targets = constraints.filter(isScalable);
  if (targets.length === 0 || targets.length * curves.length > MAX_SHARES) return undefined;
  const factorAt = (times: Float64Array): number => {
    const rates = ratesAt(curves, times);
    return targets.reduce((most, target) => Math.max(most, sumOf(target, times, rates) / target.bound), 1);
  };

  let ceiling = 2 * factorAt(new Float64Array(curves.length));
  for (;;) {
    const times = allocationOf(optimize(withSlack(problem, ceiling), search))?.times.subarray(
      0,
      curves.length,
    );
    if (!times) return undefined;
    const factor = factorAt(times);
    if (!(factor * LOOSE_CEILING < ceiling)) return { factor, times };
    ceiling = 2 * factor;
  }
}

function isScalable({ quantity, bound }: Constraint): boolean {
  return quantity === 'failureRate' && bound > 0;
}

/**
 * Writes "minimise φ where sum ≤ φ · bound" in the solver's own terms. One more source with the rate e^(−y) joins each
 * target, as sum + ceiling · bound · e^(−y) ≤ ceiling · bound. So φ = ceiling · (1 − e^(−y)), and y is the only cost.
 */
function withSlack(problem: AllocationProblem, ceiling: number): AllocationProblem {
  const slack = problem.curves.length;
  const weight = new Float64Array(slack + 1);
  const constraints = problem.constraints.map((constraint): Constraint => {
    if (!isScalable(constraint)) return constraint;
    const shares = new Float64Array(slack + 1);
    for (const source of constraint.members) shares[source] = constraint.shares[source];
    const bound = (shares[slack] = ceiling * constraint.bound);
    return { ...constraint, members: [...constraint.members, slack], shares, bound };
  });
  const curve = rateCurveOf({ family: 'exponential', parameters: { rate: 1, decay: 1 }, elapsed: 0 });
  return { ...problem, curves: [...problem.curves, curve], cost: weight.with(slack, 1), weight, constraints };
}
