import { choiceError, DataError } from '../data-error.js';
import { folded, quoted } from '../words.js';
import { eitherWay, HOUR, MINUTE, momentOfNumber, parseDay, type Readings } from './calendar.js';
import type { DateOrder } from './options.js';
import { cellError, rowName, type Column, type Table } from './table.js';

const CLOCK =
  /(?:^|[t,]? ?|at )(?<![\d:])(\d\d?):(\d\d)(?::(\d\d)(?:[.,]\d+)?)? ?(?:([ap])\.? ?m\.?)? ?(?:z|utc|gmt)? ?(?:([+-])(\d\d?):?(\d\d)?)?(?: ?\b(?:utc|gmt|[a-z]{1,2}[sde]t)\b)?/;

const LONGEST_DATE = 60;

interface Dates {
  readonly moments: readonly number[];
  /** Present where the spelling needed one. */
  readonly order?: DateOrder;
}

/** The order of day and month is the one given, or else the only one under which every row is a date. */
export function readDates(table: Table, column: Column, given: DateOrder | undefined): Dates {
  const days = new Map<string, Readings>();
  const readings = column.cells.map((cell) => parseMoment(cell, days));
  const firstFailure = (...orders: DateOrder[]): number =>
    readings.findIndex((reading) => orders.every((order) => Number.isNaN(reading[order])));
  const bad = firstFailure('dayFirst', 'monthFirst');
  if (bad >= 0) throw cellError(table, column, bad, 'is not a date such as 2024-01-31');

  const telling = readings.findIndex(({ dayFirst, monthFirst }) => dayFirst !== monthFirst);
  if (telling < 0) return { moments: readings.map(({ dayFirst }) => dayFirst) };
  const cellIn = (index: number): string => `${quoted(column.cells[index])} in ${rowName(table, index)}`;
  const [notDayFirst, notMonthFirst] = [firstFailure('dayFirst'), firstFailure('monthFirst')];
  if (notDayFirst >= 0 && notMonthFirst >= 0)
    throw new DataError(
      `The dates contradict each other: ${cellIn(notMonthFirst)} has the day first, and ${cellIn(notDayFirst)} the month. Write them all as 2024-01-31.`,
    );
  const shown = notDayFirst >= 0 ? 'monthFirst' : notMonthFirst >= 0 ? 'dayFirst' : undefined;
  const order = shown ?? given;
  if (!order)
    throw choiceError(
      `Day and month are ambiguous in ${cellIn(telling)}, and no other row settles it.`,
      'dates',
      ['dayFirst', 'monthFirst'],
    );
  if (given && given !== order)
    throw choiceError(`${cellIn(firstFailure(given))} is no date when read ${given}.`, 'dates', [order]);
  return { moments: readings.map((reading) => reading[order]), order };
}

/** Whether a cell is spelt as a date. Bare numbers are not, though a column of dates may hold them. */
export function isSpeltAsDate(cell: string): boolean {
  return (
    !/^[\d\s]*[.,]?\d*$/.test(cell.slice(0, LONGEST_DATE)) &&
    Object.values(parseMoment(cell)).some(Number.isFinite)
  );
}

/** A time with an offset is moved to UTC. One without is taken as written. */
export function parseMoment(cell: string, days = new Map<string, Readings>()): Readings {
  if (cell.length > LONGEST_DATE) return eitherWay(NaN);
  const text = /^[ -~]*$/.test(cell) ? cell.toLowerCase() : folded(cell);
  if (/^(\d{5}|\d{9,13})([.,]\d+)?$/.test(text))
    return eitherWay(momentOfNumber(Number(text.replace(',', '.'))));

  const clock = CLOCK.exec(text);
  const dayText = clock ? text.replace(clock[0], ' ').trim() : text;
  const day = days.get(dayText) ?? parseDay(dayText);
  days.set(dayText, day);
  const time = clock ? timeOfDay(clock) : 0;
  return { dayFirst: day.dayFirst + time, monthFirst: day.monthFirst + time };
}

function timeOfDay(clock: readonly (string | undefined)[]): number {
  const [, hours, minutes, seconds, half, sign, offsetHours, offsetMinutes] = clock;
  const [hour, minute, second] = [hours, minutes, seconds].map((digits) => Number(digits ?? 0));
  if (hour > (half ? 12 : 24) || minute > 59 || second > 60) return NaN;
  const offset =
    (sign === '-' ? -1 : 1) * (Number(offsetHours ?? 0) * HOUR + Number(offsetMinutes ?? 0) * MINUTE);
  return (
    (half ? (hour % 12) + (half === 'p' ? 12 : 0) : hour) * HOUR + minute * MINUTE + second * 1000 - offset
  );
}
