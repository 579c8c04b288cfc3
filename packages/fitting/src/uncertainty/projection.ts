import { countRange, curveOf, meanFailures, type Curve, type Growth } from '@rat/core';
import { differences } from '../arithmetic.js';
import type { Band, Interval, PastForecast, Period, Projection } from '../fitted-data.js';
import { endedAt, failuresBy, failuresIn, type History } from '../history.js';

/** Draws from the data up to an earlier date; none where that data allows no forecast. */
export type Redraw = (earlier: History) => readonly Growth[];

const TAIL = 0.05;

/** Shares of the data's length: closer together at the start, where curves bend most, and sparse far past its end. */
export const BAND_TIMES = [
  ...[0.01, 0.025, 0.05, 0.075],
  ...Array.from({ length: 20 }, (_, i) => (i + 1) / 10),
  ...[2.25, 2.5, 3, 4, 5, 7, 10, 15, 25, 50],
];

/** The record's forecasts are made at these shares of the data's length. Each runs to the next, and the last to the end. */
const RECORD_CUTS = [0.4, 0.55, 0.75];
const LEAST_FAILURES_ON_RECORD = 5;

/** Dated data is shown in the first of these periods that it has at most so many of. */
const CALENDAR_PERIODS = [
  { days: 1, most: 42 },
  { days: 7, most: 110 },
  { days: 28, most: 65 },
  { days: 91, most: 100 },
];
const PERIODS_WITHOUT_CALENDAR = 20;

/** A chart's fan needs fewer draws than a chance does. */
export const CHART_DRAWS = 250;

/** All that there is to show of a curve and its draws. */
export function project(
  { history, dayLength }: { readonly history: History; readonly dayLength?: number },
  { growth, draws }: { readonly growth: Growth; readonly draws: readonly Growth[] },
  bands: readonly Band[],
  redraw: Redraw,
): Projection {
  const { end } = history;
  const curves = draws.map(curveOf);
  const seen = failuresIn(history);
  const length = periodLength(history, dayLength);
  const periods = periodsOf(history, length);
  const ahead = Array.from({ length: periods.length + 1 }, (_, i) => end + i * length);
  const expected = ahead.map((time) => meansBy(curves.slice(0, CHART_DRAWS), time));
  const between = (first: number, last: number): Float64Array =>
    expected[last].map((mean, draw) => Math.max(0, mean - expected[first][draw]));
  return {
    growth,
    rate: centralInterval(curves.map((curve) => curve.rate(end))),
    bands,
    periods,
    fan: ahead.slice(1).map((to, i) => ({ from: ahead[i], to, failures: countRange(between(i, i + 1)) })),
    totals: ahead.map((time, i) => {
      const { low, median, high } = countRange(between(0, i));
      return { time, failures: { low: seen + low, median: seen + median, high: seen + high } };
    }),
    ...('faults' in growth.parameters && { remaining: countRange(remainingMeans(draws, growth)) }),
    record: recordOf(history, redraw),
  };
}

/** `seen` is added to what each curve expects after `since`. */
export function bandsOf(draws: readonly Growth[], times: readonly number[], since = 0, seen = 0): Band[] {
  const curves = draws.map(curveOf);
  const before = curves.map((curve) => (since > 0 ? curve.failures(since) - seen : 0));
  return times.map((time) => ({
    time,
    failures: centralInterval(curves.map((curve, i) => curve.failures(time) - before[i])),
    rate: centralInterval(curves.map((curve) => curve.rate(time))),
  }));
}

export function centralInterval(values: readonly number[]): Interval {
  const sorted = new Float64Array(values).sort();
  const outside = Math.floor(TAIL * sorted.length);
  return { low: sorted[outside], high: sorted[sorted.length - 1 - outside] };
}

function meansBy(curves: readonly Curve[], time: number): Float64Array {
  return new Float64Array(curves.length).map((_, i) => curves[i].failures(time));
}

/** Within the curve's own family, as others may have no end to their faults. */
function remainingMeans(draws: readonly Growth[], { family, elapsed }: Growth): Float64Array {
  const own = draws.filter((draw) => draw.family === family);
  return Float64Array.from(own, (draw) =>
    Math.max(0, draw.parameters.faults - curveOf(draw).failures(elapsed)),
  );
}

function periodsOf(history: History, length: number): Projection['periods'] {
  const seenBy = failuresBy(history);
  const count = Math.ceil(history.end / length - 1e-9);
  const ends = Array.from({ length: count }, (_, i) => history.end - (count - 1 - i) * length);
  const failures = differences(ends.map((time) => Math.round(seenBy(time))));
  return ends.map((to, i) => ({ from: i === 0 ? 0 : ends[i - 1], to, failures: failures[i] }));
}

function periodLength(history: History, dayLength = 0): number {
  const { end } = history;
  const finest = history.kind === 'counts' ? end / history.ends.length : 0;
  // A month's count is shown in four weeks' place, though it is a little longer.
  const period = CALENDAR_PERIODS.find(
    ({ days, most }) => end <= most * days * dayLength && days * dayLength >= 0.9 * finest,
  );
  if (period) return Math.max(period.days * dayLength, finest);
  if (history.kind === 'times') return end / PERIODS_WITHOUT_CALENDAR;
  return finest * Math.ceil(history.ends.length / (2 * PERIODS_WITHOUT_CALENDAR));
}

function recordOf(history: History, redraw: Redraw): PastForecast[] {
  const pasts = RECORD_CUTS.map((share) => endedAt(history, share * history.end));
  const seenBy = failuresBy(history);
  return pasts.flatMap((past, i) => {
    const { from, to }: Period = { from: past.end, to: (pasts.at(i + 1) ?? history).end };
    const draws = from < to && failuresIn(past) >= LEAST_FAILURES_ON_RECORD ? redraw(past) : [];
    if (draws.length === 0) return [];
    const forecast = countRange(meanFailures(draws, from, to));
    return { from, to, forecast, seen: Math.round(seenBy(to)) - failuresIn(past) };
  });
}
