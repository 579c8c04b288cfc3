import type { Day, DayRange } from './days.js';
import type { CountRange } from './growth/counts.js';

/** What solving a model comes to. Plain data; lists run parallel to the model's. */
export type Outcome =
  | { readonly status: 'optimal'; readonly plan: Plan }
  | { readonly status: 'infeasible'; readonly conflicts: readonly Conflict[]; readonly nearest?: NearestPlan }
  /** Every limit can be met on the fitted curves, but not with the confidence asked. */
  | { readonly status: 'unconfident'; readonly shortfall: ConfidenceShortfall }
  /** `sources` could be tested for ever, each hour still lowering the objective. */
  | { readonly status: 'unbounded'; readonly sources: readonly number[] }
  /** No proof either way. A plan, if there is one, holds every limit, and its bound is true. */
  | { readonly status: 'stopped'; readonly reason: 'work-limit' | 'numerical'; readonly plan?: Plan };

export interface Plan {
  /**
   * `bound` is proven: no plan does better. Under a confidence, that is on the cautious surrogates for the fits.
   * Under the goal `finish` both are calendar days, as is the baseline's value; prices are then in Σ cost · testTime.
   */
  readonly objective: { readonly value: number; readonly bound: number };
  readonly testTime: number;
  readonly failureRate: number;
  readonly sources: readonly SourcePlan[];
  readonly applications: readonly ApplicationPlan[];
  readonly limits: readonly LimitPlan[];
  /** The average policy; null where it breaks a limit. */
  readonly baseline: { readonly value: number; readonly testTimes: readonly number[] } | null;
  /** Present where the model asks for a confidence and has fits. */
  readonly confidence?: {
    readonly level: number;
    readonly plainObjective: number;
    readonly plainTestTime: number;
  };
  /** The estimated probability that all rate limits hold at once. Present where any rate is uncertain. */
  readonly chance?: number;
  /** The uncertain inputs, those that the answer depends on most first. */
  readonly sensitivities?: readonly Sensitivity[];
  /** The failures that the testing of all fitted sources will find. Present where there are fits, like `reach`. */
  readonly expectedFailures?: CountRange;
  readonly reach?: Reach;
  /** Present where the model has a calendar. */
  readonly schedule?: Schedule;
}

export interface Sensitivity {
  readonly source: number;
  /** An argument's name, `failureRate` for a constant rate, or `data` for a fit. */
  readonly input: string;
  /** Its share of the uncertainty in the answer, from 0 to 1. */
  readonly share: number;
}

/** How a plan stands to its data, which says little of testing over three times as long as itself. */
export interface Reach {
  /** The fitted sources that are tested for longer than that; empty where the plan is within reach. */
  readonly beyond: readonly number[];
  /** The further testing of a source after which its new data is worth a new plan. */
  readonly lookAgainAfter: number;
  /** Where some are beyond: the chance that all targets hold if their testing stops at the edge of reach. */
  readonly chance?: number;
  /** Where some are beyond: the highest confidence whose plan is within reach; null if not even 50%. */
  readonly confidence?: number | null;
}

export interface Schedule {
  readonly start: Day;
  /** The last day with work; the start where there is none. */
  readonly finish: Day;
  /** In the order of their first days. */
  readonly work: readonly Work[];
  /** What one more tester in each team would buy. Absent, like the two below, from an outcome without `outlook`. */
  readonly extraTester?: readonly Gain[];
  /** What a deadline one week later would buy. Present where there is a deadline and the goal is not `finish`. */
  readonly extraWeek?: Gain;
  /** The chance that all targets hold on releasing at the end of a day, by rising day. It runs on past the finish. */
  readonly chanceByDay?: readonly { readonly day: Day; readonly chance: number }[];
}

/** On each of the team's working days in the range, so many testers are on the source. */
export interface Work extends DayRange {
  readonly source: number;
  /** Null in a calendar with no teams. */
  readonly team: number | null;
  /** Whole, except in an entry of a single day. */
  readonly testers: number;
}

/** The difference that a change makes, found by solving again. Both are 0 where it buys nothing. */
export interface Gain {
  /** How far the objective falls, in the goal's own quantity. */
  readonly objective: number;
  /** By how many calendar days testing ends earlier; negative where it ends later. */
  readonly days: number;
}

/** The plan once every rate target's bound is multiplied by `factor`, the least that leaves a plan. */
export interface NearestPlan {
  readonly factor: number;
  /** `binding`, `price` and `chance` refer to the eased targets. */
  readonly plan: Plan;
}

/** Rates are before coverage. */
export interface SourcePlan {
  readonly testTime: number;
  readonly initialRate: number;
  readonly failureRate: number;
  /** The failures that its testing will find. Present where it is fitted. */
  readonly expectedFailures?: CountRange;
  /** Why it gets no time; absent where it gets some. */
  readonly idle?: IdleReason;
}

export type IdleReason =
  /** It has a constant rate. */
  | 'constant'
  /** Its own limits, or a budget of zero, allow none. */
  | 'capped'
  /** Its failures count in no limit and not in the objective. */
  | 'irrelevant'
  /** Every limit that it counts in is met with room to spare. */
  | 'limits-met'
  /** The same time buys more elsewhere. */
  | 'outbid';

export interface ApplicationPlan {
  readonly testTime: number;
  readonly failureRate: number;
}

export interface LimitPlan {
  readonly value: number;
  readonly binding: boolean;
  /** How far the objective falls per unit by which the limit is loosened. */
  readonly price: number;
  /** The estimated probability that a rate limit holds. Present where the model has fits. */
  readonly chance?: number;
}

/** Limits that cannot all be met, though they can once any one is dropped. */
export interface Conflict {
  readonly limits: readonly ConflictingLimit[];
  /** Constant-rate sources, interactions among them, that count in the set's rate limits: the floor. */
  readonly floorSources: readonly number[];
  /** The least factor by which all of the set's rate limits must grow; null where none would do. */
  readonly commonFactor: Threshold | null;
  /** Present where the calendar is part of the conflict. The deadline is then among `limits`, if there is one. */
  readonly calendar?: CalendarConflict;
}

export interface CalendarConflict {
  /** The earliest last day on which the limits can be met; null where no day within the longest schedule will do. */
  readonly earliestFinish: Day | null;
  /** The teams that have no tester to spare for the work that does not fit. */
  readonly busyTeams: readonly number[];
  /** The sources that take all the testers they can on every day from when they are ready, the latest ready first. */
  readonly busySources: readonly number[];
  /** Changes that each end the conflict alone, those that add the fewest testers first. */
  readonly moreTesters: readonly MoreTesters[];
  /** With a confidence: a factor on all of the model's rate targets that was found to give it by the deadline. */
  readonly confidentFactor?: number;
}

/** A new number of testers for a team, or for a source's `testers <=`. */
export interface MoreTesters {
  readonly kind: 'team' | 'source';
  readonly index: number;
  readonly testers: number;
}

export interface ConflictingLimit {
  readonly limit: number;
  /** The bound at which it stops conflicting with the rest of its set; null where there is none. */
  readonly attainable: Threshold | null;
  /** A bound further off, where that is what it takes to clear the limits outside any conflict as well. */
  readonly sufficient?: Threshold;
}

export interface Threshold {
  readonly value: number;
  /** False where the value is only approached, as a floor is: a fix must then go strictly past it. */
  readonly reached: boolean;
}

export interface ConfidenceShortfall {
  /** The highest confidence found that can be had; null where even 50% cannot. */
  readonly attainable: number | null;
  /** The plan at that confidence, or else the plain one. Absent from an outcome without `outlook`. */
  readonly nearest?: Plan;
  /** The limits that stand in the way. */
  readonly limits: readonly number[];
  /** Where the deadline is among them: the first later one that was found to give the confidence. */
  readonly earliestFinish?: Day;
  /** Likewise: larger teams that were each found to give it by the present deadline. */
  readonly moreTesters?: readonly MoreTesters[];
  /** With a deadline: a factor on all rate targets that was found to give the confidence by then. */
  readonly confidentFactor?: number;
}

export interface SolveOptions {
  /** The plan of a similar model, to start from. */
  readonly start?: Plan;
  /** Called often during long work; throw from it to cancel. */
  readonly checkpoint?: () => void;
  /** Set to false to skip what only a reader needs: the nearest plan, what more testers would do, chances by day. */
  readonly outlook?: boolean;
  /** Set to false where only the members of each conflict are wanted. Finding its thresholds takes most of the time. */
  readonly thresholds?: boolean;
  /** For timing: told when the problem is compiled, and when its outcome is ready. */
  readonly onPhase?: (phase: 'compiled' | 'checked') => void;
}

export function planOf(outcome: Outcome | undefined): Plan | undefined {
  return outcome && 'plan' in outcome ? outcome.plan : undefined;
}

/** The share of its objective by which a better plan might beat this one. */
export function gapOf({ objective: { value, bound } }: Plan): number {
  return value > bound ? 1 - bound / value : 0;
}
