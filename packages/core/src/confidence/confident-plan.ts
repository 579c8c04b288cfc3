import type { Compiled } from '../compile.js';
import type { Plan, SolveOptions } from '../outcome.js';
import { bestPlan, hasPlan, type Planned } from '../plan/best-plan.js';
import { holdsLimits, planAt } from '../plan/plan-at.js';
import { limitsBelow, withChances } from './chances.js';
import { correctedBounds } from './corrected-bounds.js';
import { withSurrogates } from './surrogates.js';
import type { Scenarios } from './scenarios.js';

/** Surrogates are chosen afresh in the first rounds, and then kept so that the bounds can settle. */
const CHOOSING_ROUNDS = 4;
const MAX_ROUNDS = 16;
/** Each quantile is aimed this far inside its bound; twice as far each round once half the rounds are gone. */
const MARGIN = 2e-4;
/** Where the wanted bounds cannot be met, these shares of the way there are tried, to learn more from a nearer plan. */
const STRIDES = [1, 0.7, 0.3];
const MAX_SHORT_ROUNDS = 4;

/**
 * A plan under which every rate limit holds in `level` of the scenarios, if one is found. Each round solves the model
 * on cautious surrogates for the fitted curves, then corrects each bound by how far the surrogates misjudged its quantile.
 */
export function confidentPlan(
  scenarios: Scenarios,
  plain: Planned,
  level: number,
  { checkpoint }: SolveOptions,
): Planned | undefined {
  if (limitsBelow(plain.plan, level).length === 0) return plain;
  let current = plain.plan;
  let surrogates = scenarios.problem;
  let best: Planned | undefined;
  let shortRounds = 0;
  for (let round = 0; round < MAX_ROUNDS && shortRounds < MAX_SHORT_ROUNDS; round++) {
    if (round < CHOOSING_ROUNDS) surrogates = withSurrogates(scenarios, current, level);
    const margin = MARGIN * 2 ** Math.max(0, round - MAX_ROUNDS / 2);
    const towards = correctedBounds(scenarios, surrogates, current, level, margin);

    const found = firstPlanOf(STRIDES.map(towards), { start: current, checkpoint });
    if (!found) break;
    if (!found.isFirst) shortRounds++;

    const next = onFittedCurves(scenarios, found.planned);
    const moved = Math.abs(next.plan.objective.value / current.objective.value - 1);
    current = next.plan;
    if (limitsBelow(current, level).length > 0 || !holdsLimits(scenarios.problem, current)) continue;
    if (!best || current.objective.value < best.plan.objective.value) best = next;
    if (round >= CHOOSING_ROUNDS - 1 && !(moved > MARGIN)) break;
  }
  return best;
}

function firstPlanOf(
  problems: readonly Compiled[],
  options: SolveOptions,
): { planned: Planned; isFirst: boolean } | undefined {
  for (const problem of problems) {
    const attempt = bestPlan(problem, options);
    if (hasPlan(attempt)) return { planned: attempt, isFirst: problem === problems[0] };
  }
  return undefined;
}

/** Rates and sums come from the fitted curves; what binds, the prices, the bound and the baseline from the surrogates. */
function onFittedCurves(scenarios: Scenarios, cautious: Planned): Planned {
  const { objective, sources, limits, baseline } = cautious.plan;
  const fitted = planAt(scenarios.problem, {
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
  return { ...cautious, plan: withChances(scenarios, plan) };
}
