import type { Growth } from './growth/growth.js';
import type { TimeUnit } from './units.js';

/** What a `.rat` file says, as plain data in one unit. Lists follow the file's order and refer to each other by index. */
export interface Model {
  readonly title?: string;
  /** Null where every time and rate is bare. */
  readonly unit: TimeUnit | null;
  readonly goal: Quantity;
  readonly sources: readonly Source[];
  readonly applications: readonly Application[];
  readonly limits: readonly Limit[];
  /** The probability with which each rate limit is to hold. */
  readonly confidence?: number;
}

export type Quantity = 'testTime' | 'failureRate';

export interface Declaration {
  readonly name: string;
  readonly doc?: string;
  /** Counted from 1. */
  readonly line: number;
}

/** A component, or an interaction, whose name is then for display only ("basic × os"). */
export interface Source extends Declaration {
  /** The two components of an interaction. */
  readonly between?: readonly [number, number];
  /** A number is a constant rate: the source is never tested. */
  readonly growth: Growth | number;
  /** Present where the growth was fitted to failure data. */
  readonly fit?: FitOrigin;
  readonly coverage: number;
  readonly cost: number;
  readonly weight: number;
}

export interface FitOrigin {
  /** Which of the analysis's fitted data sets the curve came from. */
  readonly dataSet: number;
  /** Equally likely curves, given the data. Every fit has as many; draw k of each makes up one possible world. */
  readonly draws: readonly Growth[];
}

export interface Application extends Declaration {
  /** Its components, each once. Interactions follow from these. */
  readonly uses: readonly number[];
  readonly frequency?: number;
}

export type Scope =
  | { readonly kind: 'system' }
  | { readonly kind: 'application'; readonly index: number }
  | { readonly kind: 'source'; readonly index: number };

export interface Limit {
  readonly line: number;
  readonly scope: Scope;
  readonly quantity: Quantity;
  /** `>=` and `=` stand only on a source's testTime. */
  readonly relation: '<=' | '>=' | '=';
  /** At least 0 and finite. Reliability and MTBF limits are already turned into rates. */
  readonly bound: number;
  /** How a rate limit was written, where not as a rate. */
  readonly form?: { readonly kind: 'mtbf' } | { readonly kind: 'reliability'; readonly over: number };
}

/** Whether costs make the objective something other than the time on the calendar. */
export function hasCosts({ goal, sources }: Model): boolean {
  return goal === 'testTime' && sources.some(({ cost, growth }) => cost !== 1 && typeof growth !== 'number');
}

/** The name of the application or source that a limit stands in; null at the top level. */
export function ownerOf(model: Model, { scope }: Limit): string | null {
  if (scope.kind === 'system') return null;
  return (scope.kind === 'application' ? model.applications : model.sources)[scope.index].name;
}
