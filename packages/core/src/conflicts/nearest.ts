import { withEasedTargets, type Compiled } from '../compile.js';
import type { Conflict, NearestPlan, Plan } from '../outcome.js';
import { leastFactor } from './least-factor.js';
import { Probe } from './probe.js';

/** On the very edge of feasible a solve may prove nothing, so these shares of room are tried in turn. */
const MARGINS = [1e-8, 1e-6, 1e-4];
/** A factor that only endless testing reaches has no plan. This much above it, exponential growth takes 7 half-lives. */
const MARGIN_ABOVE_FLOOR = 0.01;

/** The plan at the least common factor on all rate targets, if easing them can end every conflict. */
export function nearestPlan(
  problem: Compiled,
  conflicts: readonly Conflict[],
  planFor: (problem: Compiled) => Plan | undefined,
  checkpoint?: () => void,
): NearestPlan | undefined {
  let least = 1;
  for (const { commonFactor } of conflicts) {
    if (!commonFactor) return undefined;
    least = Math.max(least, commonFactor.value * (commonFactor.reached ? 1 : 1 + MARGIN_ABOVE_FLOOR));
  }

  // A conflict can hide others that share its limits, and only all limits together give the factor then.
  const all = [...problem.constraints.keys()];
  if (new Probe(eased(problem, least * (1 + MARGINS[0])), checkpoint).suspectsAmong(all)) {
    const easing = leastFactor(problem, { checkpoint });
    if (!easing) return undefined;
    least = Math.max(least, easing.factor * (easing.times.includes(Infinity) ? 1 + MARGIN_ABOVE_FLOOR : 1));
  }
  for (const margin of MARGINS) {
    const factor = least * (1 + margin);
    const plan = planFor(eased(problem, factor));
    if (plan) return { factor, plan };
  }
  return undefined;
}

/** The confidence is dropped: targets that can only just be met leave no room for it. */
function eased(problem: Compiled, factor: number): Compiled {
  const easy = withEasedTargets(problem, factor);
  return { ...easy, model: { ...easy.model, confidence: undefined } };
}
