import type { Day, DayRange, Weekday } from './days.js';
import type { Estimate } from './estimates.js';
import type { Growth } from './growth/growth.js';
import type { InFile } from './in-file.js';
import type { TimeUnit } from './units.js';

/** What a `.rat` file says, as plain data in one unit. Lists follow the file's order and refer to each other by index. */
export interface Model {
  readonly title?: string;
  /** Null where every time and rate is bare. */
  readonly unit: TimeUnit | null;
  readonly goal: Goal;
  readonly sources: readonly Source[];
  readonly applications: readonly Application[];
  readonly limits: readonly Limit[];
  /** The probability with which each rate limit is to hold. */
  readonly confidence?: number;
  /** Present where the model has a `start`. The deadline is among the limits. */
  readonly calendar?: Calendar;
}

export type Quantity = 'testTime' | 'failureRate';

/** `finish` needs a calendar, and counts the calendar days from its start through the last day with work. */
export type Goal = Quantity | 'finish';

export interface Declaration extends InFile {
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
  /** Present where the growth or the constant rate was written with ranges. */
  readonly estimate?: Estimate;
  readonly coverage: number;
  readonly cost: number;
  readonly weight: number;
  /** The mean time to restore service, the top-level default included. Without it, failures cause no downtime. */
  readonly recovery?: number;
  /** As written; `readyDayOf` gives the day in force. */
  readonly ready?: Day;
  /** How many can test it at once: a whole number, and 1 where absent. */
  readonly testers?: number;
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

export interface Calendar extends InFile {
  /** The line of `start`. */
  readonly line: number;
  readonly start: Day;
  /** The testing time that one tester gives in a working day, in the model's unit. */
  readonly workday: number;
  /** Days off for everyone. */
  readonly closed: readonly DayRange[];
  /** With none, there are testers enough, Monday to Friday. */
  readonly teams: readonly Team[];
}

export interface Team extends Declaration {
  /** A whole number. */
  readonly testers: number;
  /** Its components; absent where it tests all. */
  readonly tests?: readonly number[];
  readonly workdays: readonly Weekday[];
  readonly closed: readonly DayRange[];
}

export type Scope =
  | { readonly kind: 'system' }
  | { readonly kind: 'application'; readonly index: number }
  | { readonly kind: 'source'; readonly index: number };

export interface Limit extends InFile {
  readonly line: number;
  readonly scope: Scope;
  /** `finish` is the deadline: at most one, at the top level, with a bound in whole calendar days. */
  readonly quantity: Goal;
  /** `>=` and `=` stand only on a source's testTime. */
  readonly relation: '<=' | '>=' | '=';
  /** At least 0 and finite. Reliability and MTBF limits are already rates, and an availability A is 1/A − 1. */
  readonly bound: number;
  /** How a rate limit was written, where not as a rate. */
  readonly form?:
    | { readonly kind: 'mtbf' }
    | { readonly kind: 'reliability'; readonly over: number }
    /** Its bound and value are downtime per uptime, Σ (1 − coverage) · rate · recovery, and have no unit. */
    | { readonly kind: 'availability' };
  /** The unit in which the bound was written, for showing it. The bound itself is in the model's unit. */
  readonly writtenUnit?: TimeUnit | 'FIT';
}

/** Whether costs make the objective something other than the time on the calendar. */
export function hasCosts({ goal, sources }: Model): boolean {
  return (
    goal !== 'failureRate' && sources.some(({ cost, growth }) => cost !== 1 && typeof growth !== 'number')
  );
}

/** The name of the application or source that a limit stands in; null at the top level. */
export function ownerOf(model: Model, { scope }: Limit): string | null {
  if (scope.kind === 'system') return null;
  return (scope.kind === 'application' ? model.applications : model.sources)[scope.index].name;
}

/** Multiplies the bound of every rate target. */
export function easedTargets<Bounded extends Pick<Limit, 'quantity' | 'bound'>>(
  limits: readonly Bounded[],
  factor: number,
): Bounded[] {
  return limits.map((limit) =>
    limit.quantity === 'failureRate' ? { ...limit, bound: limit.bound * factor } : limit,
  );
}
