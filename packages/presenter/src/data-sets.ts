import {
  counted,
  curveOf,
  FAMILIES,
  formatNumber,
  formatRate,
  formatTime,
  type CountRange,
  type Day,
  type Source,
} from '@rat/core';
import type { ExportAccount, FilterAccount, FittedData, Interval, PastForecast, Period } from '@rat/fitting';
import { describeAccount } from '@rat/fitting/findings';
import type { Analysis } from './analysis.js';
import { formatDayRange } from './dates.js';
import type { Figures } from './figures.js';
import { groupedBy } from './lists.js';
import { formatDimension, namesOf } from './quantities.js';

/** Said once wherever a plan rests on a tracker's bugs. */
export const BUGS_ARE_NOT_FAILURES =
  'These rates count bugs filed. They are not the failures that users will meet: one bug can fail many times, or never.';

/** How every range on a data set comes about. */
export const INTERVAL_METHODS = {
  forecast:
    'Ranges are the central 90% of draws from the forecast, whose spread was set on the histories of real projects. No fitted family plays a part in it.',
  family:
    'Intervals are Bayesian credible intervals: the central 90% of curves drawn by how well they explain the data.',
} as const;

export interface DataSet {
  /** Of the sources that rest on it, or else of its file. */
  readonly name: string;
  readonly data: FittedData;
  readonly sources: readonly number[];
}

export function dataSetsOf({ model, fits }: Analysis): DataSet[] {
  const all: readonly Source[] = model?.sources ?? [];
  const users = groupedBy([...all.keys()], (source) => all[source].fit?.dataSet);
  return fits.map((data, index) => {
    const sources = users.get(index) ?? [];
    return { data, sources, name: namesOf(sources.map((source) => all[source])) || data.path };
  });
}

/** Dated data comes from a tracker, and other data from a test log. */
export function nounOf(fits: readonly FittedData[]): 'bug' | 'failure' {
  return fits.some(({ days }) => days) ? 'bug' : 'failure';
}

/** The day, with its fraction, at a time on the data's clock. Undefined where that clock is not the calendar. */
export function dayAt({ days, history }: FittedData, time: number): Day | undefined {
  return days?.isClock ? days.from + (time / history.end) * (days.to + 1 - days.from) : undefined;
}

/** "4 Jan to 26 Feb 2027", or "12 to 20 weeks". */
export function formatPeriod(data: FittedData, { from, to }: Period): string {
  const [first, end] = [dayAt(data, from), dayAt(data, to)];
  if (first === undefined || end === undefined)
    return `${formatNumber(from, 3)} to ${formatTime(to, data.history.unit, 3)}`;
  return formatDayRange({ from: Math.round(first), to: Math.max(Math.round(first), Math.round(end) - 1) });
}

/** "151 bugs from 22 Sep 2015 to 20 Jun 2016" */
export function seenInWords(data: FittedData): string {
  const { failures, days, history } = data;
  const when = days ? `from ${formatDayRange(days)}` : `in ${formatTime(history.end, history.unit, 3)}`;
  return `${counted(failures, nounOf([data]))} ${when}`;
}

/** Each file with the days that it covers, for a reader who does not have the files. */
export function dataInWords(fits: readonly FittedData[]): string | undefined {
  const files = [...groupedBy(fits, ({ path }) => path)].map(([path, sets]) => {
    const dated = sets.flatMap(({ days }) => days ?? []);
    if (dated.length === 0) return { name: path };
    const [from, to] = [Math.min(...dated.map(({ from }) => from)), Math.max(...dated.map(({ to }) => to))];
    return { name: `${path} (${formatDayRange({ from, to })})` };
  });
  return files.length > 0 ? namesOf(files) : undefined;
}

/** "2.1/week (0.9 to 4.4)" */
export function formatRateNow({ projection, history }: FittedData): string | undefined {
  if (!projection) return undefined;
  const { growth, rate } = projection;
  return `${formatRate(curveOf(growth).rate(growth.elapsed), history.unit, 3)} (${formatInterval(rate)})`;
}

function formatInterval({ low, high }: Interval): string {
  return `${formatNumber(low, 3)} to ${formatNumber(high, 3)}`;
}

/** "38 (12 to 90)" */
export function formatCountRange({ low, median, high }: CountRange): string {
  return low === high ? String(median) : `${median} (${low} to ${high})`;
}

/** What the plan's testing of the fitted sources will find. */
export function expectedInWords({ plan }: Figures, fits: readonly FittedData[]): string | undefined {
  const { low, median, high } = plan.expectedFailures ?? { low: 0, median: 0, high: 0 };
  if (high === 0) return undefined;
  return `Expect about ${counted(median, nounOf(fits))} during the plan; nine times in ten, from ${low} to ${high}.`;
}

/** Where every row of the file went. */
export function rowsInWords({ rows }: Pick<FittedData, 'rows'>): string {
  return describeAccount(rows);
}

/** How a `data` declaration's files were read. */
export function exportFacts(account: ExportAccount): string[] {
  return [account.description, rowsInWords(account)];
}

/** What one `only` or `except` line does, and how many rows of the whole export have each of its values. */
export function filterFacts({ kept, dropped, matches }: FilterAccount, values: readonly string[]): string[] {
  return [
    `Keeps ${counted(kept, 'row')} and drops ${dropped}.`,
    ...values.map((value, index) => `“${value}”: ${counted(matches[index] ?? 0, 'row')}`),
  ];
}

/** What to expect over a quarter of the data's length, and over as long again as the data. */
export function comingInWords(data: FittedData): string[] {
  const { totals = [] } = data.projection ?? {};
  const ahead = new Set([totals[Math.ceil((totals.length - 1) / 4)], totals.at(-1)]);
  return [...ahead].flatMap((total) => {
    if (!total) return [];
    const { low, median, high } = total.failures;
    const range = { low: low - data.failures, median: median - data.failures, high: high - data.failures };
    const span = formatTime(total.time - data.history.end, data.history.unit, 3);
    return `In the next ${span}, expect ${formatCountRange(range)} more ${nounOf([data])}s.`;
  });
}

export function verdictOn({ forecast, seen }: PastForecast): 'within' | 'above' | 'below' {
  return seen > forecast.high ? 'above' : seen < forecast.low ? 'below' : 'within';
}

/** How earlier forecasts from the same data fared. */
export function recordInWords({ projection }: FittedData): string | undefined {
  const record = projection?.record ?? [];
  if (record.length === 0) return undefined;
  const held = record.filter((past) => verdictOn(past) === 'within').length;
  return `What came was within the range of ${held} of ${counted(record.length, 'earlier forecast')}.`;
}

export interface Parameter {
  readonly name: string;
  readonly value: string;
  /** Holds 90%. */
  readonly interval: string;
}

/** Of the best family. The failures seen are certain, so no interval of `faults` starts below them. */
export function parametersOf({ chosen, projection, failures, history }: FittedData): Parameter[] {
  if (!chosen) return [];
  const { growth, intervals } = chosen;
  const remaining = projection?.remaining;
  const faults = ({ low, high }: Interval): Interval =>
    remaining
      ? { low: failures + remaining.low, high: failures + remaining.high }
      : { low: Math.max(failures, low), high: Math.max(failures, high) };
  return Object.entries(growth.parameters).map(([name, value]) => ({
    name,
    value: formatDimension(FAMILIES[growth.family].arguments[name].dimension, value, history.unit, 3),
    interval: formatInterval(name === 'faults' ? faults(intervals[name]) : intervals[name]),
  }));
}

/** What a data set says, and in `notes` how it was read and what is in doubt. */
export function dataSetFacts(data: FittedData): { title: string; facts: string[]; notes: string[] } {
  const { basis, chosen, fits, description, warnings } = data;
  const rate = formatRateNow(data);
  const rivals = fits.filter(({ status }) => status === 'ok').length;
  const family = `Fitted as ${chosen?.growth.family}${rivals > 1 ? `, the best of ${rivals} families by AIC` : ''}`;
  const parameters = basis === 'family' ? parametersOf(data) : [];
  return {
    title: basis === 'forecast' ? 'Forecast from its failure data' : chosen ? family : 'No curve fits',
    facts: [
      `Seen: ${seenInWords(data)}`,
      rate && `Rate at the data's end: ${rate}`,
      ...parameters.map(({ name, value, interval }) => `${name}: ${value} (90% interval ${interval})`),
      comingInWords(data).at(0),
      recordInWords(data),
    ].filter((fact) => fact !== undefined),
    notes: [description, ...warnings.map(({ message, advice }) => `${message} ${advice}`)],
  };
}
