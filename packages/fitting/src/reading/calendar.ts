import { folded } from '../words.js';
import type { DateOrder } from './options.js';

/** Moments are milliseconds since 1970 on the UTC clock, so nothing depends on the machine's time zone. */
export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

/** A date outside these years is a slip, or a placeholder for none. */
const [FIRST_YEAR, LAST_YEAR] = [1950, 2150];

/** A spreadsheet's day 0. */
const SERIAL_EPOCH = Date.UTC(1899, 11, 30);

const MONTH_LANGUAGES = ['de', 'fr', 'es', 'it', 'pt', 'nl'];
const ENGLISH_MONTHS =
  'january february march april may june july august september october november december'.split(' ');
let foreignMonths: string[][] | undefined;

/** The start of a written day under each order of day and month. NaN under an order in which it is no date. */
export type Readings = Readonly<Record<DateOrder, number>>;

/** Takes a date without its time of day, in lower case. */
export function parseDay(text: string): Readings {
  const byOrder = /^(\d\d?)(?:\/(\d\d?)\/(\d\d|\d{4})|-(\d\d?)-(\d{4}))$/.exec(text)?.filter((part) => part);
  if (!byOrder) return eitherWay(parseUnambiguous(text));
  const [, first, second, year] = byOrder;
  return { dayFirst: dayOf(year, Number(second), first), monthFirst: dayOf(year, Number(first), second) };
}

export function eitherWay(moment: number): Readings {
  return { dayFirst: moment, monthFirst: moment };
}

/** A moment stored as a number: a spreadsheet's serial number, or Unix time in seconds or milliseconds. */
export function momentOfNumber(value: number): number {
  if (value >= 25_000 && value < 90_000) return serialMoment(value);
  if (value >= 3e8 && value < 5e9) return value * 1000;
  return value >= 3e11 && value < 5e12 ? value : NaN;
}

/** What a spreadsheet shows for a number that is styled as a date or a clock time. */
export function serialDate(serial: number): string {
  const date = new Date(serialMoment(serial));
  if (Number.isNaN(date.getTime())) return '#####';
  return serial < 1 ? date.toISOString().slice(11, 19) : formatMoment(date.getTime());
}

export function formatMoment(moment: number): string {
  return new Date(moment).toISOString().slice(0, 19).replace('T00:00:00', '').replace('T', ' ');
}

function serialMoment(serial: number): number {
  return SERIAL_EPOCH + Math.round((serial * DAY) / 1000) * 1000;
}

function parseUnambiguous(text: string): number {
  const yearFirst = /^(\d{4})(?:[-/.年] ?(\d\d?)(?:[-/.月] ?(\d\d?)[日.]?|月)?|(\d\d)(\d\d))$/.exec(text);
  if (yearFirst) {
    const [, year, month, day = '1'] = yearFirst.filter((part) => part);
    return dayOf(year, Number(month), day);
  }
  // No country that writes dots puts the month first.
  const dotted = /^(\d\d?)\. ?(\d\d?)\. ?(\d\d|\d{4})$/.exec(text);
  if (dotted) return dayOf(dotted[3], Number(dotted[2]), dotted[1]);
  const month = /^(\d\d?)[-/](\d{4})$/.exec(text);
  if (month) return dayOf(month[2], Number(month[1]), '1');
  const week = /^(\d{4})-?w(\d\d)$/.exec(text);
  if (!week) return parseWithMonthName(text);
  const fourth = dayOf(week[1], 1, '4');
  return fourth + (7 * (Number(week[2]) - 1) - ((new Date(fourth).getUTCDay() + 6) % 7)) * DAY;
}

/** 03/Jan/24, Wed 3rd January 2024, Jan 3, 2024, 2024-Jan-03, and January 2024 for its first day. */
function parseWithMonthName(text: string): number {
  const numbers = text.match(/\d+/g) ?? [];
  const month = (text.match(/\p{L}{3,}/gu) ?? []).map(monthNamed).findLast((number) => number > 0);
  const [first = '', second = ''] = numbers;
  if (!month || numbers.length > 2) return NaN;
  if (first.length === 4) return dayOf(first, month, second || '1');
  return dayOf(second, month, first);
}

/** From 1; 0 where the word begins no month's name. */
function monthNamed(word: string): number {
  const within = (months: readonly string[]): number => months.findIndex((name) => name.startsWith(word)) + 1;
  if (within(ENGLISH_MONTHS) > 0) return within(ENGLISH_MONTHS);
  foreignMonths ??= MONTH_LANGUAGES.map((language) => {
    const format = new Intl.DateTimeFormat(language, { month: 'long', timeZone: 'UTC' });
    return ENGLISH_MONTHS.map((_, month) => folded(format.format(Date.UTC(2000, month))));
  });
  return foreignMonths.map(within).find((month) => month > 0) ?? 0;
}

function dayOf(yearDigits: string, month: number, dayDigits: string): number {
  const [written, day] = [Number(yearDigits), Number(dayDigits)];
  const year = yearDigits.length === 2 ? written + (written < 69 ? 2000 : 1900) : written;
  const date = new Date(Date.UTC(year, month - 1, day));
  const exists = date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
  return exists && year >= FIRST_YEAR && year <= LAST_YEAR ? date.getTime() : NaN;
}
