import type { Compiled } from '../compile.js';
import type { Outcome, Plan, SolveOptions } from '../outcome.js';
import { bestPlan } from '../plan/best-plan.js';
import { holdsLimits, planAt } from '../plan/plan-at.js';
import { ratesAt, sumOf } from '../solver/problem.js';
import { decidingRank, limitsBelow, withChances } from './chances.js';
import { withStandIns } from './stand-ins.js';
import type { Worlds } from './worlds.js';

export type Planned = Extract<Outcome, { status: 'optimal' | 'stopped' }> & { readonly plan: Plan };

/** Stand-ins are chosen afresh in the first rounds, and then kept so that the bounds can settle. */
const CHOOSING_ROUNDS = 4;
const MAX_ROUNDS = 16;
/** Each quantile is aimed this far inside its bound; twice as far each round once half the rounds are gone. */
const MARGIN = 2e-4;
/** Where the wanted bounds cannot be met, these shares of the way there are tried, to learn more from a nearer plan. */
const STRIDES = [1, 0.7, 0.3];
const MAX_SHORT_ROUNDS = 4;

/**
 * A plan under which every rate limit holds in `level` of the worlds, if one is found. Each round solves the model
 * on cautious stand-ins for the fitted curves, then corrects each bound by how far the stand-ins misjudged its quantile.
 */
export function confidentPlan(
  worlds: Worlds,
  plain: Planned,
  level: number,
  { checkpoint }: SolveOptions,
): Planned | undefined {
  if (limitsBelow(plain.plan, level).length === 0) return plain;
  let current = plain.plan;
  let standIns = worlds.problem;
  let best: Planned | undefined;
  let shortRounds = 0;
  for (let round = 0; round < MAX_ROUNDS && shortRounds < MAX_SHORT_ROUNDS; round++) {
    if (round < CHOOSING_ROUNDS) standIns = withStandIns(worlds, current, level);
    const margin = MARGIN * 2 ** Math.max(0, round - MAX_ROUNDS / 2);
    const towards = correctedBounds(worlds, standIns, current, level, margin);

    let next: Planned | undefined;
    for (const stride of STRIDES) {
      const attempt = bestPlan(towards(stride), { start: current, checkpoint });
      next =
        'plan' in attempt && attempt.plan
          ? onFittedCurves(worlds, { ...attempt, plan: attempt.plan })
          : undefined;
      if (next) break;
      if (stride === 1) shortRounds++;
    }
    if (!next) break;

    const moved = Math.abs(next.plan.objective.value / current.objective.value - 1);
    current = next.plan;
    if (limitsBelow(current, level).length > 0 || !holdsLimits(worlds.problem, current)) continue;
    if (!best || current.objective.value < best.plan.objective.value) best = next;
    if (round >= CHOOSING_ROUNDS - 1 && !(moved > MARGIN)) break;
  }
  return best;
}

/** The stand-in problem, with its bounds a share of the way from where the plan has them to where they should be. */
function correctedBounds(
  worlds: Worlds,
  standIns: Compiled,
  plan: Plan,
  level: number,
  margin: number,
): (stride: number) => Compiled {
  const times = Float64Array.from(plan.sources, ({ testTime }) => testTime);
  const rates = ratesAt(standIns.curves, times);
  const constantRates = rates.map((rate, source) => (standIns.curves[source].horizon > 0 ? 0 : rate));
  const sums = worlds.sums(plan);
  const boundsAt = standIns.constraints.map((constraint, index): ((stride: number) => number) => {
    const quantile = sums[index]?.sort()[decidingRank(worlds.count, level)];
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
    ...standIns,
    constraints: standIns.constraints.map((constraint, index) => ({
      ...constraint,
      bound: boundsAt[index](stride),
    })),
  });
}

/** Rates and sums come from the fitted curves; what binds, the prices, the bound and the baseline from the stand-ins. */
function onFittedCurves(worlds: Worlds, cautious: Planned): Planned {
  const { objective, sources, limits, baseline } = cautious.plan;
  const fitted = planAt(worlds.problem, {
    ...objective,
    times: Float64Array.from(sources, ({ testTime }) => testTime),
    prices: new Float64Array(limits.length),
  });
  const plan: Plan = {
    ...fitted,
    baseline,
    sources: fitted.sources.map((source, index) =>
      source.idle ? { ...source, idle: sources[index].idle } : source,
    ),
    limits: limits.map(({ binding, price }, index) => ({
      value: fitted.limits[index].value,
      binding,
      price,
    })),
  };
  return { ...cautious, plan: withChances(worlds, plan) };
}
