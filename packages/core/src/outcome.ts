/** What solving a model comes to. Plain data; lists run parallel to the model's. */
export type Outcome =
  | { readonly status: 'optimal'; readonly plan: Plan }
  | { readonly status: 'infeasible'; readonly conflicts: readonly Conflict[] }
  /** Every limit can be met on the fitted curves, but not with the confidence asked. */
  | { readonly status: 'unconfident'; readonly shortfall: ConfidenceShortfall }
  /** `sources` could be tested for ever, each hour still lowering the objective. */
  | { readonly status: 'unbounded'; readonly sources: readonly number[] }
  /** No proof either way. A plan, if there is one, holds every limit, and its bound is true. */
  | { readonly status: 'stopped'; readonly reason: 'work-limit' | 'numerical'; readonly plan?: Plan };

export interface Plan {
  /** `bound` is proven: no plan does better. Under a confidence, that is on the cautious stand-ins for the fits. */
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
}

/** Rates are before coverage. */
export interface SourcePlan {
  readonly testTime: number;
  readonly initialRate: number;
  readonly failureRate: number;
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
  /** The limits that stand in the way. */
  readonly limits: readonly number[];
}

export interface SolveOptions {
  /** The plan of a similar model, to start from. */
  readonly start?: Plan;
  /** Called often during long work; throw from it to cancel. */
  readonly checkpoint?: () => void;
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
