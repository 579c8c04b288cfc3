import type { TimeUnit } from '@rat/core';
import { runningSums, sum } from './arithmetic.js';
import { hashed } from './random.js';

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

/** A stretch of time and the failures in it. A failure whose time is known has `from` equal to `to`. */
export interface Stretch {
  readonly from: number;
  readonly to: number;
  readonly count: number;
}

export function stretchesOf(history: History): Stretch[] {
  if (history.kind === 'times') return history.times.map((time) => ({ from: time, to: time, count: 1 }));
  return history.ends.map((to, i) => ({
    from: i === 0 ? 0 : history.ends[i - 1],
    to,
    count: history.counts[i],
  }));
}

export function failuresIn(history: History): number {
  return history.kind === 'times' ? history.times.length : sum(history.counts);
}

/** The history as it stood at `end`, or with no more failures until then. It ends early rather than split a count. */
export function endedAt(history: History, end: number): History {
  if (history.kind === 'times')
    return { ...history, end, times: history.times.filter((time) => time <= end) };
  // The allowance keeps a rounding error, as from a change of unit, from dropping or adding an interval.
  const allowance = 1e-12 * end;
  const ends = history.ends.filter((time) => time <= end + allowance);
  const counts = history.counts.slice(0, ends.length);
  const reached = ends.at(-1) ?? 0;
  if (reached >= end - allowance || history.counts[ends.length] > 0)
    return { ...history, end: reached, ends, counts };
  return { ...history, end, ends: [...ends, end], counts: [...counts, 0] };
}

export function withTimes(history: History, change: (time: number) => number): History {
  const end = change(history.end);
  return history.kind === 'times'
    ? { ...history, end, times: history.times.map(change) }
    : { ...history, end, ends: history.ends.map(change) };
}

/** The failures seen up to any time. Those of an interval count as spread evenly over it. */
export function failuresBy(history: History): (time: number) => number {
  if (history.kind === 'times') return (time) => countAtMost(history.times, time * (1 + 1e-12));
  const { ends, counts } = history;
  const totals = [0, ...runningSums(counts)];
  return (time) => {
    const whole = countAtMost(ends, time * (1 + 1e-12));
    if (whole === ends.length) return totals[whole];
    const start = whole === 0 ? 0 : ends[whole - 1];
    return totals[whole] + counts[whole] * Math.max(0, (time - start) / (ends[whole] - start));
  };
}

function countAtMost(ascending: readonly number[], limit: number): number {
  let [low, high] = [0, ascending.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (ascending[middle] <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** A hash of the data, rounded so that a change of unit leaves it alone. Other data gets other random numbers. */
export function seedOf(history: History): number {
  const times = history.kind === 'times' ? history.times : history.ends;
  const numbers = new Float32Array(2 * times.length);
  for (let i = 0; i < times.length; i++) {
    numbers[2 * i] = times[i] / history.end;
    numbers[2 * i + 1] = history.kind === 'times' ? 1 : history.counts[i];
  }
  return new Int32Array(numbers.buffer).reduce(hashed, 1);
}
