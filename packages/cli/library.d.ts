/**
 * Solves a model given as `.rat` text. Bad input does not reject: it gives the status `invalid` and diagnostics.
 * The result is what `rat solve --json` prints.
 */
export function solve(text: string, options?: SolveOptions): Promise<Result>;

export interface SolveOptions {
  /** Values that override params, each in its param's own unit. */
  readonly set?: Readonly<Record<string, number>>;
  /** The folder in which the paths of `fit(data: …)` start. By default, the working directory. */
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
    }
  | { readonly status: 'unbounded' | 'invalid' }
);

export interface Plan {
  /** `bound` is proven: no plan does better. */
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
}

export type Quantity = 'testTime' | 'failureRate';

/** Rates are before coverage. */
export interface Allocation {
  readonly testTime: number;
  readonly initialRate: number;
  readonly failureRate: number;
  /** Present where the model has fits. Null for a rate or curve given by hand, which counts as exact. */
  readonly fit?: Fit | null;
}

export interface Fit {
  readonly data: string;
  readonly family: string;
  readonly parameters: Readonly<Record<string, number>>;
  /** The central 90% of each parameter's likely values. */
  readonly intervals: Readonly<Record<string, { readonly low: number; readonly high: number }>>;
}

/** Reliability and MTBF limits appear as limits on `failureRate`. */
export interface Limit {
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
  /** The estimated probability that a rate limit holds. Present where the model has fits. */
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
  /** Counted from 1, as is `column`. Both are null where the problem is not in the text, as with a missing file. */
  readonly line: number | null;
  readonly column: number | null;
  /** What each quick fix would do, in words. Present where there are any. */
  readonly fixes?: readonly string[];
}
