import type { Compiled } from '../compile.js';
import type { Growth } from '../growth/growth.js';
import type { Plan } from '../outcome.js';
import { declineOf } from '../solver/curves/decline-of.js';
import type { Constraint } from '../solver/problem.js';
import { decidingRank } from './chances.js';
import type { Draws } from './draws.js';
import type { Worlds } from './worlds.js';

/** The worlds that count as deciding lie within this share of all worlds, either side of the deciding one. */
const WINDOW = 0.05;

/**
 * The problem with each fitted curve replaced by a cautious one. A limit's chance turns on the worlds in which its
 * sum is near the quantile asked for, so a source's stand-in is the draw, scaled, that is most like its average over
 * those worlds. A source whose data leave much open thus gets more of the extra time.
 */
export function withStandIns(worlds: Worlds, plan: Plan, level: number): Compiled {
  const { problem } = worlds;
  const deciding = worlds.sums(plan).map((sums) => sums && decidingWorlds(sums, level));
  const curves = [...problem.curves];
  const scale = problem.cost.map(() => 1);

  for (const [source, draws] of worlds.draws) {
    const weights = worldWeights(worlds, plan, deciding, source);
    if (!weights) continue;
    const average = (rates: Float64Array): number =>
      rates.reduce((sum, rate, world) => sum + weights[world] * rate, 0);
    const time = plan.sources[source].testTime;
    // The solver has one curve for a source, and a rate in the objective must stay the fitted one.
    const { growth } = problem.model.sources[source];
    if (problem.weight[source] === 0 && typeof growth !== 'number')
      curves[source] = declineOf(closestDraw(draws, time, time || growth.elapsed, average));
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

function decidingWorlds(sums: Float64Array, level: number): number[] {
  const rank = decidingRank(sums.length, level);
  // The window stays centred, so near certainty it narrows.
  const reach = Math.min(Math.ceil(WINDOW * sums.length), (sums.length - rank) >> 1);
  return [...sums.keys()]
    .sort((a, b) => sums[a] - sums[b])
    .slice(Math.max(0, rank - reach), rank + reach + 1);
}

/** Weights that sum to 1 over the deciding worlds of a source's limits, the dearer limits counting more. */
function worldWeights(
  { problem, count }: Worlds,
  plan: Plan,
  deciding: readonly (number[] | undefined)[],
  source: number,
): Float64Array | undefined {
  const limits = problem.constraints.flatMap(({ members, shares }, index) => {
    const worlds = deciding[index];
    return worlds && shares[source] > 0 && members.includes(source)
      ? { worlds, pull: plan.limits[index].price * shares[source] }
      : [];
  });
  if (limits.length === 0) return undefined;
  const totalPull = limits.reduce((sum, { pull }) => sum + pull, 0);
  const weights = new Float64Array(count);
  for (const { worlds, pull } of limits) {
    const share = totalPull > 0 ? pull / totalPull : 1 / limits.length;
    for (const world of worlds) weights[world] += share / worlds.length;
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
  let closest = { world: 0, distance: Infinity };
  now.forEach((level, world) => {
    const distance = (earlier[world] - level) ** 2 + (later[world] - level) ** 2 + (0.05 * level) ** 2;
    if (distance < closest.distance) closest = { world, distance };
  });
  return draws.growth(closest.world);
}
