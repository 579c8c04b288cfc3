import type { Plan } from '../outcome.js';
import type { Scenarios } from './scenarios.js';

/** Adds the share of scenarios in which the plan meets each rate limit, and all of them at once. */
export function withChances(scenarios: Scenarios, plan: Plan): Plan {
  const sums = scenarios.sums(plan);
  const meetsAll = new Uint8Array(scenarios.count).fill(1);
  const limits = plan.limits.map((limit, index) => {
    const { quantity, bound } = scenarios.problem.constraints[index];
    if (quantity !== 'failureRate') return limit;
    let met = scenarios.count;
    sums[index]?.forEach((sum, scenario) => {
      if (sum <= bound) return;
      met--;
      meetsAll[scenario] = 0;
    });
    return { ...limit, chance: met / scenarios.count };
  });
  return { ...plan, limits, chance: meetsAll.reduce((sum, met) => sum + met, 0) / scenarios.count };
}

export function limitsBelow({ limits }: Plan, level: number): number[] {
  return [...limits.keys()].filter((index) => (limits[index].chance ?? 1) < level);
}

/** The place, among sums in rising order, of the one that must be within a bound for it to hold at this level. */
export function decidingRank(count: number, level: number): number {
  const rank = Math.floor(level * count);
  return rank / count >= level ? rank - 1 : rank;
}
