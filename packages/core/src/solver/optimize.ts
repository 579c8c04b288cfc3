import { isOwnBound, ownBounds, type OwnBounds } from './box.js';
import { priceOwnBounds } from './convex/prices.js';
import { solveConvex } from './convex/solve-convex.js';
import { optimizeWithin } from './cutting-planes.js';
import { branchAndBound } from './global/branch-and-bound.js';
import { isBent } from './global/envelope.js';
import { allocationOf, type AllocationProblem, type Search, type Solution } from './problem.js';

/** The solver's one entry: the global optimum of a problem, or a proof that it has none. */
export function optimize(problem: AllocationProblem, search: Search = {}): Solution {
  const { capacity } = problem;
  return capacity
    ? optimizeWithin(capacity, problem, search, optimizeListed)
    : optimizeListed(problem, search);
}

function optimizeListed(problem: AllocationProblem, search: Search): Solution {
  const own = ownBounds(problem);
  if (own.emptyAt !== undefined) return { status: 'infeasible', suspects: boundsOn([own.emptyAt], own) };

  const solution = isConvex(problem, own)
    ? solveConvex(problem, own, search)
    : branchAndBound(problem, own, search);
  if (solution.status === 'infeasible') {
    const shared = solution.suspects.filter((index) => !isOwnBound(problem.constraints[index]));
    const members = new Set<number>();
    for (const index of shared) for (const source of problem.constraints[index].members) members.add(source);
    return { status: 'infeasible', suspects: [...shared, ...boundsOn(members, own)] };
  }
  const allocation = allocationOf(solution);
  if (allocation) priceOwnBounds(problem, own, allocation.times, allocation.prices);
  return solution;
}

function isConvex({ curves }: AllocationProblem, { lower, upper }: OwnBounds): boolean {
  return !curves.some((curve, i) => isBent(curve, lower[i], upper[i]));
}

function boundsOn(sources: Iterable<number>, { lowerFrom, upperFrom }: OwnBounds): number[] {
  const bounds = new Set<number>();
  for (const source of sources) bounds.add(lowerFrom[source]).add(upperFrom[source]);
  bounds.delete(-1);
  return [...bounds];
}
