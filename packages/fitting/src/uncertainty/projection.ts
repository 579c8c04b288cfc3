import { countRange, curveOf, meanFailures, type CountRange, type Curve, type Growth } from '@rat/core';
import { ascendingOrder, differences } from '../arithmetic.js';
import type { Band, Fitting, Interval, PastForecast, Projection } from '../fitted-data.js';
import { endedAt, failuresBy, failuresIn, type History } from '../history.js';
import { withLazyFields } from '../lazy.js';

const TAIL = 0.05;

/** Shares of the data's length: closer together at the start, where curves bend most, and sparse far past its end. */
const FAMILY_BAND_TIMES = [
  ...[0.01, 0.025, 0.05, 0.075],
  ...Array.from({ length: 20 }, (_, i) => (i + 1) / 10),
  ...[2.25, 2.5, 3, 4, 5, 7, 10, 15, 25, 50],
];
const FORECAST_BAND_TIMES = [1, 1.1, 1.25, 1.5, 1.75, 2, 2.5, 3, 4, 6, 10, 20, 50];

/** The running count is given at so many steps over as long again as the data. */
const TOTAL_STEPS = 12;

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

/** The fan and the record need fewer draws than a chance does. */
export const CHART_DRAWS = 200;

/** What a plan rests on. */
interface Basis {
  readonly kind: Fitting['basis'];
  readonly growth: Growth;
  readonly draws: readonly Growth[];
  /** Draws from the data up to an earlier date; none where that data allows none. */
  readonly redraw: (earlier: History) => readonly Growth[];
}

/** All that there is to show of a curve and its draws. `dayLength` is a calendar day, where the history is dated. */
export function project(history: History, basis: Basis, dayLength?: number): Projection {
  const { growth, draws } = basis;
  const { end } = history;
  const length = periodLength(history, dayLength);
  const periods = periodsOf(history, length);
  const figures = {
    growth,
    rate: centralInterval(ratesAt(draws.map(curveOf), end)),
    periods,
    ...('faults' in growth.parameters && { remaining: countRange(remainingMeans(draws, growth)) }),
  };
  // Most of the work is for charts, which the command line does not draw.
  let thin: Curve[] | undefined;
  const countIn = (from: number, to: number): CountRange =>
    countRange(meanFailures((thin ??= thinned(draws.map(curveOf), 1.5 * end)), from, to));
  return withLazyFields(figures, {
    bands: () => bandsOf(draws.map(curveOf), basis.kind, history),
    fan: () =>
      periods.map((_, i) => {
        const [from, to] = [end + i * length, end + (i + 1) * length];
        return { from, to, failures: countIn(from, to) };
      }),
    totals: () => totalsOf(history, countIn),
    record: () => recordOf(history, basis),
  });
}

function totalsOf(history: History, countIn: (from: number, to: number) => CountRange): Projection['totals'] {
  const seen = failuresIn(history);
  return Array.from({ length: TOTAL_STEPS + 1 }, (_, step) => {
    const time = history.end * (1 + step / TOTAL_STEPS);
    const { low, median, high } = countIn(history.end, time);
    return { time, failures: { low: seen + low, median: seen + median, high: seen + high } };
  });
}

/** Sorts the values in place. */
export function centralInterval(values: Float64Array): Interval {
  values.sort();
  const outside = Math.floor(TAIL * values.length);
  return { low: values[outside], high: values[values.length - 1 - outside] };
}

function bandsOf(curves: readonly Curve[], basis: Fitting['basis'], history: History): Band[] {
  const { end } = history;
  // The forecast's curves say nothing of the past, so they go on from the count seen.
  const [shares, seen, since] =
    basis === 'forecast' ? [FORECAST_BAND_TIMES, failuresIn(history), end] : [FAMILY_BAND_TIMES, 0, 0];
  return shares.map((share) => {
    const time = share * end;
    const { low, high } = centralInterval(meanFailures(curves, since, time));
    return {
      time,
      failures: { low: seen + low, high: seen + high },
      rate: centralInterval(ratesAt(curves, time)),
    };
  });
}

/** `CHART_DRAWS` of the curves, evenly spaced by their rate at a time, so that their percentiles stay close. */
function thinned(curves: readonly Curve[], time: number): Curve[] {
  const order = ascendingOrder(ratesAt(curves, time));
  return Array.from(
    { length: CHART_DRAWS },
    (_, i) => curves[order[Math.floor(((i + 0.5) * order.length) / CHART_DRAWS)]],
  );
}

function ratesAt(curves: readonly Curve[], time: number): Float64Array {
  const rates = new Float64Array(curves.length);
  for (let i = 0; i < curves.length; i++) rates[i] = curves[i].rate(time);
  return rates;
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

function recordOf(history: History, { redraw }: Basis): PastForecast[] {
  const pasts = RECORD_CUTS.map((share) => endedAt(history, share * history.end));
  const seenBy = failuresBy(history);
  return pasts.flatMap((past, i) => {
    const [from, to] = [past.end, (pasts.at(i + 1) ?? history).end];
    const draws = from < to && failuresIn(past) >= LEAST_FAILURES_ON_RECORD ? redraw(past) : [];
    if (draws.length === 0) return [];
    const forecast = countRange(meanFailures(draws.map(curveOf), from, to));
    return { from, to, forecast, seen: Math.round(seenBy(to)) - failuresIn(past) };
  });
}
