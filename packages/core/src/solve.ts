import { daysThrough, deadlineOf } from './calendar.js';
import { compile, type Compiled } from './compile.js';
import { Scenarios } from './confidence/scenarios.js';
import { planAtConfidence, planUnderUncertainty } from './confidence/uncertainty.js';
import { findConflicts } from './conflicts/find-conflicts.js';
import { nearestPlan } from './conflicts/nearest.js';
import { isUncertain } from './estimates.js';
import type { Model } from './model.js';
import {
  planOf,
  type Conflict,
  type NearestPlan,
  type Outcome,
  type Plan,
  type SolveOptions,
} from './outcome.js';
import { bestPlan, hasPlan, type Planned } from './plan/best-plan.js';
import type { CalendarCapacity } from './schedule/capacity.js';
import { chanceByDay, uncertaintyOf } from './schedule/release-chances.js';
import { ConfidentRemedies, gainsOf, type Planner } from './schedule/what-if.js';
import { withSchedule } from './schedule/with-schedule.js';

/** The best plan for a model, or why it has none. The same model gives the same outcome. */
export function solve(model: Model, options: SolveOptions = {}): Outcome {
  const problem = compile(model);
  options.onPhase?.('compiled');
  const plain = bestPlan(problem, options);
  const outcome =
    plain.status === 'infeasible'
      ? explainInfeasible(problem, plain.suspects, options)
      : hasPlan(plain)
        ? completed(problem, plain, options)
        : plain;
  options.onPhase?.('checked');
  return outcome;
}

/** From the optimum on the central curves to what is shown: at the confidence asked, and with its schedule. */
function completed(problem: Compiled, plain: Planned, options: SolveOptions): Outcome {
  const { model, capacity } = problem;
  const outcome = isUncertain(model) ? planUnderUncertainty(problem, plain, options) : plain;
  if (!capacity) return outcome;
  if (outcome.status === 'unconfident') {
    const { shortfall } = outcome;
    const nearest =
      shortfall.nearest &&
      planOf(
        scheduled(problem, capacity, { ...plain, plan: shortfall.nearest }, plain.plan, { outlook: false }),
      );
    return { ...outcome, shortfall: { ...shortfall, nearest, ...remediesFor(model, options)?.all() } };
  }
  return hasPlan(outcome) ? scheduled(problem, capacity, outcome, plain.plan, options) : outcome;
}

function scheduled(
  problem: Compiled,
  capacity: CalendarCapacity,
  planned: Planned,
  plain: Plan,
  options: SolveOptions,
): Outcome {
  const scenarios = isUncertain(problem.model) ? new Scenarios(problem) : undefined;
  const uncertainty = scenarios ? uncertaintyOf(scenarios, planned.plan) : plain.sources.map(() => 0);
  let plan = withSchedule(problem, capacity, planned, plain, uncertainty);
  if (!plan?.schedule) return { status: 'stopped', reason: 'numerical' };

  if (options.outlook !== false) {
    const hasTargets = problem.constraints.some(({ quantity }) => quantity === 'failureRate');
    const schedule = {
      ...plan.schedule,
      ...gainsOf(
        problem,
        capacity,
        planned.plan,
        plannerWith({ ...options, start: planned.plan }),
        options.checkpoint,
      ),
      ...(scenarios &&
        hasTargets && { chanceByDay: chanceByDay(scenarios, capacity.workforce, plan, plan.schedule) }),
    };
    plan = { ...plan, schedule };
  }
  return planned.status === 'optimal'
    ? { status: 'optimal', plan }
    : { status: 'stopped', reason: planned.reason, plan };
}

function explainInfeasible(problem: Compiled, suspects: readonly number[], options: SolveOptions): Outcome {
  const { checkpoint } = options;
  const conflicts = findConflicts(problem, suspects, options);
  if (options.outlook === false) return { status: 'infeasible', conflicts };

  const planFor = (eased: Compiled): Plan | undefined => {
    const plain = bestPlan(eased, { checkpoint });
    return hasPlan(plain) ? planOf(completed(eased, plain, { checkpoint, outlook: false })) : undefined;
  };
  const nearest = nearestPlan(problem, conflicts, planFor, checkpoint);
  return {
    status: 'infeasible',
    conflicts: conflicts.map((conflict) => withRoomForConfidence(problem.model, conflict, nearest, options)),
    ...(nearest && { nearest }),
  };
}

/** A calendar that the central curves only just fit would still miss the confidence. */
function withRoomForConfidence(
  model: Model,
  conflict: Conflict,
  nearest: NearestPlan | undefined,
  options: SolveOptions,
): Conflict {
  const cause = conflict.calendar;
  const remedies = cause && cause.earliestFinish !== null ? remediesFor(model, options) : undefined;
  if (!model.calendar || !cause || !remedies) return conflict;
  const confidentFactor = nearest && remedies.easingFactor(nearest.factor);
  const day = remedies.laterDeadline();
  if (day === undefined) return { ...conflict, calendar: { ...cause, confidentFactor } };

  const sufficient = { value: daysThrough(model.calendar, day), reached: true };
  const limits = conflict.limits.map((entry) =>
    model.limits[entry.limit].quantity === 'finish' && day !== cause.earliestFinish
      ? { ...entry, sufficient }
      : entry,
  );
  const moreTesters = cause.moreTesters.flatMap((more) => remedies.atLeast(more) ?? []);
  return { ...conflict, limits, calendar: { ...cause, moreTesters, confidentFactor } };
}

function remediesFor(model: Model, options: SolveOptions): ConfidentRemedies | undefined {
  return options.outlook !== false && asksForConfidence(model) && model.calendar && deadlineOf(model)
    ? new ConfidentRemedies(model, model.calendar, plannerWith(options))
    : undefined;
}

function asksForConfidence(model: Model): boolean {
  return model.confidence !== undefined && isUncertain(model);
}

function plannerWith({ start, checkpoint }: SolveOptions): Planner {
  const options = { start, checkpoint, outlook: false };
  return (problem) => {
    const plain = bestPlan(problem, options);
    if (!hasPlan(plain)) return undefined;
    return asksForConfidence(problem.model) ? planAtConfidence(problem, plain, options) : plain.plan;
  };
}
