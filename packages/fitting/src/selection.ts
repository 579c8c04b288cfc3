import type { FamilyName, TimeUnit } from '@rat/core';

/** One part of an export. The bytes must not change afterwards. */
export interface DataFile {
  /** As the user wrote it. It is only shown, never opened. */
  readonly path: string;
  readonly bytes: Uint8Array;
}

export const LAYOUTS = {
  gaps: 'One row per failure, with the time since the failure before.',
  times: 'One row per failure, with the time since testing began.',
  counts: 'One row per interval, with the failures in it.',
  cumulativeCounts: 'One row per interval, with the failures so far.',
  tracker: 'One row per bug, with the date on which it was created.',
} as const;

export type Layout = keyof typeof LAYOUTS;

export const DATE_ORDERS = {
  dayFirst: '01/02/2024 is the first of February.',
  monthFirst: '01/02/2024 is the second of January.',
  yearFirst: '24/02/01 is the first of February 2024.',
} as const;

export type DateOrder = keyof typeof DATE_ORDERS;

/** What `column` may say that a column is. */
export const COLUMN_ROLES = {
  created: 'The date on which each bug was filed, or the date of each count.',
  component: 'The component that each row is about.',
  type: 'Whether a row is a bug, or a story, a task or the like.',
  key: 'What identifies a bug. A bug whose key repeats counts once.',
  time: 'The time since testing began: of each failure, or of the end of each interval.',
  gap: 'The time since the row before.',
  count: 'The failures in each interval.',
  total: 'The failures so far.',
  failed: 'Whether a row is a failure (1, yes, fail) or failure-free time (0, no, pass, censored).',
  effort: 'The hours of testing in each interval. Effort is then the clock, in place of the calendar.',
} as const;

export type ColumnRole = keyof typeof COLUMN_ROLES;

/** An `only` or `except` line. In a value, `*` stands for any text. */
export interface Filter {
  readonly column: string;
  readonly values: readonly string[];
}

/** What may stand both in a `data` declaration and in a `fit(…)`, where it overrides the declaration. */
export interface SharedOptions {
  readonly sheet?: string;
  /** A key of LAYOUTS. Anything else is a DataError that lists them. */
  readonly layout?: string;
  /** A key of DATE_ORDERS, likewise. */
  readonly dates?: string;
  /** What the file's times are in. */
  readonly unit?: TimeUnit;
  /** Where the clock starts: the first day ("2024-01-08"), or a time from the file's own start, as for `until`. */
  readonly since?: number | string;
  /** Where observation ends: the last day ("2024-06-30"), a time ("12 weeks") or a number in the file's unit. */
  readonly until?: number | string;
}

/** The body of a `data` declaration, without its files. */
export interface Selection extends SharedOptions {
  readonly only?: readonly Filter[];
  readonly except?: readonly Filter[];
  /** The header of the column that has each role. */
  readonly columns?: Readonly<Partial<Record<ColumnRole, string>>>;
}

/** The arguments of one `fit(…)`. Those that are undefined override nothing. */
export interface FitRequest extends SharedOptions {
  readonly component?: string | readonly string[];
  /** In place of `component`: the rows of every component that no other request takes, and those that name none. */
  readonly unclaimed?: boolean;
  /** How many testers made the history. Its times are multiplied by this. */
  readonly testers?: number;
  readonly family?: FamilyName | 'best';
}

/** All that a user may say about how to read one history, as the flags of `rat fit` do. */
export interface ReadOptions extends Selection, Omit<FitRequest, 'family' | 'unclaimed'> {}
