import type { Plan } from '../outcome.js';
import type { Worlds } from './worlds.js';

/** Adds to each rate limit the share of worlds in which the plan meets it. */
export function withChances(worlds: Worlds, plan: Plan): Plan {
  const sums = worlds.sums(plan);
  const limits = plan.limits.map((limit, index) => {
    const { quantity, bound } = worlds.problem.constraints[index];
    if (quantity === 'testTime') return limit;
    const met = sums[index]?.filter((sum) => sum <= bound).length ?? worlds.count;
    return { ...limit, chance: met / worlds.count };
  });
  return { ...plan, limits };
}

export function limitsBelow({ limits }: Plan, level: number): number[] {
  return [...limits.keys()].filter((index) => (limits[index].chance ?? 1) < level);
}

/** The place, among sums in rising order, of the one that must be within a bound for it to hold at this level. */
export function decidingRank(count: number, level: number): number {
  const rank = Math.floor(level * count);
  return rank / count >= level ? rank - 1 : rank;
}
