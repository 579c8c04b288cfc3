import type { Compiled } from '../compile.js';
import type { Growth } from '../growth/growth.js';
import type { Plan } from '../outcome.js';
import { rateCurveOf } from '../solver/curves/from-growth.js';
import type { Constraint } from '../solver/problem.js';
import { decidingRank } from './chances.js';
import type { Draws } from './draws.js';
import type { Scenarios } from './scenarios.js';

/** The scenarios that count as deciding lie within this share of all scenarios, either side of the deciding one. */
const WINDOW = 0.05;

/**
 * The problem with each fitted curve replaced by a cautious one. A limit's chance turns on the scenarios in which its
 * sum is near the quantile asked for, so a source's surrogate is the draw, scaled, that is most like its average over
 * those scenarios. A source whose data leave much open thus gets more of the extra time.
 */
export function withSurrogates(scenarios: Scenarios, plan: Plan, level: number): Compiled {
  const { problem } = scenarios;
  const deciding = scenarios.sums(plan).map((sums) => sums && decidingScenarios(sums, level));
  const curves = [...problem.curves];
  const scale = problem.cost.map(() => 1);

  for (const [source, draws] of scenarios.draws) {
    const weights = scenarioWeights(scenarios, plan, deciding, source);
    if (!weights) continue;
    const average = (rates: Float64Array): number =>
      rates.reduce((sum, rate, scenario) => sum + weights[scenario] * rate, 0);
    const time = plan.sources[source].testTime;
    // The solver has one curve for a source, and a rate in the objective must stay the fitted one.
    const { growth } = problem.model.sources[source];
    if (problem.weight[source] === 0 && typeof growth !== 'number')
      curves[source] = rateCurveOf(closestDraw(draws, time, time || growth.elapsed, average));
    const ratio = average(draws.rates(time)) / curves[source].rate(time);
    if (ratio > 0 && ratio < Infinity) scale[source] = ratio;
  }

  const scaled = new Map<Float64Array, Float64Array>();
  const constraints = problem.constraints.map((constraint): Constraint => {
    if (constraint.quantity === 'testTime') return constraint;
    const shares =
      scaled.get(constraint.shares) ?? constraint.shares.map((share, source) => share * scale[source]);
    scaled.set(constraint.shares, shares);
    return { ...constraint, shares };
  });
  return { ...problem, curves, constraints };
}

function decidingScenarios(sums: Float64Array, level: number): number[] {
  const rank = decidingRank(sums.length, level);
  // The window stays centred, so near certainty it narrows.
  const reach = Math.min(Math.ceil(WINDOW * sums.length), (sums.length - rank) >> 1);
  return [...sums.keys()]
    .sort((a, b) => sums[a] - sums[b])
    .slice(Math.max(0, rank - reach), rank + reach + 1);
}

/** Weights that sum to 1 over the deciding scenarios of a source's limits, the dearer limits counting more. */
function scenarioWeights(
  { problem, count }: Scenarios,
  plan: Plan,
  deciding: readonly (number[] | undefined)[],
  source: number,
): Float64Array | undefined {
  const limits = problem.constraints.flatMap(({ members, shares }, index) => {
    const scenarios = deciding[index];
    return scenarios && shares[source] > 0 && members.includes(source)
      ? { scenarios, pull: plan.limits[index].price * shares[source] }
      : [];
  });
  if (limits.length === 0) return undefined;
  const totalPull = limits.reduce((sum, { pull }) => sum + pull, 0);
  const weights = new Float64Array(count);
  for (const { scenarios, pull } of limits) {
    const share = totalPull > 0 ? pull / totalPull : 1 / limits.length;
    for (const scenario of scenarios) weights[scenario] += share / scenarios.length;
  }
  return weights;
}

/** The draw that falls most nearly as the average does around `time`. */
function closestDraw(
  draws: Draws,
  time: number,
  timeScale: number,
  average: (rates: Float64Array) => number,
): Growth | number {
  const reach = timeScale / 3;
  const [earlier, now, later] = [Math.max(0, time - reach), time, time + reach].map((probe) => {
    const rates = draws.rates(probe);
    const mean = average(rates);
    return rates.map((rate) => Math.log(rate / mean));
  });
  let closest = { scenario: 0, distance: Infinity };
  now.forEach((level, scenario) => {
    const distance = (earlier[scenario] - level) ** 2 + (later[scenario] - level) ** 2 + (0.05 * level) ** 2;
    if (distance < closest.distance) closest = { scenario, distance };
  });
  return draws.growth(closest.scenario);
}
