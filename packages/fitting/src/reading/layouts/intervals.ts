import type { TimeUnit } from '@rat/core';
import { differences, runningSums } from '../../arithmetic.js';
import { quoted } from '../../words.js';
import { DAY } from '../calendar.js';
import { readDates } from '../dates.js';
import { readTimes } from '../numbers.js';
import type { DateOrder } from '../options.js';
import { columnOf, type Column, type Table } from '../table.js';
import { checkAscending, type Interpretation } from './interpretation.js';
import { isNumbering } from './roles.js';

/** The stretch of time that each row of counts stands for. */
export interface Intervals extends Pick<Interpretation, 'calendar'> {
  /** In the order of time. */
  readonly ends: readonly number[];
  /** Present where each row lasts this long, and need not reach back to the row before. */
  readonly length?: number;
  /** Whether the file has the newest row first. */
  readonly isReversed?: boolean;
  readonly unit: TimeUnit | null;
  readonly how: string;
}

export function readIntervals(table: Table, isCumulative: boolean, dates: DateOrder | undefined): Intervals {
  const time = columnOf(table, 'failureTime', 'time');
  const length = columnOf(table, 'length', 'gap');
  // Beside each interval's length, a column such as "Week" only numbers the rows.
  if (time && !(length && isNumbering(time.cells))) return fromTimes(table, time);
  if (length) return fromLengths(length, readTimes(table, length));
  const date = columnOf(table, 'date', 'created');
  if (date) return fromDates(table, date, isCumulative, dates);
  return {
    ends: table.rows.map((_, i) => i + 1),
    unit: null,
    how: 'with each row one unit of time, as no column gives times',
  };
}

function fromTimes(table: Table, column: Column): Intervals {
  const times = readTimes(table, column);
  const steps = differences(times).slice(1);
  const name = quoted(column.name);
  const unit = column.unit?.name ?? null;

  if (areLengths(table, column, steps)) return fromLengths(column, times);

  checkAscending(
    table,
    column,
    times,
    'Time runs backwards',
    ', or name the column "Duration" if it holds the lengths of intervals',
  );
  // Day 0, 1, 2 or week 23, 24, 25 are names of periods, and testing began with the first.
  const isNumbered = /^(test )?(day|week|month|year|hour|sprint|iteration|interval|period)\b/i.test(
    column.name,
  );
  if (isNumbered && times[0] !== 1 && steps.every((step) => step === 1))
    return {
      ends: times.map((_, i) => i + 1),
      unit,
      how: `with one period for each ${name}, starting at ${times[0]}`,
    };
  return { ends: times, unit, how: `with each interval's end in ${name}` };
}

/** Rsrat's "time", and perhaps "Hours", is each interval's length. Ends with a slip in them still mostly rise. */
function areLengths(table: Table, { name }: Column, steps: readonly number[]): boolean {
  const mostly = (sign: number): boolean =>
    steps.filter((step) => Math.sign(step) === sign).length >= 0.75 * steps.length;
  if (mostly(1)) return false;
  if (steps.every((step) => step === 0)) return true;
  if (/^time$/i.test(name)) return table.columns.some((column) => /^faults?$/i.test(column.name));
  return /(hours|days|minutes|weeks)\b/i.test(name) && !/cum|total|elapsed|time/i.test(name) && !mostly(-1);
}

function fromLengths(column: Column, lengths: readonly number[]): Intervals {
  const how = `with each interval's length in ${quoted(column.name)}`;
  return { ends: runningSums(lengths), unit: column.unit?.name ?? null, how };
}

function fromDates(
  table: Table,
  column: Column,
  isCumulative: boolean,
  given: DateOrder | undefined,
): Intervals {
  const { moments: written, order } = readDates(table, column, given);
  const isReversed = written[0] > written[written.length - 1];
  checkAscending(
    table,
    column,
    isReversed ? written.map((moment) => -moment) : written,
    'Time runs backwards',
  );
  const moments = isReversed ? written.toReversed() : written;
  const distinct = [...new Set(moments)];
  const steps = differences(distinct).slice(1);
  const name = quoted(column.name);
  const intervals = (origin: number, ends: readonly number[], how: string): Intervals => ({
    ends: ends.map((end) => (end - origin) / DAY),
    isReversed,
    unit: 'day',
    how,
    calendar: { origin, order },
  });

  const areDays = moments.every((moment) => moment % DAY === 0);
  const dayEnds = moments.map((moment) => moment + (areDays ? DAY : 0));
  if (steps.length === 0 || (areDays && steps.includes(DAY) && !isCumulative))
    return {
      ...intervals(
        moments[0],
        moments.map((moment) => moment + DAY),
        `with each row one day, named in ${name}`,
      ),
      length: 1,
    };

  const isMonthStart = (moment: number): boolean => new Date(moment).getUTCDate() === 1;
  const areStarts =
    /start|begin|commenc|\bof\b/i.test(column.name) || (areDays && moments.every(isMonthStart));
  const areMonthEnds = areDays && dayEnds.every(isMonthStart);
  if (!areStarts && (isCumulative || areMonthEnds || /end/i.test(column.name))) {
    const origin = areMonthEnds ? monthsOn(dayEnds[0], -steps[0]) : dayEnds[0] - steps[0];
    return intervals(
      origin,
      dayEnds,
      `with each interval's last day in ${name} and the first as long as the second`,
    );
  }
  const [last, lastStep] = [distinct[distinct.length - 1], steps[steps.length - 1]];
  const finish = areDays && moments.every(isMonthStart) ? monthsOn(last, lastStep) : last + lastStep;
  const next = new Map(distinct.map((moment, i) => [moment, distinct.at(i + 1)]));
  const ends = moments.map((moment) => next.get(moment) ?? finish);
  return intervals(
    moments[0],
    ends,
    `with each interval's start in ${name} and the last as long as the one before`,
  );
}

/** Moves the first of a month by the whole number of months that is nearest to `distance`. */
function monthsOn(moment: number, distance: number): number {
  const date = new Date(moment);
  return date.setUTCMonth(date.getUTCMonth() + Math.round(distance / (30.4 * DAY)));
}
