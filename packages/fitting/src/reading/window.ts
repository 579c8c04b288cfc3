/** `since` and `until`: the stretch of a file's clock that is observed. */
import { convert, formatTime, timeUnitNamed, type TimeUnit } from '@rat/core';
import { DataError } from '../data-error.js';
import { endedAt, withTimes, type History } from '../history.js';
import type { DateOrder } from '../selection.js';
import { quoted } from '../words.js';
import { DAY, formatMoment } from './calendar.js';
import { parseMoment } from './dates.js';

type Bound = number | string;
type Option = 'since' | 'until';

export interface Bounds {
  readonly since?: Bound;
  readonly until?: Bound;
  /** The `since` that stands beside `until`. A fit that starts later than its data does not move the end. */
  readonly untilFrom?: Bound;
  /** As the user gave it. */
  readonly unit?: TimeUnit;
}

/** Where a file has dates: the moment that is its time 0, and how day and month were told apart. */
export interface Calendar {
  readonly origin: number;
  readonly order?: DateOrder;
}

export interface Clock {
  readonly unit: TimeUnit | null;
  /** What a bare number is in. */
  readonly bareUnit: TimeUnit | null;
  readonly calendar?: Calendar;
  /** As the user gave it. */
  readonly order?: DateOrder;
}

/** On the file's clock. A first day before the file's gives a start below 0. */
export interface Window {
  readonly start?: number;
  readonly end?: number;
}

const AMOUNT = /^(-?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?) ?([a-z]*)$/i;

const LONGEST_DAYS = 200 * 365;
const LONGEST_TIME = 1e30;

/** The allowance keeps a rounding error, as from a change of unit, from moving a row across a bound. */
export function isPast(time: number, bound: number): boolean {
  return time > bound + 1e-12 * Math.abs(bound);
}

export function isDate(bound: Bound | undefined): boolean {
  return bound !== undefined && !amountIn(bound);
}

/** A time as `until` counts from the day in `since` and, like a time as `since`, otherwise from the file's start. */
export function windowOf({ since, until, untilFrom }: Bounds, clock: Clock): Window {
  const longest = clock.calendar ? LONGEST_DAYS : LONGEST_TIME;
  const start = since === undefined ? undefined : timeOf('since', since, clock);
  if (since !== undefined && start !== undefined && (start > longest || (start < 0 && !isDate(since))))
    throw boundError('since', since, `is ${start < 0 ? 'before' : 'too far past'} the start of the data`);
  if (until === undefined) return { start };

  const isRelative = untilFrom !== undefined && isDate(untilFrom) && !isDate(until);
  const end = timeOf('until', until, clock) + (isRelative ? timeOf('since', untilFrom, clock) : 0);
  if (end > (start ?? 0) && end <= longest) return { start, end };
  const where = end > longest ? 'too far past' : 'not after';
  throw boundError('until', until, `is ${where} the start of the data at ${placeOf(start ?? 0, clock)}`);
}

/** The history within a window, and where it lies on the file's clock. A count that a bound cuts in two is left out. */
export function observe(whole: History, { start, end }: Window): Required<Window> & { history: History } {
  const ended = end === undefined ? whole : endedAt(whole, end);
  if (!start) return { history: ended, start: 0, end: ended.end };
  const { from, history } = startedAt(ended, start);
  return { history: withTimes(history, (time) => Math.max(0, time - from)), start: from, end: ended.end };
}

export function noTimeAfter(since: Bound, end: number, clock: Clock): DataError {
  return boundError('since', since, `is not before the end of the data at ${placeOf(end, clock)}`);
}

function startedAt(history: History, start: number): { from: number; history: History } {
  if (history.kind === 'times')
    return {
      from: start,
      history: { ...history, times: history.times.filter((time) => isPast(time, start)) },
    };
  if (start < 0)
    return {
      from: start,
      history: { ...history, ends: [0, ...history.ends], counts: [0, ...history.counts] },
    };
  const over = history.ends.filter((end) => !isPast(end, start)).length;
  const isCut = isPast(start, history.ends[over - 1] ?? 0) && history.counts[over] > 0;
  const first = isCut ? over + 1 : over;
  return {
    from: isCut ? history.ends[over] : start,
    history: { ...history, ends: history.ends.slice(first), counts: history.counts.slice(first) },
  };
}

function placeOf(time: number, { calendar, unit }: Clock): string {
  if (calendar) return formatMoment(calendar.origin + Math.round(time * DAY));
  return unit && time > 0 ? formatTime(time, unit, 6) : `time ${formatTime(time, null, 6)}`;
}

function amountIn(bound: Bound): RegExpExecArray | null {
  const text = String(bound).trim();
  return text.length <= 40 ? AMOUNT.exec(text) : null;
}

function timeOf(option: Option, bound: Bound, clock: Clock): number {
  const amount = amountIn(bound);
  if (!amount) return timeOfDate(option, String(bound).trim(), clock);
  const [value, word] = [Number(amount[1]), amount[2]];
  const given = word === '' ? clock.bareUnit : timeUnitNamed(word.toLowerCase());
  const refuse = (message: string): DataError =>
    new DataError(`The value of ${option} ${message}`, undefined, { place: { option } });
  if (given === undefined) throw refuse(`ends in ${quoted(word)}, which is no unit of time.`);
  if (given && !clock.unit) throw refuse(`is in ${given}s, but the file's times have no unit. Set unit.`);
  return given && clock.unit ? convert(value, 'time', given, clock.unit) : value;
}

function timeOfDate(option: Option, text: string, { calendar, order = calendar?.order }: Clock): number {
  const readings = parseMoment(text);
  const candidates = new Set(
    (order === 'yearFirst' ? [readings.yearFirst] : [readings.dayFirst, readings.monthFirst]).filter(
      Number.isFinite,
    ),
  );
  if (candidates.size === 0)
    throw boundError(option, text, 'is neither a time nor a date such as 2024-01-31');
  if (!calendar)
    throw new DataError(
      `The value of ${option} is a date, but the file has none. Give a time, as the file's are.`,
      undefined,
      { place: { option } },
    );
  const moment = candidates.size === 1 ? [...candidates][0] : order && readings[order];
  if (moment === undefined || /^(\d{4}.\d\d?|\D+\d{4}|\d\d?.\d{4})$/.test(text))
    throw boundError(option, text, 'could mean more than one day. Write it as 2024-01-31');
  // The last day is observed to its end.
  return (moment - calendar.origin) / DAY + (option === 'until' && !text.includes(':') ? 1 : 0);
}

function boundError(option: Option, bound: Bound, complaint: string): DataError {
  const message = `The value of ${option}, ${quoted(String(bound).trim())}, ${complaint}.`;
  return new DataError(message, undefined, { place: { option } });
}
