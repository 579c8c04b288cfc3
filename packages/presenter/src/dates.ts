import { utcDateOf, type Day, type DayRange } from '@rat/core';

// Spelt out here, as Intl takes longer to load than a small model takes to solve, and differs between platforms.
const WEEKDAYS = ['Sun', 'Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat'];
const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'];

/** "Fri 26 Feb 2027" */
export function formatDay(day: Day): string {
  return `${WEEKDAYS[utcDateOf(day).getUTCDay()]} ${formatDate(day)}`;
}

/** "26 Feb 2027" */
export function formatDate(day: Day): string {
  return `${formatDayOfYear(day)} ${yearOf(day)}`;
}

/** "26 Feb" */
export function formatDayOfYear(day: Day): string {
  return `${utcDateOf(day).getUTCDate()} ${monthOf(day)}`;
}

/** "Fri 26 Feb" */
export function formatWeekday(day: Day): string {
  return `${WEEKDAYS[utcDateOf(day).getUTCDay()]} ${formatDayOfYear(day)}`;
}

/** "Feb 2027" */
export function formatMonth(day: Day): string {
  return `${monthOf(day)} ${yearOf(day)}`;
}

/** "4 Jan to 26 Feb 2027", "28 Dec 2026 to 8 Jan 2027", or a single date. */
export function formatDayRange({ from, to }: DayRange): string {
  if (from === to) return formatDate(to);
  return `${yearOf(from) === yearOf(to) ? formatDayOfYear(from) : formatDate(from)} to ${formatDate(to)}`;
}

/** "4 Jan to 26 Feb", or a single day, where the year is plain from what stands around it. */
export function formatDaysOfYear({ from, to }: DayRange): string {
  return [...new Set([from, to])].map(formatDayOfYear).join(' to ');
}

function monthOf(day: Day): string {
  return MONTHS[utcDateOf(day).getUTCMonth()];
}

function yearOf(day: Day): number {
  return utcDateOf(day).getUTCFullYear();
}
