import { deadlineOf, lastDayOf, MAX_SCHEDULE_DAYS, withTesters } from '../calendar.js';
import { compile, withEasedTargets, type Compiled } from '../compile.js';
import type { Day } from '../days.js';
import type { Calendar, Model } from '../model.js';
import type { ConfidenceShortfall, Gain, MoreTesters, Plan, Schedule } from '../outcome.js';
import { optimize } from '../solver/optimize.js';
import { PROMISED } from '../solver/tolerances.js';
import type { CalendarCapacity } from './capacity.js';
import { daysTaken, timesOf } from './with-schedule.js';

/** Each team's gain takes a solve of its own, so models with more sources × teams than this go without. */
const MAX_SIZE_FOR_GAINS = 2000;
/** Planning for a confidence settles to about this share of the objective. A smaller gain is noise. */
const CONFIDENCE_NOISE = 1e-3;
/** Planning for a confidence is a search, which may need a little more room than the finish that it found. */
const EXTRA_DAYS = [0, 1, 3, 7, 14, 28];
/** Each number of testers tried takes a whole search for the confidence. */
const MAX_TEAMS_TRIED = 3;
const MAX_TESTERS_TRIED = 6;
/** Targets are eased in steps of this factor, as each try takes a search too. */
const EASING_STEP = 1.05;
/** The search for the factor starts with so many steps, and doubles them up to the most: a factor of about 500. */
const EASING_STEPS = { first: 8, most: 128 };

/** Gives a plan with no schedule, whose objective is never in days. */
export type Planner = (problem: Compiled) => Plan | undefined;

/** What one more tester in each team, and one more week, would buy. Each is a solve of the changed model. */
export function gainsOf(
  problem: Compiled,
  capacity: CalendarCapacity,
  plan: Plan,
  planner: Planner,
  checkpoint?: () => void,
): Pick<Schedule, 'extraTester' | 'extraWeek'> {
  const { model } = problem;
  const { teams } = capacity.workforce.calendar;
  const present = daysTaken(capacity, timesOf(plan));
  const noise = (plan.confidence ? CONFIDENCE_NOISE : 2 * PROMISED.globalGap) * plan.objective.value;
  // This also finds the cuts that matter near the finish, which spares the search for it most of its rounds.
  const canEndSooner = (changed: Compiled): boolean =>
    optimize({ ...changed, capacity: changed.capacity?.within(present - 1) }, { checkpoint }).status !==
    'infeasible';
  const gainOf = (changed: Compiled): Gain => {
    const other = model.goal === 'finish' && !canEndSooner(changed) ? undefined : planner(changed);
    if (!other || !changed.capacity) return { objective: 0, days: 0 };
    const days = present - daysTaken(changed.capacity, timesOf(other));
    if (model.goal === 'finish') return { objective: Math.max(0, days), days: Math.max(0, days) };
    const fall = plan.objective.value - other.objective.value;
    return fall > noise ? { objective: fall, days } : { objective: 0, days: Math.max(0, days) };
  };

  const gains: { extraTester?: Gain[]; extraWeek?: Gain } = {};
  if (model.sources.length * teams.length <= MAX_SIZE_FOR_GAINS) {
    gains.extraTester = teams.map(({ testers }, index) =>
      gainOf(compile(withTesters(model, { kind: 'team', index, testers: testers + 1 }))),
    );
  }
  if (model.goal !== 'finish' && deadlineOf(model))
    gains.extraWeek = gainOf({
      ...problem,
      capacity: capacity.within(Math.min(capacity.days + 7, MAX_SCHEDULE_DAYS)),
    });
  return gains;
}

/** Remedies for a deadline that leaves no room for the confidence. Each was tried on the model as it would then be. */
export class ConfidentRemedies {
  constructor(
    private readonly model: Model,
    private readonly calendar: Calendar,
    private readonly planner: Planner,
  ) {}

  all(): Pick<ConfidenceShortfall, 'earliestFinish' | 'moreTesters' | 'confidentFactor'> {
    const earliestFinish = this.laterDeadline();
    const inTime = earliestFinish !== undefined && { earliestFinish, moreTesters: this.largerTeams() };
    return { ...inTime, confidentFactor: this.easingFactor() };
  }

  laterDeadline(): Day | undefined {
    const least = this.fewestDays(this.model);
    const days = EXTRA_DAYS.map((extra) => least + extra).find(
      (days) => days <= MAX_SCHEDULE_DAYS && this.planner(compile(endingIn(this.model, days))),
    );
    return days === undefined ? undefined : lastDayOf(this.calendar, days);
  }

  /** A factor on all rate targets that gives the confidence by the deadline, within a step of one that does not. */
  easingFactor(tooSmall = 1): number | undefined {
    const problem = compile(this.model);
    const factorAt = (steps: number): number => tooSmall * EASING_STEP ** steps;
    const suffice = (steps: number) => this.planner(withEasedTargets(problem, factorAt(steps)));
    let [tooFew, enough] = [0, EASING_STEPS.first];
    while (!suffice(enough)) {
      if (enough >= EASING_STEPS.most) return undefined;
      [tooFew, enough] = [enough, 2 * enough];
    }
    while (enough - tooFew > 1) {
      const steps = (tooFew + enough) >> 1;
      if (suffice(steps)) enough = steps;
      else tooFew = steps;
    }
    return factorAt(enough);
  }

  /** For each of the first few teams. */
  private largerTeams(): MoreTesters[] {
    return this.calendar.teams
      .slice(0, MAX_TEAMS_TRIED)
      .flatMap(({ testers }, index) => this.atLeast({ kind: 'team', index, testers: testers + 1 }) ?? []);
  }

  /** The fewest testers from `least` on. The search stops where one more no longer brings the finish nearer. */
  atLeast(least: MoreTesters): MoreTesters | undefined {
    const deadline = deadlineOf(this.model)?.bound ?? MAX_SCHEDULE_DAYS;
    let previous = Infinity;
    for (let testers = least.testers; testers < least.testers + MAX_TESTERS_TRIED; testers++) {
      const changed = withTesters(this.model, { ...least, testers });
      const days = this.fewestDays(changed);
      if (days <= deadline && this.planner(compile(changed))) return { ...least, testers };
      if (days >= previous) break;
      previous = days;
    }
    return undefined;
  }

  private fewestDays(model: Model): number {
    const open = compile({ ...endingIn(model, MAX_SCHEDULE_DAYS), goal: 'finish' });
    const plan = this.planner(open);
    return plan && open.capacity ? daysTaken(open.capacity, timesOf(plan)) : Infinity;
  }
}

function endingIn(model: Model, bound: number): Model {
  return {
    ...model,
    limits: model.limits.map((limit) => (limit.quantity === 'finish' ? { ...limit, bound } : limit)),
  };
}
