import { compile, type Compiled } from './compile.js';
import { planUnderUncertainty } from './confidence/uncertainty.js';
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
  return hasPlan(plain) && isUncertain(model) ? planUnderUncertainty(problem, plain, options) : plain;
}
