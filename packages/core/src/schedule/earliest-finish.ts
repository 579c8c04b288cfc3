import { optimize } from '../solver/optimize.js';
import { allocationOf, type AllocationProblem, type Search, type Solution } from '../solver/problem.js';
import type { CalendarCapacity } from './capacity.js';

/** The search doubles its steps from here: about a quarter of a year. */
const FIRST_STEP = 96;
/** The bound's rises shrink fast, so each search begins with a step of this share of the last rise. */
const NEXT_RISE = 0.25;
/** Cuts are exact only up to the day they were found for, so a bound that rises by less than this would creep on. */
const LEAP = 7;

export interface EarliestFinish {
  /** The optimum within `days`; or why there is none even within the whole horizon. */
  readonly solution: Solution;
  readonly days: number;
  /** Proven: no plan takes fewer days. It is `days`, unless a search stopped short. */
  readonly leastDays: number;
}

/**
 * The fewest whole days in which a problem can be met. The cuts known so far give a lower bound, and take no flows to
 * search. Solving in full at that bound either succeeds, or finds the cuts that raise it.
 */
export function earliestFinish(
  problem: AllocationProblem,
  capacity: CalendarCapacity,
  search: Search,
): EarliestFinish {
  let [tooFew, provenTooFew] = [0, 0];
  let { start } = search;
  const solveWithin = (days: number, isRelaxed: boolean): Solution => {
    const within = capacity.within(days);
    const solution = optimize(
      { ...problem, capacity: isRelaxed ? within.knownPart() : within },
      { ...search, start },
    );
    const allocation = allocationOf(solution);
    if (allocation) start = allocation.prices;
    else tooFew = days;
    if (solution.status === 'infeasible') provenTooFew = days;
    return solution;
  };

  let mayLeap = !capacity.hasFitted;
  for (let step = FIRST_STEP; ;) {
    const before = tooFew;
    let enough = Infinity;
    for (; enough - tooFew > 1; step *= 2) {
      const days = Math.min(capacity.days, tooFew + step, Math.floor((tooFew + enough) / 2));
      const solution = solveWithin(days, true);
      if (allocationOf(solution)) enough = days;
      else if (days === capacity.days) return { solution, days, leastDays: provenTooFew + 1 };
    }
    step = Math.ceil((enough - before) * NEXT_RISE);
    if (mayLeap && before > 0 && enough - before < LEAP && enough + LEAP < capacity.days) {
      // This either rules out the days between, or finds cuts that are exact on all of them.
      mayLeap = !allocationOf(solveWithin(enough + LEAP, false));
      continue;
    }
    const solution = solveWithin(enough, false);
    if (allocationOf(solution) || enough === capacity.days)
      return { solution, days: enough, leastDays: provenTooFew + 1 };
  }
}
