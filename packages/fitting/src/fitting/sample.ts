import { sum } from '../arithmetic.js';
import { failuresIn, stretchesOf, type History, type Stretch } from '../history.js';

/** A history as the likelihood takes it: on a clock that runs from 0 to 1, so that no result depends on the unit. */
export interface Sample {
  readonly failures: number;
  readonly instants: readonly Instant[];
  /** Only those that hold failures. */
  readonly intervals: readonly Stretch[];
}

interface Instant {
  readonly time: number;
  readonly count: number;
}

export function sampleOf(history: History): Sample {
  const failures = failuresIn(history);
  if (history.kind === 'counts') {
    const intervals = stretchesOf(history)
      .filter(({ count }) => count > 0)
      .map(({ from, to, count }) => ({ from: from / history.end, to: to / history.end, count }));
    return { failures, instants: [], intervals };
  }
  // Several families have a rate of 0 or infinity at time 0, so a failure there moves halfway to the next.
  const earliest = (history.times.find((time) => time > 0) ?? history.end) / 2;
  const instants = history.times.map((time) => ({ time: (time || earliest) / history.end, count: 1 }));
  return { failures, instants, intervals: [] };
}

/** How finely `condensed` keeps a sample. Widths are in ln t. */
export interface Resolution {
  /** With more intervals than this, the narrow ones count as instants. */
  readonly manyIntervals: number;
  readonly widestGroup: number;
  /** At least so many groups to a standard deviation of the failures' times. */
  readonly groupsPerSpread: number;
  /** An interval is narrow if a group is as wide as so many of it. */
  readonly intervalsPerGroup: number;
}

/** Estimates agree with the exact sample's to about five digits. */
const FINE: Resolution = { manyIntervals: 400, widestGroup: 0.2, groupsPerSpread: 4, intervalsPerGroup: 20 };

/** To about three digits, and `FINE` on short histories. */
export const MEDIUM: Resolution = {
  manyIntervals: 120,
  widestGroup: 0.2,
  groupsPerSpread: 4,
  intervalsPerGroup: 3,
};

/** Enough to tell which families fit best, from some twenty terms. */
export const ROUGH: Resolution = {
  manyIntervals: 20,
  widestGroup: 0.8,
  groupsPerSpread: 1.5,
  intervalsPerGroup: 1.5,
};

/**
 * Nearly the same likelihood, up to a constant, from a few hundred terms at most, however long the history is.
 * Where intervals are many, the narrow ones count as instants. Instants close together give way to two.
 */
export function condensed({ failures, instants, intervals }: Sample, resolution = FINE): Sample {
  const middles = intervals.map(({ from, to, count }) => ({ time: (from + to) / 2, count }));
  const spread = Math.sqrt(logMoments([...instants, ...middles]).variance);
  const groupWidth = Math.min(resolution.widestGroup, spread / resolution.groupsPerSpread);
  const isNarrow = ({ from, to }: Stretch): boolean =>
    intervals.length > resolution.manyIntervals &&
    to - from < (to * groupWidth) / resolution.intervalsPerGroup;

  const groups: Instant[][] = [];
  for (const instant of [...instants, ...middles.filter((_, i) => isNarrow(intervals[i]))]) {
    const group = groups.at(-1);
    if (group && Math.log(instant.time / group[0].time) <= groupWidth) group.push(instant);
    else groups.push([instant]);
  }
  return {
    failures,
    instants: groups.flatMap(gaussPair),
    intervals: intervals.filter((interval) => !isNarrow(interval)),
  };
}

/** Gauss quadrature: two weighted instants with the group's count and its first three moments of ln t. */
function gaussPair(group: Instant[]): Instant[] {
  if (group.length <= 2) return group;
  const { count, mean, variance, third } = logMoments(group);
  if (variance < 1e-20) return [{ time: Math.exp(mean), count }];
  const centre = third / (2 * variance);
  const reach = Math.sqrt(centre * centre + variance);
  return [-1, 1].map((side) => ({
    time: Math.exp(mean + centre + side * reach),
    count: (count * (reach - side * centre)) / (2 * reach),
  }));
}

function logMoments(instants: readonly Instant[]): Record<'count' | 'mean' | 'variance' | 'third', number> {
  const count = sum(instants.map((instant) => instant.count));
  const average = (term: (logTime: number) => number): number =>
    instants.reduce((total, instant) => total + instant.count * term(Math.log(instant.time)), 0) / count;
  const mean = average((x) => x);
  const variance = average((x) => (x - mean) * (x - mean));
  return { count, mean, variance, third: average((x) => (x - mean) * (x - mean) * (x - mean)) };
}
