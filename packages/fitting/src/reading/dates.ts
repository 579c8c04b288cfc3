import { counted } from '@rat/core';
import { choiceError, DataError } from '../data-error.js';
import { addLines, type DataWarning } from '../findings.js';
import type { DateOrder } from '../selection.js';
import { folded, quoted } from '../words.js';
import {
  DAY,
  HOUR,
  inAnyOrder,
  isMonthStart,
  MINUTE,
  momentOfNumber,
  parseDay,
  type Readings,
} from './calendar.js';
import { cellError, rowName, type Column, type Table } from './table.js';

const CLOCK =
  /(?:^|[t,]? ?|at )(?<![\d:])(\d\d?):(\d\d)(?::(\d\d)(?:[.,]\d+)?)? ?(?:(a|p|vor|nach)\.? ?m\.?)? ?(?:z|utc|gmt)? ?(?:([+-])(\d\d?):?(\d\d)?)?(?: ?\b(?:utc|gmt|msk|[a-z]{1,2}[sde]t|(?:hk|sg|br|ic|ar|ca|wa|ea|ph|pk|tr)t)\b)?/;

/** JavaScript and Java name the zone after its offset. */
const ZONE_NAME = /(?<=\d|z) ?(\([^\d()]+\)|\[[^\d[\]]+\])$/;

/** Chinese, Japanese and Korean put the half of the day before the time. */
const HALF_FIRST = /(?:(上午|午前|오전)|下午|午後|오후) ?(\d\d?:[\d:]+)$/;

/** Oracle and Finnish write 09.05.00 after the date. */
const DOTTED_CLOCK = /(?<=\d) (?:klo )?(\d\d?)\.(\d\d)\.(\d\d)(?=[., ]|$)/;

const LONGEST_DATE = 100;

const YEAR_LAST: readonly DateOrder[] = ['dayFirst', 'monthFirst'];

const YEAR_LAST_TEXT = /^\d\d?([/.-])\d\d?[/.-]\d\d/;

/** As a workbook's date cells are read, as a serial number, or as a spreadsheet shows dates: 01.03.2024, 01-Mar-24. */
const CONVERTED = /^(\d{4}-\d\d-\d\d( |$)|\d{5}([.,]|$)|\d\d?\.\d\d?\.\d\d|\d\d?[- ]\p{L}{3})/u;

/** Two in five dates have a day up to 12, so this many in a row are chance once in a hundred times. */
const FEWEST_SWAPPED = 5;

/** Swapping back gathers scattered dates. Over several years it may lengthen their span, but only a little. */
const LONGEST_STRETCH = 1.25;

/** A cell and its row, for a message. */
type CellIn = (index: number) => string;

interface Dates {
  readonly moments: readonly number[];
  /** Present where the spelling needed one. */
  readonly order?: DateOrder;
  readonly warnings: readonly DataWarning[];
}

/** The order of day and month is the one given, or else the only one under which every row is a date. */
export function readDates(table: Table, column: Column, given: DateOrder | undefined): Dates {
  const days = new Map<string, Readings>();
  const readings = column.cells.map((cell) => parseMoment(cell, days));
  const orders = given === 'yearFirst' ? [given] : YEAR_LAST;
  const bad = firstFailure(readings, ...orders);
  if (bad >= 0) {
    const isWeek = /-w\d\d$/i.test(column.cells[bad]);
    throw cellError(
      table,
      column,
      bad,
      isWeek ? 'is no week of that year by ISO 8601' : 'is not a date such as 2024-01-31',
    );
  }

  const cellIn: CellIn = (index) => `${quoted(column.cells[index])} in ${rowName(table, index)}`;
  const order = given === 'yearFirst' ? given : orderOfDayAndMonth(readings, given, cellIn);
  const moments = readings.map((reading) => reading[order ?? 'dayFirst']);
  if (!given) checkYearIsLast(readings, moments, order ?? 'dayFirst', cellIn);
  const mended = swappedBack(column.cells, readings, moments);
  if (!mended) return { moments, order, warnings: [] };
  const [typed, converted] = [mended.typed, mended.converted].map(cellIn);
  const message = `A spreadsheet seems to have swapped day and month in ${quoted(column.name)} where it could, as in ${converted}, and left the other dates as text, as ${typed}. They are swapped back. Check that, and then set dates to "${mended.order}".`;
  const fixes = [addLines({ kind: 'set', option: 'dates', value: mended.order })];
  return {
    moments: mended.moments,
    order,
    warnings: given ? [] : [{ code: 'rows-in-doubt', message, fixes }],
  };
}

/**
 * A spreadsheet that expects the month first makes 04/03/2024 the 3rd of April, and leaves 24/03/2024 as text.
 * So all the text has a day past 12, and none of the rest has. Undefined where the dates do not show that.
 */
function swappedBack(
  cells: readonly string[],
  readings: readonly Readings[],
  moments: readonly number[],
): { moments: number[]; order: DateOrder; typed: number; converted: number } | undefined {
  const typed = moments.findIndex((moment) => new Date(moment).getUTCDate() > 12);
  const separatorOf = (cell = ''): string | undefined => YEAR_LAST_TEXT.exec(cell)?.[1];
  const separator = separatorOf(cells[typed]);
  if (separator === undefined) return undefined;
  const isTyped = cells.map((cell) => separatorOf(cell) === separator);
  if (!cells.every((cell, i) => isTyped[i] || CONVERTED.test(cell))) return undefined;
  if (!moments.every((moment, i) => new Date(moment).getUTCDate() > 12 === isTyped[i])) return undefined;
  const swapped = moments.map((moment, i) => {
    const date = new Date(moment);
    return isTyped[i] ? moment : date.setUTCMonth(date.getUTCDate() - 1, date.getUTCMonth() + 1);
  });
  const moved = swapped.filter((moment, i) => moment !== moments[i]).length;
  if (moved === 0 || spanOf(swapped) >= (moved < FEWEST_SWAPPED ? 1 : LONGEST_STRETCH) * spanOf(moments))
    return undefined;
  const order = Number.isNaN(readings[typed].dayFirst) ? 'monthFirst' : 'dayFirst';
  return {
    moments: swapped,
    order,
    typed,
    converted: swapped.findIndex((moment, i) => moment !== moments[i]),
  };
}

/** Undefined where it makes no difference. */
function orderOfDayAndMonth(
  readings: readonly Readings[],
  given: DateOrder | undefined,
  cellIn: CellIn,
): DateOrder | undefined {
  const telling = readings.findIndex(({ dayFirst, monthFirst }) => dayFirst !== monthFirst);
  if (telling < 0) return undefined;
  const [notDayFirst, notMonthFirst] = YEAR_LAST.map((order) => firstFailure(readings, order));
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
      YEAR_LAST,
    );
  if (given && given !== order)
    throw choiceError(`${cellIn(firstFailure(readings, given))} is no date when read ${given}.`, 'dates', [
      order,
    ]);
  return order;
}

/** 24/03/15 is a date either way. Days that are taken for years give themselves away by scattering over decades. */
function checkYearIsLast(
  readings: readonly Readings[],
  moments: readonly number[],
  order: DateOrder,
  cellIn: CellIn,
): void {
  const others = readings.map(({ yearFirst }) => yearFirst);
  if (!(2 * spanOf(others) < spanOf(moments)) || moments.every(isMonthStart)) return;
  const telling = others.findIndex((moment, i) => moment !== moments[i]);
  const [long, short] = [moments, others].map((all) => counted(Math.round(spanOf(all) / DAY) + 1, 'day'));
  throw choiceError(
    `The year may come first in ${cellIn(telling)}: the dates then span ${short}, and otherwise ${long}.`,
    'dates',
    ['yearFirst', order],
  );
}

function spanOf(moments: readonly number[]): number {
  return moments.reduce((a, b) => Math.max(a, b)) - moments.reduce((a, b) => Math.min(a, b));
}

function firstFailure(readings: readonly Readings[], ...orders: DateOrder[]): number {
  const [one, other = one] = orders;
  return readings.findIndex((reading) => Number.isNaN(reading[one]) && Number.isNaN(reading[other]));
}

/** Whether a cell is spelt as a date. Bare numbers are not, though a column of dates may hold them. */
export function isSpeltAsDate(cell: string): boolean {
  return (
    !/^[\d\s]*[.,]?\d*$/.test(cell.slice(0, LONGEST_DATE)) &&
    Object.values(parseMoment(cell)).some(Number.isFinite)
  );
}

/** In seconds or milliseconds. */
export function isUnixTime(cell: string): boolean {
  return /^\d{9,13}(\.\d+)?$/.test(cell) && !Number.isNaN(momentOfNumber(Number(cell)));
}

export function isTimeOfDay(cell: string): boolean {
  const clock = cell.length <= LONGEST_DATE && CLOCK.exec(folded(cell));
  return !!clock && clock[0] === clock.input && Number(clock[1]) < 24 && !Number.isNaN(timeOfDay(clock));
}

/** A time with an offset is moved to UTC. One without is taken as written. */
export function parseMoment(cell: string, days = new Map<string, Readings>()): Readings {
  if (cell.length > LONGEST_DATE) return inAnyOrder(NaN);
  const text = respelt(/^[ -~]*$/.test(cell) ? cell.toLowerCase() : folded(cell));
  if (/^(\d{5}|\d{9,13})([.,]\d+)?$/.test(text))
    return inAnyOrder(momentOfNumber(Number(text.replace(',', '.'))));

  const clock = CLOCK.exec(text);
  const dayText = clock ? text.replace(clock[0], ' ').trim() : text;
  let day = days.get(dayText);
  if (!day) days.set(dayText, (day = parseDay(dayText)));
  const time = clock ? timeOfDay(clock) : 0;
  return {
    dayFirst: day.dayFirst + time,
    monthFirst: day.monthFirst + time,
    yearFirst: day.yearFirst + time,
  };
}

/** Brings the rarer spellings of a moment to the usual ones. */
function respelt(text: string): string {
  if (/^[\d\-:.tz]*$/.test(text)) return text;
  return text
    .replace(/^\/date\((\d+)([+-]\d{4})?\)\/$/, '$1')
    .replace(ZONE_NAME, '')
    .replace(DOTTED_CLOCK, ' $1:$2:$3')
    .replace(
      HALF_FIRST,
      (_, morning: string | undefined, time: string) => `${time} ${morning ? 'am' : 'pm'}`,
    );
}

function timeOfDay(clock: readonly (string | undefined)[]): number {
  const [, hours, minutes, seconds, half, sign, offsetHours, offsetMinutes] = clock;
  const [hour, minute, second] = [Number(hours), Number(minutes), Number(seconds ?? 0)];
  if (hour > (half ? 12 : 24) || minute > 59 || second > 60) return NaN;
  const offset =
    (sign === '-' ? -1 : 1) * (Number(offsetHours ?? 0) * HOUR + Number(offsetMinutes ?? 0) * MINUTE);
  return (
    (half ? (hour % 12) + (half === 'p' || half === 'nach' ? 12 : 0) : hour) * HOUR +
    minute * MINUTE +
    second * 1000 -
    offset
  );
}
