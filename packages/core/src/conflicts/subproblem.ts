import { gather } from '../solver/convex/reduced.js';
import type { Constraint, AllocationProblem } from '../solver/problem.js';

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
