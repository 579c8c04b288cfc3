import type { Box } from '../box.js';
import type { AllocationProblem, Search, Solution } from '../problem.js';
import { Certifier, type Certified } from './certificate.js';
import { DualNewton, firstMultipliers } from './dual-newton.js';
import { interiorPoint } from './interior-point.js';
import { presolve, type Presolved } from './presolve.js';
import { priceForcing } from './prices.js';
import { gather, reduce, type Reduced } from './reduced.js';

export interface ConvexSearch extends Search {
  /** Skips the fast path, as where some curve has a straight stretch. */
  readonly interiorOnly?: boolean;
}

/** Solves a problem whose curves are convex within the box. The box stands in for the constraints on single sources. */
export function solveConvex(problem: AllocationProblem, box: Box, search: ConvexSearch): Solution {
  const presolved = presolve(problem, box);
  const { open, forcing, broken } = presolved;
  if (broken !== undefined) return { status: 'infeasible', suspects: [broken, ...forcing] };

  const reduced = reduce(problem, presolved);
  const start = search.start && gather(search.start, open);
  const answer = solveReduced(reduced, start, search);
  if (!answer) return { status: 'stopped', reason: 'numerical' };
  if (answer.status === 'infeasible') {
    return {
      status: 'infeasible',
      suspects: [...byPricedBound(reduced, presolved, answer.multipliers), ...forcing],
    };
  }

  const times = presolved.lower;
  for (let k = 0; k < reduced.sourceCount; k++) times[reduced.sources[k]] = answer.times[k];
  const prices = new Float64Array(problem.constraints.length);
  open.forEach((constraint, row) => (prices[constraint] = answer.multipliers[row]));
  priceForcing(problem, box, forcing, times, prices);
  return { status: 'optimal', times, prices, value: answer.value, bound: answer.bound };
}

function solveReduced(
  problem: Reduced,
  start: Float64Array | undefined,
  { interiorOnly, checkpoint }: ConvexSearch,
): Certified | undefined {
  const certifier = new Certifier(problem);
  if (interiorOnly && problem.rowCount > 0) return interiorPoint(problem, certifier, checkpoint);

  const newton = new DualNewton(problem, certifier, checkpoint);
  const fast = newton.run(start?.some((price) => price > 0) ? start : firstMultipliers(problem));
  if (fast) return fast;
  const safe = interiorPoint(problem, certifier, checkpoint);
  if (safe?.status !== 'optimal') return safe;
  const polished = newton.run(safe.multipliers.slice());
  return polished?.status === 'optimal' ? polished : safe;
}

function byPricedBound({ bound }: Reduced, { open }: Presolved, multipliers: Float64Array): number[] {
  return open
    .map((constraint, row) => ({ constraint, size: multipliers[row] * bound[row] }))
    .filter(({ size }) => size > 0)
    .sort((a, b) => b.size - a.size)
    .map(({ constraint }) => constraint);
}
