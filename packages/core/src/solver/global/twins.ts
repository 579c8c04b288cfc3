import type { Box } from '../box.js';
import type { RateCurve } from '../curves/rate-curve.js';
import type { AllocationProblem } from '../problem.js';
import { isBent } from './envelope.js';

/**
 * Groups of bent sources that nothing tells apart, as when one named growth model serves several components. Any plan
 * stays as good with their times swapped, so only plans that give them in falling order need to be searched.
 */
export function findTwins(
  { curves, cost, weight, constraints }: AllocationProblem,
  { lower, upper }: Box,
): number[][] {
  const curveNumber = new Map<RateCurve, number>(curves.map((curve, source) => [curve, source]));
  const traits = new Map<number, number[]>();
  curves.forEach((curve, i) => {
    if (isBent(curve, lower[i], upper[i]))
      traits.set(i, [curveNumber.get(curve) ?? i, cost[i], weight[i], lower[i], upper[i]]);
  });
  constraints.forEach(({ members, shares }, index) => {
    if (members.length > 1) for (const source of members) traits.get(source)?.push(index, shares[source]);
  });

  const groups = new Map<string, number[]>();
  for (const [source, list] of traits) {
    const key = list.join();
    const group = groups.get(key) ?? [];
    group.push(source);
    groups.set(key, group);
  }
  return [...groups.values()].filter((group) => group.length > 1);
}

/** Narrows a box to the times that keep twins in falling order, and says whether any are left. */
export function keepInOrder(twins: readonly (readonly number[])[], { lower, upper }: Box): boolean {
  for (const group of twins) {
    for (let k = 1; k < group.length; k++) upper[group[k]] = Math.min(upper[group[k]], upper[group[k - 1]]);
    for (let k = group.length - 1; k > 0; k--)
      lower[group[k - 1]] = Math.max(lower[group[k - 1]], lower[group[k]]);
  }
  return twins.every((group) => group.every((source) => lower[source] <= upper[source]));
}
