import type { TimeUnit } from '@rat/core';
import { choiceError } from '../data-error.js';
import { quoted } from '../words.js';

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

/** What a user may say about a file. Each is an argument of `fit(…)` and a flag of `rat fit` of the same name. */
export interface ReadOptions {
  readonly sheet?: string;
  readonly component?: string;
  /** A key of LAYOUTS. Anything else is a DataError that lists them. */
  readonly layout?: string;
  /** A key of DATE_ORDERS, likewise. */
  readonly dates?: string;
  /** What the file's times are in. */
  readonly unit?: TimeUnit;
  /** Where observation ends: a number in the file's unit, a time ("12 weeks"), or the last day ("2024-06-30"). */
  readonly until?: number | string;
}

/** The key that a user's spelling means, in any letter case and with or without hyphens. */
export function choiceOf<Key extends string>(
  option: 'layout' | 'dates',
  table: Readonly<Record<Key, string>>,
  spelling: string | undefined,
): Key | undefined {
  if (spelling === undefined) return undefined;
  const keys = Object.keys(table) as Key[];
  const key = keys.find((key) => key.toLowerCase() === spelling.toLowerCase().replace(/[-_ ]/g, ''));
  if (!key) throw choiceError(`${quoted(spelling)} is no choice for ${option}.`, option, keys);
  return key;
}
