import { isOwnBound, ownBounds } from '../solver/box.js';
import { optimize } from '../solver/optimize.js';
import {
  allocationOf,
  ratesAt,
  sumOf,
  type Constraint,
  type AllocationProblem,
  type Search,
} from '../solver/problem.js';

/** The share of a target that a free source may take when the others have used it all. Within a plan's tolerance. */
const LEFTOVER = 1e-10;

/**
 * No time goes where it buys nothing. A source that is not in the objective may come back with more time than the
 * limits need, or with no end of it; with the other times held, a second solve gives such sources the least.
 */
export function trimFreeTime(
  problem: AllocationProblem,
  times: Float64Array,
  { checkpoint }: Search,
): Float64Array {
  const { curves, cost, weight, constraints, capacity } = problem;
  const isFree = (source: number): boolean => cost[source] === 0 && weight[source] === 0;
  if (!times.some((time, source) => time > 0 && isFree(source))) return times;

  const rates = ratesAt(curves, times);
  const remainders = constraints.flatMap((constraint): Constraint[] => {
    const members = constraint.members.filter(isFree);
    if (members.length === 0) return [];
    if (isOwnBound(constraint)) return [constraint];
    const used = sumOf(
      { ...constraint, members: constraint.members.filter((i) => !isFree(i)) },
      times,
      rates,
    );
    const left = constraint.bound - used;
    const taken = sumOf({ ...constraint, members }, times, rates);
    return [{ ...constraint, members, bound: Math.max(left, taken + LEFTOVER * constraint.bound) }];
  });
  // Under a calendar the held sources keep their testers.
  const held = [...(capacity ? times.keys() : [])].filter((source) => !isFree(source));
  const ones = cost.map(() => 1);
  const pins = held.map((source): Constraint => ({
    quantity: 'testTime',
    relation: '=',
    bound: times[source],
    members: [source],
    shares: ones,
  }));
  const least = {
    capacity,
    curves,
    cost: cost.map((_, i) => Number(isFree(i))),
    weight: cost.map(() => 0),
    constraints: [...remainders, ...pins],
  };
  const trimmed = allocationOf(optimize(least, { checkpoint }));
  if (!trimmed) return times;
  const { upper } = ownBounds(problem);
  return times.map((time, i) => (isFree(i) ? Math.min(trimmed.times[i], upper[i]) : time));
}
