import { optimize } from '../solver/optimize.js';
import { allocationOf, type Constraint, type AllocationProblem, type Solution } from '../solver/problem.js';

/** A tenth of a plan's, since one conflict takes many searches. A search that is cut short errs towards a safer fix. */
const WORK_LIMIT = 3e5;

/** Asks many similar questions of one problem's constraints, starting each from the prices that the last one left. */
export class Probe {
  private readonly lastPrices: Float64Array;

  constructor(
    readonly problem: AllocationProblem,
    private readonly checkpoint?: () => void,
  ) {
    this.lastPrices = new Float64Array(problem.constraints.length);
  }

  /** Under all the constraints. */
  findsPlan(): boolean {
    const all = [...this.problem.constraints.keys()];
    return allocationOf(this.solve(this.problem, all, (constraint) => constraint)) !== undefined;
  }

  /** Constraints among `set` that are proven to collide, or undefined. */
  suspectsAmong(set: readonly number[]): number[] | undefined {
    const solution = this.solve(this.problem, set, (constraint) => constraint);
    return solution.status === 'infeasible' ? solution.suspects.map((position) => set[position]) : undefined;
  }

  /** The least that one constraint's sum can be under some others, perhaps altered; Infinity if they cannot be met. */
  least(
    subject: number,
    others: readonly number[],
    alter: (constraint: Constraint, index: number) => Constraint = (constraint) => constraint,
  ): number {
    const { curves, constraints } = this.problem;
    const { quantity, members, shares } = constraints[subject];
    const none = new Float64Array(curves.length);
    const terms = none.slice();
    for (const source of members) terms[source] = shares[source];
    const objective = quantity === 'testTime' ? { cost: terms, weight: none } : { cost: none, weight: terms };
    return allocationOf(this.solve({ ...this.problem, ...objective }, others, alter))?.value ?? Infinity;
  }

  private solve(
    problem: AllocationProblem,
    set: readonly number[],
    alter: (constraint: Constraint, index: number) => Constraint,
  ): Solution {
    const constraints = set.map((index) => alter(problem.constraints[index], index));
    const start = set.map((index) => this.lastPrices[index]);
    const solution = optimize(
      { ...problem, constraints },
      { start, checkpoint: this.checkpoint, workLimit: WORK_LIMIT },
    );
    allocationOf(solution)?.prices.forEach((price, position) => (this.lastPrices[set[position]] = price));
    return solution;
  }
}
