import { compile, type Compiled } from './compile.js';
import { withChances } from './confidence/chances.js';
import { sensitivitiesOf } from './confidence/sensitivities.js';
import { withConfidence } from './confidence/with-confidence.js';
import { Scenarios } from './confidence/scenarios.js';
import { findConflicts } from './conflicts/find-conflicts.js';
import { isUncertain } from './estimates.js';
import type { Model } from './model.js';
import type { Outcome, SolveOptions } from './outcome.js';
import { bestPlan, hasPlan } from './plan/best-plan.js';

/** The best plan for a model, or why it has none. The same model gives the same outcome. */
export function solve(model: Model, options: SolveOptions = {}): Outcome {
  const problem = compile(model);
  options.onPhase?.('compiled');
  const outcome = outcomeOf(problem, options);
  options.onPhase?.('checked');
  return outcome;
}

function outcomeOf(problem: Compiled, options: SolveOptions): Outcome {
  const { model } = problem;
  const plain = bestPlan(problem, options);
  if (plain.status === 'infeasible') {
    return { status: 'infeasible', conflicts: findConflicts(problem, plain.suspects, options.checkpoint) };
  }
  if (!hasPlan(plain) || !isUncertain(model)) return plain;

  const scenarios = new Scenarios(problem);
  const planned = { ...plain, plan: withChances(scenarios, plain.plan) };
  const outcome =
    model.confidence === undefined ? planned : withConfidence(scenarios, planned, model.confidence, options);
  if (!('plan' in outcome) || !outcome.plan) return outcome;
  return { ...outcome, plan: { ...outcome.plan, sensitivities: sensitivitiesOf(scenarios, outcome.plan) } };
}
