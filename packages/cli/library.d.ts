/**
 * Solves a model given as `.rat` text. Bad input does not reject: it gives the status `invalid` and diagnostics.
 * The result is what `rat solve --json` prints.
 */
export function solve(text: string, options?: SolveOptions<number | string>): Promise<Result>;

export interface SolveOptions<Value extends number | string = number> {
  /** Values that override params, each in its param's own unit. A date is a string, such as `'2027-03-26'`. */
  readonly set?: Readonly<Record<string, Value>>;
  /** The folder in which the paths of imports and of failure data start. By default, the working directory. */
  readonly directory?: string;
}

/** Numbers are unrounded and in `unit`. Lists follow the file's order. */
export type Result = {
  readonly formatVersion: 1;
  /** Null where the model's numbers are bare, or it is invalid. */
  readonly unit: string | null;
  readonly diagnostics: readonly Diagnostic[];
} & (
  | ({ readonly status: 'optimal' } & Plan)
  | ({ readonly status: 'stopped' } & Partial<Plan>)
  | {
      readonly status: 'infeasible';
      readonly conflicts: readonly Conflict[];
      /** Present where only the confidence is out of reach: the highest that can be had, or null below 50%. */
      readonly attainableConfidence?: number | null;
      /** Present where easing the rate targets would give a plan. */
      readonly nearest?: NearestPlan;
    }
  | { readonly status: 'unbounded' | 'invalid' }
);

export interface Plan {
  /** `bound` is proven: no plan does better. Under `finish`, both are calendar days from the start through the last day. */
  readonly objective: { readonly kind: Quantity; readonly value: number; readonly bound: number };
  readonly testTime: number;
  readonly failureRate: number;
  readonly components: readonly ({ readonly name: string } & Allocation)[];
  readonly interactions: readonly ({ readonly between: readonly [string, string] } & Allocation)[];
  readonly applications: readonly {
    readonly name: string;
    readonly failureRate: number;
    readonly testTime: number;
  }[];
  readonly limits: readonly PlannedLimit[];
  /** The objective under the average policy; null where that breaks a limit. */
  readonly baseline: { readonly value: number } | null;
  /** Present where the plan was made for a confidence: that level, and what the plan without it comes to. */
  readonly confidence?: {
    readonly level: number;
    readonly plainObjective: number;
    readonly plainTestTime: number;
  };
  /** The estimated probability that all rate limits hold at once. Present where there are fits or ranges. */
  readonly chance?: number;
  /**
   * The uncertain inputs with their shares of the uncertainty, the largest first.
   * `input` is an argument's name, `failureRate` for a constant rate, or `data` for a fit.
   */
  readonly sensitivities?: readonly {
    readonly source: string;
    readonly input: string;
    readonly share: number;
  }[];
  /** The failures that testing the fitted sources will find: the 5th, 50th and 95th percentiles. */
  readonly expectedFailures?: { readonly low: number; readonly median: number; readonly high: number };
  /** The fitted sources that are tested for over three times as long as their data runs. Present where there are fits. */
  readonly beyondData?: readonly string[];
  /** Present where the model has a `start`. */
  readonly schedule?: Schedule;
  /** What one more tester in each team would buy. */
  readonly extraTester?: readonly ({ readonly team: string } & Gain)[];
  /** What a deadline one week later would buy. */
  readonly extraWeek?: Gain;
  /** The chance that all targets hold on releasing at the end of a day. It runs on past the schedule's finish. */
  readonly chanceByDay?: readonly { readonly day: string; readonly chance: number }[];
}

/** The plan once every rate target is eased by `factor`, the least that leaves one. Its `limits` have the eased bounds. */
export interface NearestPlan extends Plan {
  readonly factor: number;
}

/** Dates are written as `2027-01-04`, and have no time zone. */
export interface Schedule {
  readonly start: string;
  /** The last day with work. */
  readonly finish: string;
  readonly work: readonly Work[];
}

/** On each of the team's working days from `from` through `to`, so many testers are on the source. */
export interface Work {
  readonly source: string;
  /** Null in a model with no teams. */
  readonly team: string | null;
  readonly from: string;
  readonly to: string;
  /** Whole, except in an entry of a single day. */
  readonly testers: number;
}

export interface Gain {
  /** How far the objective falls. */
  readonly objective: number;
  /** By how many calendar days testing ends earlier; negative where it ends later. */
  readonly days: number;
}

/** `finish` counts calendar days from the start. `availability` is a fraction, and is never an objective. */
export type Quantity = 'testTime' | 'failureRate' | 'finish' | 'availability';

/** Rates are before coverage. */
export interface Allocation {
  readonly testTime: number;
  readonly initialRate: number;
  readonly failureRate: number;
  /** Present where the model has fits. Null for a rate or curve given by hand. */
  readonly fit?: Fit | null;
}

export interface Fit {
  readonly data: string;
  /** The family that fits best, or the one named. Where none fits it is `none`, and the two records are empty. */
  readonly family: string;
  readonly parameters: Readonly<Record<string, number>>;
  /** The central 90% of each parameter's likely values. */
  readonly intervals: Readonly<Record<string, { readonly low: number; readonly high: number }>>;
  // Every result has the next three. They are optional so that a Fit stored without them keeps its type.
  /** The failures seen. */
  readonly failures?: number;
  /** The time over which they were. */
  readonly elapsed?: number;
  /** What the plan rests on: the forecast, or `family` and its parameters. */
  readonly basis?: 'forecast' | 'family';
}

/** Reliability and MTBF limits appear as limits on `failureRate`. */
export interface Limit {
  /** Present where it stands in an imported file: that file's path from the model's folder. */
  readonly file?: string;
  readonly line: number;
  /** The application, component or interaction in which it stands; null at the top level. */
  readonly owner: string | null;
  readonly quantity: Quantity;
  readonly relation: '<=' | '>=' | '=';
  readonly bound: number;
}

export interface PlannedLimit extends Limit {
  readonly value: number;
  readonly binding: boolean;
  /** How far the objective falls per unit by which the limit is loosened. */
  readonly price: number;
  /** The estimated probability that a rate limit holds. Present where there are fits or ranges. */
  readonly chance?: number;
}

/** Limits that cannot all be met. `attainable` is the bound at which one stops conflicting with the rest. */
export interface Conflict {
  readonly limits: readonly (Limit & { readonly attainable: number | null })[];
}

export interface Diagnostic {
  readonly severity: 'error' | 'warning' | 'info';
  readonly code: string;
  readonly message: string;
  /** Present where it stands in an imported file: that file's path from the model's folder. */
  readonly file?: string;
  /** Counted from 1, as is `column`. Both are null where the problem is not in the text, as with a missing file. */
  readonly line: number | null;
  readonly column: number | null;
  /** What each quick fix would do, in words. Present where there are any. */
  readonly fixes?: readonly string[];
}
