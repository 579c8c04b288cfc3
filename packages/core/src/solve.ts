import { compile, type Compiled } from './compile.js';
import { findConflicts } from './conflicts/find-conflicts.js';
import type { Model } from './model.js';
import type { Outcome, SolveOptions } from './outcome.js';
import { checkedPlan } from './plan/checked-plan.js';
import { trimFreeTime } from './plan/trim.js';
import { optimize } from './solver/optimize.js';
import { allocationOf } from './solver/problem.js';
import { PROMISED } from './solver/tolerances.js';

/** The best plan for a model, or why it has none. The same model gives the same outcome. */
export function solve(model: Model, options: SolveOptions = {}): Outcome {
  return solveCompiled(compile(model), options);
}

export function solveCompiled(problem: Compiled, { start, checkpoint }: SolveOptions = {}): Outcome {
  const prices =
    start?.limits.length === problem.constraints.length ? start.limits.map(({ price }) => price) : undefined;
  const solution = optimize(problem, { start: prices, checkpoint });
  if (solution.status === 'infeasible') {
    return { status: 'infeasible', conflicts: findConflicts(problem, solution.suspects, checkpoint) };
  }

  const reason = solution.status === 'stopped' ? solution.reason : 'numerical';
  const allocation = allocationOf(solution);
  if (!allocation) return { status: 'stopped', reason };
  const sources = unbudgeted(problem);
  if (sources.length > 0) return { status: 'unbounded', sources };

  const plan = checkedPlan(problem, {
    ...allocation,
    times: trimFreeTime(problem, allocation.times, { checkpoint }),
  });
  if (!plan) return { status: 'stopped', reason };
  const { value, bound } = plan.objective;
  const gap = problem.curves.some(({ convexFrom }) => convexFrom > 0)
    ? PROMISED.globalGap
    : PROMISED.convexGap;
  return value - bound <= gap * value ? { status: 'optimal', plan } : { status: 'stopped', reason, plan };
}

/** The sources whose rate the objective would lower for ever. */
function unbudgeted({ model, curves, weight, constraints }: Compiled): number[] {
  if (model.goal === 'testTime') return [];
  const covered = new Uint8Array(curves.length);
  for (const { quantity, relation, members } of constraints) {
    if (quantity === 'testTime' && relation !== '>=') for (const source of members) covered[source] = 1;
  }
  return [...curves.keys()].filter(
    (source) => !covered[source] && weight[source] > 0 && curves[source].horizon > 0,
  );
}
