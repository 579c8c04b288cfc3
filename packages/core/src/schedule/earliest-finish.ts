import { optimize } from '../solver/optimize.js';
import { allocationOf, type AllocationProblem, type Search, type Solution } from '../solver/problem.js';
import type { CalendarCapacity } from './capacity.js';

export interface EarliestFinish {
  /** The optimum within `days`; or why there is none even within the whole horizon. */
  readonly solution: Solution;
  readonly days: number;
  /** Proven: no plan takes fewer days. It is `days`, unless a search stopped short. */
  readonly leastDays: number;
}

/** The fewest whole days in which a problem can be met, by bisection. Every trial keeps the cuts of those before it. */
export function earliestFinish(
  problem: AllocationProblem,
  capacity: CalendarCapacity,
  search: Search,
): EarliestFinish {
  const solveWithin = (days: number): Solution =>
    optimize({ ...problem, capacity: capacity.within(days) }, search);

  let solution = solveWithin(capacity.days);
  const first = allocationOf(solution);
  if (!first) return { solution, days: capacity.days, leastDays: 1 };

  // An optimum that happens to fit fewer days is the optimum for those too.
  let enough = capacity.fewestDays(first.times) ?? capacity.days;
  let [tooFew, provenTooFew] = [0, 0];
  while (enough - tooFew > 1) {
    const days = (tooFew + enough) >> 1;
    const trial = solveWithin(days);
    if (allocationOf(trial)) [solution, enough] = [trial, days];
    else tooFew = days;
    if (trial.status === 'infeasible') provenTooFew = days;
  }
  return { solution, days: enough, leastDays: provenTooFew + 1 };
}
