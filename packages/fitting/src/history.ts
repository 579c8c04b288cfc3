import type { TimeUnit } from '@rat/core';

/** The failures seen while watching from time 0 to `end`. */
export type History = FailureTimes | FailureCounts;

interface Observation {
  /** Null where nothing says what the numbers are in. */
  readonly unit: TimeUnit | null;
  readonly end: number;
}

export interface FailureTimes extends Observation {
  readonly kind: 'times';
  /** Ascending, from 0 to `end`. Failures may share an instant. */
  readonly times: readonly number[];
}

export interface FailureCounts extends Observation {
  readonly kind: 'counts';
  /** Where each interval ends, strictly ascending. The first starts at 0 and the last ends at `end`. */
  readonly ends: readonly number[];
  readonly counts: readonly number[];
}
