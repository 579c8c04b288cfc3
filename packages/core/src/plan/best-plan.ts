import type { Compiled } from '../compile.js';
import type { Outcome, Plan, SolveOptions } from '../outcome.js';
import { optimize } from '../solver/optimize.js';
import { allocationOf, capsTime, type Solution } from '../solver/problem.js';
import { PROMISED } from '../solver/tolerances.js';
import { holdsLimits, planAt } from './plan-at.js';
import { trimFreeTime } from './trim.js';

/** An outcome whose conflicts, if any, are yet to be worked out. */
export type Attempt =
  | Extract<Outcome, { status: 'optimal' | 'unbounded' | 'stopped' }>
  | Extract<Solution, { status: 'infeasible' }>;

export type Planned = Extract<Outcome, { status: 'optimal' | 'stopped' }> & { readonly plan: Plan };

export function hasPlan(attempt: Attempt): attempt is Planned {
  return 'plan' in attempt && attempt.plan !== undefined;
}

export function bestPlan(problem: Compiled, { start, checkpoint }: SolveOptions): Attempt {
  const prices =
    start?.limits.length === problem.constraints.length ? start.limits.map(({ price }) => price) : undefined;
  const solution = optimize(problem, { start: prices, checkpoint });
  if (solution.status === 'infeasible') return solution;

  const reason = solution.status === 'stopped' ? solution.reason : 'numerical';
  const allocation = allocationOf(solution);
  if (!allocation) return { status: 'stopped', reason };
  const sources = unbudgeted(problem);
  if (sources.length > 0) return { status: 'unbounded', sources };

  const plan = planAt(problem, {
    ...allocation,
    times: trimFreeTime(problem, allocation.times, { checkpoint }),
  });
  if (!holdsLimits(problem, plan)) return { status: 'stopped', reason };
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
  for (const { members } of constraints.filter(capsTime)) {
    for (const source of members) covered[source] = 1;
  }
  return [...curves.keys()].filter(
    (source) => !covered[source] && weight[source] > 0 && curves[source].horizon > 0,
  );
}
