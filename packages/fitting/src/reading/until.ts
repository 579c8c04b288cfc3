import { convert, timeUnitNamed, type TimeUnit } from '@rat/core';
import { DataError } from '../data-error.js';
import { quoted } from '../words.js';
import { DAY, formatMoment } from './calendar.js';
import { parseMoment } from './dates.js';
import type { Interpretation } from './layouts/interpretation.js';
import type { DateOrder } from './options.js';

const AMOUNT = /^(-?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?) ?([a-z]*)$/i;

interface Clock extends Pick<Interpretation, 'calendar'> {
  readonly unit: TimeUnit | null;
  /** What a bare number is in. */
  readonly bareUnit: TimeUnit | null;
  readonly order?: DateOrder;
}

/** Where `until` lies on the history's clock. */
export function resolveUntil(until: number | string, clock: Clock): number {
  const text = String(until).trim();
  const amount = text.length <= 40 && AMOUNT.exec(text);
  const end = amount ? fromAmount(Number(amount[1]), amount[2], clock) : fromDate(text, clock);
  const longest = clock.calendar ? 200 * 365 : 1e30;
  if (end > 0 && end <= longest) return end;
  const start = clock.calendar ? formatMoment(clock.calendar.origin) : 'time 0';
  const where = end > 0 ? 'too far past' : 'not after';
  throw new DataError(`The value of until, ${quoted(text)}, is ${where} the start of the data at ${start}.`);
}

function fromAmount(value: number, word: string, { unit, bareUnit }: Clock): number {
  const given = word === '' ? bareUnit : timeUnitNamed(word.toLowerCase());
  if (given === undefined)
    throw new DataError(`The value of until ends in ${quoted(word)}, which is no unit of time.`);
  if (given && !unit)
    throw new DataError(`The value of until is in ${given}s, but the file's times have no unit. Set unit.`);
  return given && unit ? convert(value, 'time', given, unit) : value;
}

function fromDate(text: string, { calendar, order = calendar?.order }: Clock): number {
  const readings = parseMoment(text);
  const candidates = new Set(
    (order === 'yearFirst' ? [readings.yearFirst] : [readings.dayFirst, readings.monthFirst]).filter(
      Number.isFinite,
    ),
  );
  if (candidates.size === 0)
    throw new DataError(
      `The value of until, ${quoted(text)}, is neither a time nor a date such as 2024-01-31.`,
    );
  if (!calendar)
    throw new DataError(
      "The value of until is a date, but the file has none. Give a time, as the file's are.",
    );
  const moment = candidates.size === 1 ? [...candidates][0] : order && readings[order];
  if (moment === undefined || /^(\d{4}.\d\d?|\D+\d{4}|\d\d?.\d{4})$/.test(text))
    throw new DataError(
      `The value of until, ${quoted(text)}, could mean more than one day. Write it as 2024-01-31.`,
    );
  // A day is observed to its end.
  return (moment - calendar.origin) / DAY + (text.includes(':') ? 0 : 1);
}
