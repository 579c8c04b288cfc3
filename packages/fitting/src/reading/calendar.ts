import type { DateOrder } from '../selection.js';
import { monthNamed } from './months.js';

/** Moments are milliseconds since 1970 on the UTC clock, so nothing depends on the machine's time zone. */
export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

/** A date outside these years is a slip, or a placeholder for none. */
const [FIRST_YEAR, LAST_YEAR] = [1950, 2150];

/** A spreadsheet's day 0. */
const SERIAL_EPOCH = Date.UTC(1899, 11, 30);

/** The start of a written day under each order of day and month. NaN under an order in which it is no date. */
export type Readings = Readonly<Record<DateOrder, number>>;

/** Takes a date without its time of day, in lower case. */
export function parseDay(text: string): Readings {
  const yearFirst = parseShortYearFirst(text);
  const byOrder = /^(\d\d?)([/-])(\d\d?)\2(\d\d|\d{4})$/.exec(text);
  if (!byOrder) {
    const day = parseUnambiguous(text);
    return { dayFirst: day, monthFirst: day, yearFirst: yearFirst ?? day };
  }
  const [, first, , second, year] = byOrder;
  const [dayFirst, monthFirst] = [dayOf(year, Number(second), first), dayOf(year, Number(first), second)];
  return { dayFirst, monthFirst, yearFirst: yearFirst ?? NaN };
}

export function inAnyOrder(moment: number): Readings {
  return { dayFirst: moment, monthFirst: moment, yearFirst: moment };
}

/** Whether a moment is the midnight with which a month begins. */
export function isMonthStart(moment: number): boolean {
  return moment % DAY === 0 && new Date(moment).getUTCDate() === 1;
}

/** A moment stored as a number: a spreadsheet's serial number, or Unix time in seconds or milliseconds. */
export function momentOfNumber(value: number): number {
  if (value >= 25_000 && value < 90_000) return serialMoment(value);
  if (value >= 3e8 && value < 5e9) return value * 1000;
  return value >= 3e11 && value < 5e12 ? value : NaN;
}

/** What a spreadsheet shows for a number that is styled as a date. */
export function serialDate(serial: number): string {
  const moment = new Date(serialMoment(serial)).getTime();
  return Number.isNaN(moment) ? '#####' : formatMoment(moment);
}

/** A number of days as hours, minutes and seconds, such as 36:00:00. */
export function serialDuration(serial: number): string {
  const length = Math.round(Math.abs(serial) * DAY);
  const rest = new Date(length % HOUR).toISOString().slice(13, 23).replace('.000', '');
  return `${serial < 0 ? '-' : ''}${Math.floor(length / HOUR)}${rest}`;
}

export function formatMoment(moment: number): string {
  return new Date(moment).toISOString().slice(0, 19).replace('T00:00:00', '').replace('T', ' ');
}

function serialMoment(serial: number): number {
  return SERIAL_EPOCH + Math.round((serial * DAY) / 1000) * 1000;
}

/** 24/03/15 or 24/Mar/15 as the 15th of March. Undefined for a spelling that cannot be read so. */
function parseShortYearFirst(text: string): number | undefined {
  const parts = /^(\d\d)[-/.] ?(\d\d?|\p{L}{3,})\.?[-/.] ?(\d\d?)\.?$/u.exec(text);
  return parts ? dayOf(parts[1], Number(parts[2]) || monthNamed(parts[2]), parts[3]) : undefined;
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
  return week ? mondayOf(week[1], Number(week[2])) : parseWithMonthName(text);
}

/** By ISO 8601, week 1 holds the 4th of January, and a week is of the year in which its Thursday is. */
function mondayOf(year: string, week: number): number {
  const fourth = dayOf(year, 1, '4');
  const monday = fourth + (7 * (week - 1) - ((new Date(fourth).getUTCDay() + 6) % 7)) * DAY;
  return new Date(monday + 3 * DAY).getUTCFullYear() === Number(year) ? monday : NaN;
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

function dayOf(yearDigits: string, month: number, dayDigits: string): number {
  const [written, day] = [Number(yearDigits), Number(dayDigits)];
  const year = yearDigits.length === 2 ? written + (written < 69 ? 2000 : 1900) : written;
  const date = new Date(Date.UTC(year, month - 1, day));
  const exists = date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
  return exists && year >= FIRST_YEAR && year <= LAST_YEAR ? date.getTime() : NaN;
}
