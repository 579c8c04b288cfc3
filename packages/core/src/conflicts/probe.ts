import { compile } from '../compile.js';
import type { Model } from '../model.js';
import { gather } from '../solver/convex/reduced.js';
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

/** Whether a plan is found that meets a model's limits. It is quicker than solving, and ignores the confidence. */
export function canMeet(model: Model, checkpoint?: () => void): boolean {
  const problem = compile(model);
  const probed = problem.capacity ? withLeastTimeGoal(problem) : subproblem(problem, problem.constraints);
  return new Probe(probed, checkpoint).findsPlan();
}

/** Any goal would do for asking whether limits can be met. This one leaves no source's time open. */
export function withLeastTimeGoal(problem: AllocationProblem): AllocationProblem {
  return { ...problem, cost: problem.cost.map(() => 1), weight: problem.weight.map(() => 0) };
}

/** Some constraints and only the sources in them, renumbered, so that a small set in a large model is quick to test. */
export function subproblem(
  { curves }: AllocationProblem,
  constraints: readonly Constraint[],
): AllocationProblem {
  const position = new Map<number, number>();
  const positionOf = (source: number): number =>
    position.get(source) ?? position.set(source, position.size).size - 1;
  const members = constraints.map((constraint) => constraint.members.map(positionOf));
  const sources = [...position.keys()];
  const shares = new Map(
    [...new Set(constraints.map(({ shares }) => shares))].map((all) => [all, gather(all, sources)]),
  );
  return {
    curves: sources.map((source) => curves[source]),
    cost: new Float64Array(sources.length).fill(1),
    weight: new Float64Array(sources.length),
    constraints: constraints.map((constraint, index) => ({
      ...constraint,
      members: members[index],
      shares: shares.get(constraint.shares) ?? constraint.shares,
    })),
  };
}
