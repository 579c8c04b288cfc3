import type { Compiled } from '../compile.js';
import type { Plan } from '../outcome.js';
import { ratesAt, sumOf } from '../solver/problem.js';
import { decidingRank } from './chances.js';
import type { Scenarios } from './scenarios.js';

/** The surrogate problem, with its bounds a share of the way from where the plan has them to where they should be. */
export function correctedBounds(
  scenarios: Scenarios,
  surrogates: Compiled,
  plan: Plan,
  level: number,
  margin: number,
): (stride: number) => Compiled {
  const times = Float64Array.from(plan.sources, ({ testTime }) => testTime);
  const rates = ratesAt(surrogates.curves, times);
  const constantRates = rates.map((rate, source) =>
    surrogates.curves[source].horizon > 0 || scenarios.draws.has(source) ? 0 : rate,
  );
  const sums = scenarios.sums(plan);
  const boundsAt = surrogates.constraints.map((constraint, index): ((stride: number) => number) => {
    const quantile = sums[index]?.sort()[decidingRank(scenarios.count, level)];
    if (quantile === undefined) return () => constraint.bound;
    // The limit has to hold on the fitted curves as well, and only the part above its floor can be lowered.
    const floor = sumOf(constraint, times, constantRates);
    const factor =
      ((constraint.bound - floor) * (1 - margin)) / (Math.max(quantile, plan.limits[index].value) - floor);
    const above = sumOf(constraint, times, rates) - floor;
    return (stride) =>
      factor < Infinity ? floor + above * (factor < 1 ? factor ** stride : factor) : constraint.bound;
  });
  return (stride) => ({
    ...surrogates,
    constraints: surrogates.constraints.map((constraint, index) => ({
      ...constraint,
      bound: boundsAt[index](stride),
    })),
  });
}
