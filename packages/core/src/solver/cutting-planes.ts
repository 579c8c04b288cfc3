import {
  allocationOf,
  type Allocation,
  type AllocationProblem,
  type Budget,
  type Capacity,
  type Search,
  type Solution,
} from './problem.js';

/** Every round adds a budget that was not there, so the rounds end. This only guards against rounding. */
const MAX_ROUNDS = 2000;
/** Once a global search has run into its work limit no proof is to be had, and later rounds only look for a plan. */
const WORK_LIMIT_WITHOUT_PROOF = 1e5;

/**
 * Solves under a capacity by constraint generation: solve with the budgets known so far, add those that the times
 * violate, and repeat. Each round is a relaxation, so its bound, or its proof of infeasibility, holds for the whole.
 */
export function optimizeWithin(
  capacity: Capacity,
  problem: AllocationProblem,
  search: Search,
  solveRelaxation: (problem: AllocationProblem, search: Search) => Solution,
): Solution {
  const count = problem.constraints.length;
  const budgets = capacity.firstBudgets();
  let start = Array.from({ length: count }, (_, index) => search.start?.[index] ?? 0);
  let { workLimit } = search;
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const solution = solveRelaxation(
      { ...problem, constraints: [...problem.constraints, ...budgets] },
      {
        ...search,
        workLimit,
        start: [...start, ...budgets.slice(start.length - count).map(({ lastPrice = 0 }) => lastPrice)],
      },
    );
    if (solution.status === 'infeasible')
      return { ...solution, suspects: solution.suspects.filter((index) => index < count) };
    const allocation = allocationOf(solution);
    if (!allocation) return solution;
    if (solution.status === 'stopped') workLimit = WORK_LIMIT_WITHOUT_PROOF;

    budgets.forEach((budget, index) => budget.recordPrice?.(allocation.prices[count + index]));
    const violated = capacity.violatedBy(allocation.times);
    if (violated.length === 0) {
      const best = withoutBudgets(allocation, budgets);
      return solution.status === 'optimal' ? { ...solution, ...best } : { ...solution, best };
    }
    start = Array.from(allocation.prices);
    budgets.push(...violated);
  }
  return { status: 'stopped', reason: 'numerical' };
}

function withoutBudgets(allocation: Allocation, budgets: readonly Budget[]): Allocation {
  const count = allocation.prices.length - budgets.length;
  const capacityPrice = budgets.reduce(
    (sum, { slope }, index) => sum + slope * allocation.prices[count + index],
    0,
  );
  return { ...allocation, prices: allocation.prices.slice(0, count), capacityPrice };
}
