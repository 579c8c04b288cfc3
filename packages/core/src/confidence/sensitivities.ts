import { shippedRate } from '../growth/growth.js';
import type { Plan } from '../outcome.js';
import { withInput } from './draws.js';
import type { Scenarios } from './scenarios.js';

/**
 * Each uncertain input's share of the doubt in the answer, largest first. An input's swing is the first-order change
 * of the objective as it goes from its 5th to its 95th percentile: (∂ objective / ∂ ln rate) · Δ ln rate.
 * Shares are squared swings, which add up as variances do.
 */
export function sensitivitiesOf(scenarios: Scenarios, plan: Plan): NonNullable<Plan['sensitivities']> {
  const worth = worthOfRates(scenarios, plan);
  const swings = [...scenarios.draws].flatMap(([source, draws]) => {
    const { growth, estimate } = scenarios.problem.model.sources[source];
    const { testTime, failureRate } = plan.sources[source];
    const swing = (input: string, [one, other]: readonly number[]) => {
      const squared = (worth[source] * failureRate * Math.log(one / other)) ** 2;
      return squared > 0 && squared < Infinity ? [{ source, input, squared }] : [];
    };
    if (!estimate) return swing('data', central90(draws.rates(testTime)));
    return estimate.ranges.flatMap((range) =>
      swing(
        range.input,
        [range.low, range.high].map((value) => shippedRate(withInput(growth, range, value))(testTime)),
      ),
    );
  });
  const total = swings.reduce((sum, { squared }) => sum + squared, 0);
  return swings
    .map(({ source, input, squared }) => ({ source, input, share: squared / total }))
    .sort((a, b) => b.share - a.share);
}

/** What a unit of each source's rate costs. Where no rate has a price, it is the share of the limits that it uses up. */
function worthOfRates({ problem }: Scenarios, plan: Plan): Float64Array {
  const weighted = (start: Float64Array, weightOf: (limit: number) => number): Float64Array => {
    problem.constraints.forEach(({ quantity, members, shares }, limit) => {
      const weight = weightOf(limit);
      if (quantity !== 'failureRate' || !Number.isFinite(weight)) return;
      for (const source of members) start[source] += weight * shares[source];
    });
    return start;
  };
  const priced = weighted(problem.weight.slice(), (limit) => plan.limits[limit].price);
  return priced.some((worth) => worth > 0)
    ? priced
    : weighted(priced, (limit) => 1 / problem.constraints[limit].bound);
}

function central90(rates: Float64Array): number[] {
  rates.sort();
  return [0.05, 0.95].map((level) => rates[Math.floor(level * rates.length)]);
}
