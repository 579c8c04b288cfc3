import { deadlineOf } from '../calendar.js';
import type { Compiled } from '../compile.js';
import type { Outcome, Plan, SolveOptions } from '../outcome.js';
import { earliestFinish } from '../schedule/earliest-finish.js';
import { optimize } from '../solver/optimize.js';
import { allocationOf, capsTime, type Search, type Solution } from '../solver/problem.js';
import { PROMISED } from '../solver/tolerances.js';
import { holdsLimits, planAt } from './plan-at.js';
import { trimFreeTime } from './trim.js';

/** An outcome whose conflicts, if any, are yet to be worked out. */
export type Attempt =
  | Planned
  | Extract<Outcome, { status: 'optimal' | 'unbounded' | 'stopped' }>
  | Extract<Solution, { status: 'infeasible' }>;

export type Planned = Extract<Outcome, { status: 'optimal' | 'stopped' }> & {
  readonly plan: Plan;
  /** Under the goal `finish`, and proven: no plan takes fewer calendar days. */
  readonly leastDays?: number;
};

export function hasPlan(attempt: Attempt | Outcome): attempt is Planned {
  return 'plan' in attempt && attempt.plan !== undefined;
}

/** Under the goal `finish` the plan's objective is Σ cost · testTime, until its schedule is laid out. */
export function bestPlan(problem: Compiled, { start, checkpoint }: SolveOptions): Attempt {
  const prices =
    start?.limits.length === problem.constraints.length ? start.limits.map(({ price }) => price) : undefined;
  const search = { start: prices, checkpoint };
  const { model, capacity } = problem;
  if (model.goal !== 'finish' || !capacity) return attemptFrom(problem, optimize(problem, search), search);

  const { solution, days, leastDays } = earliestFinish(problem, capacity, search);
  const attempt = attemptFrom(problem, solution, search, capacity.within(days));
  if (!hasPlan(attempt)) return attempt;
  return leastDays < days
    ? { status: 'stopped', reason: 'work-limit', plan: attempt.plan, leastDays }
    : { ...attempt, leastDays };
}

function attemptFrom(
  problem: Compiled,
  solution: Solution,
  { checkpoint }: Search,
  capacity = problem.capacity,
): Attempt {
  if (solution.status === 'infeasible') return solution;

  const reason = solution.status === 'stopped' ? solution.reason : 'numerical';
  const allocation = allocationOf(solution);
  if (!allocation) return { status: 'stopped', reason };
  const sources = unbudgeted(problem);
  if (sources.length > 0) return { status: 'unbounded', sources };

  const plan = planAt(problem, {
    ...allocation,
    times: trimFreeTime({ ...problem, capacity }, allocation.times, { checkpoint }),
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
  if (model.goal !== 'failureRate' || deadlineOf(model)) return [];
  const covered = new Uint8Array(curves.length);
  for (const { members } of constraints.filter(capsTime)) {
    for (const source of members) covered[source] = 1;
  }
  return [...curves.keys()].filter(
    (source) => !covered[source] && weight[source] > 0 && curves[source].horizon > 0,
  );
}
