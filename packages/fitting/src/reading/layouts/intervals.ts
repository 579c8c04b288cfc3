import type { TimeUnit } from '@rat/core';
import { differences, runningSums } from '../../arithmetic.js';
import type { DateOrder } from '../../selection.js';
import { quoted } from '../../words.js';
import { DAY } from '../calendar.js';
import { readDates } from '../dates.js';
import { readTimes, roughNumber } from '../numbers.js';
import { columnOf, hasRole, rearranged, unknownColumns, type Column, type Table } from '../table.js';
import { periodsOf } from './dated-intervals.js';
import { checkAscending, type Interpretation } from './interpretation.js';
import { periodOf } from './periods.js';
import { isNumbering } from './roles.js';
import { columnError, isDerived, type ColumnLine } from './suggestions.js';

/** The stretch of time that each row of counts stands for. */
export interface Intervals extends Pick<Interpretation, 'calendar' | 'isUnitCertain' | 'warnings'> {
  readonly ends: readonly number[];
  /** Present where each row lasts this long, and need not reach back to the row before. */
  readonly length?: number;
  readonly unit: TimeUnit | null;
  readonly how: string;
}

/** Reports often put the newest date first. */
export function oldestFirst(table: Table, dates: DateOrder | undefined): Table {
  const date = !columnOf(table, 'failureTime', 'time', 'length', 'gap') && columnOf(table, 'date', 'created');
  if (!date) return table;
  const { moments } = readDates(table, date, dates);
  return moments[0] > moments[moments.length - 1] ? rearranged(table, (rows) => rows.toReversed()) : table;
}

/** The counts of several components, each in a block of its own, are added up interval by interval. */
export function inOrderOfTime(table: Table, dates: DateOrder | undefined): Table {
  const [time, date] = [columnOf(table, 'failureTime', 'time'), columnOf(table, 'date', 'created')];
  const times = time ? readTimes(table, time) : date && readDates(table, date, dates).moments;
  if (!times || hasRole(table, 'length', 'gap')) return table;
  const order = [...times.keys()].sort((a, b) => times[a] - times[b]);
  return rearranged(table, (rows) => order.map((i) => rows[i]));
}

export function readIntervals(table: Table, isCumulative: boolean, dates: DateOrder | undefined): Intervals {
  const time = columnOf(table, 'failureTime', 'time');
  const length = columnOf(table, 'length', 'gap');
  // Beside each interval's length, a column such as "Week" only numbers the rows.
  if (time && !(length && isNumbering(time.cells))) return fromTimes(table, time);
  if (length) return fromLengths(length, readTimes(table, length));
  const date = columnOf(table, 'date', 'created');
  if (date) return fromDates(table, date, isCumulative, dates);
  if (!hasRole(table, 'effort')) checkNoTimes(table);
  return {
    ends: table.rows.map((_, i) => i + 1),
    unit: null,
    how: 'with each row one unit of time, as no column gives times',
  };
}

/** Rows are not taken to be one unit apart while a column of an unknown name rises as their times would. */
function checkNoTimes(table: Table): void {
  const suspects = unknownColumns(table).filter(({ cells }) => {
    const steps = differences(cells.map(roughNumber)).slice(1);
    return steps.length > 1 && steps.every((step) => step > 0) && steps.some((step) => step !== 1);
  });
  // Of a start and an end, the end comes last.
  const lines = suspects
    .filter(({ name }) => !isDerived(name))
    .map(({ name }): ColumnLine => ({ kind: 'column', role: 'time', header: name }))
    .reverse();
  if (lines.length > 0)
    throw columnError(`No column is known to give times, but ${quoted(lines[0].header)} may.`, lines);
}

function fromTimes(table: Table, column: Column): Intervals {
  const times = readTimes(table, column);
  const steps = differences(times).slice(1);
  if (areLengths(table, column, steps)) return fromLengths(column, times);
  const advice = ', or name the column "Duration" if it holds the lengths of intervals';
  checkAscending(table, column, times, 'Time runs backwards', advice);

  // Day 0, 1, 2 or week 23, 24, 25 are names of periods, and testing began with the first.
  const rises = steps.filter((step) => step > 0);
  const isNumbered = !!periodOf(column) && rises.filter((step) => step === 1).length > rises.length / 2;
  const before = isNumbered ? times[0] - 1 : firstStart(table, times);
  const name = quoted(column.name);
  const since = before === 0 ? '' : `, counted from ${before}`;
  const how =
    isNumbered && before !== 0
      ? `with testing starting in ${name} ${times[0]}`
      : `with each interval's end in ${name}${since}`;
  return { ends: times.map((time) => time - before), ...unitOf(column), how };
}

/** 0, unless a column of starts follows the ends: at once, or 1 later as in "days 1 to 7, 8 to 14". */
function firstStart(table: Table, ends: readonly number[]): number {
  const column = unknownColumns(table).find(({ name }) =>
    /^((interval|period) )?(start|from|begin)\b/i.test(name),
  );
  const starts = column?.cells.map(roughNumber) ?? [];
  const lag = [0, 1].find(
    (step) => starts.length > 1 && starts.every((start, i) => i === 0 || start === ends[i - 1] + step),
  );
  return lag !== undefined && starts[0] >= lag && starts[0] - lag < ends[0] ? starts[0] - lag : 0;
}

/** Rsrat's "time", and perhaps "Hours", is each interval's length. Ends with a slip in them still mostly rise. */
function areLengths(table: Table, { name }: Column, steps: readonly number[]): boolean {
  const mostly = (sign: number): boolean =>
    steps.filter((step) => Math.sign(step) === sign).length >= 0.75 * steps.length;
  if (mostly(1)) return false;
  if (steps.every((step) => step === 0)) return true;
  // An end is repeated for each component.
  if (hasRole(table, 'component') && steps.every((step) => step >= 0)) return false;
  if (/^time$/i.test(name)) return table.columns.some((column) => /^faults?$/i.test(column.name));
  return /(hours|days|minutes|weeks)\b/i.test(name) && !/cum|total|elapsed|time/i.test(name) && !mostly(-1);
}

function fromLengths(column: Column, lengths: readonly number[]): Intervals {
  const how = `with each interval's length in ${quoted(column.name)}`;
  return { ends: runningSums(lengths), ...unitOf(column), how };
}

function unitOf({ unit, durations }: Column): Pick<Intervals, 'unit' | 'isUnitCertain'> {
  return { unit: unit?.name ?? null, isUnitCertain: !!durations };
}

function fromDates(
  table: Table,
  column: Column,
  isCumulative: boolean,
  given: DateOrder | undefined,
): Intervals {
  const { moments, order, warnings } = readDates(table, column, given);
  checkAscending(table, column, moments, 'Time runs backwards');
  const { origin, ends, areDays, how } = periodsOf(column, moments, isCumulative);
  const days = ends.map((end) => (end - origin) / DAY);
  return {
    ends: days,
    length: areDays ? 1 : undefined,
    unit: 'day',
    how,
    calendar: { origin, order },
    warnings,
  };
}
