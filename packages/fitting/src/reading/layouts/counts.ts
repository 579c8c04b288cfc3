import { differences } from '../../arithmetic.js';
import { choiceError, DataError } from '../../data-error.js';
import { addLines } from '../../findings.js';
import type { DateOrder } from '../../selection.js';
import { quoted } from '../../words.js';
import { readCounts } from '../numbers.js';
import { columnOf, rowName, type Column, type Table } from '../table.js';
import { checkAgreement } from './agreement.js';
import { checkAscending, type Interpretation } from './interpretation.js';
import { readIntervals, type Intervals } from './intervals.js';

const MAY_BE_CUMULATIVE =
  'The counts never fall: if they are running totals, set layout to "cumulativeCounts".';

interface Setting {
  readonly isDetected: boolean;
  readonly dates?: DateOrder;
  /** The other rows count as time without a failure. */
  readonly isWanted: (row: number) => boolean;
}

export function readIntervalCounts(
  table: Table,
  column: Column,
  { isDetected, dates, isWanted }: Setting,
): Interpretation {
  const intervals = readIntervals(table, false, dates);
  const counts = readCounts(table, column);
  const totals = isDetected && columnOf(table, 'cumulative');
  if (totals)
    checkAgreement(
      table,
      { column, values: counts, layout: 'counts' },
      { column: totals, values: readCounts(table, totals), layout: 'cumulativeCounts' },
    );

  // In Rsrat's general form, an indicator of 1 is one more failure, at the interval's very end.
  const indicator = columnOf(table, 'indicator');
  const extras = indicator ? readCounts(table, indicator) : [];
  if (indicator && isDetected && extras.includes(1)) {
    const cause = `In ${rowName(table, extras.indexOf(1))}, ${quoted(indicator.name)} marks a failure at a known time, while ${quoted(column.name)} counts failures per interval. The two can only be fitted together as counts.`;
    throw choiceError(cause, 'layout', ['counts']);
  }
  const all = counts.map((count, i) => (isWanted(i) ? count + (extras.at(i) ?? 0) : 0));
  const read = byInterval(table, intervals, all, `failure counts, from ${quoted(column.name)}`);
  if (!isDetected || totals || column.isNamed || !looksCumulative(all)) return read;
  const fixes = ['cumulativeCounts', 'counts'].map((value) =>
    addLines({ kind: 'set', option: 'layout', value }),
  );
  return {
    ...read,
    notes: [MAY_BE_CUMULATIVE],
    warnings: [{ code: 'rows-in-doubt', message: MAY_BE_CUMULATIVE, fixes }],
  };
}

export function readCumulativeCounts(
  table: Table,
  column: Column,
  { dates, isWanted }: Setting,
): Interpretation {
  const totals = readCounts(table, column);
  const advice = ', or set layout to "counts" if these are counts per interval';
  checkAscending(table, column, totals, 'The cumulative count falls', advice);
  return byInterval(
    table,
    readIntervals(table, true, dates),
    differences(totals).map((count, i) => (isWanted(i) ? count : 0)),
    `cumulative failure counts, from ${quoted(column.name)}`,
  );
}

function looksCumulative(counts: readonly number[]): boolean {
  return new Set(counts).size > 4 && differences(counts).every((rise) => rise >= 0);
}

/** Rows that end at one time make one interval. Time between a row's interval and the next has no failures. */
function byInterval(
  table: Table,
  intervals: Intervals,
  rowCounts: readonly number[],
  what: string,
): Interpretation {
  const ends: number[] = [];
  const counts: number[] = [];
  function add(end: number, count: number): void {
    if (end > (ends.at(-1) ?? 0)) {
      ends.push(end);
      counts.push(count);
    } else if (counts.length > 0) counts[counts.length - 1] += count;
  }
  intervals.ends.forEach((end, i) => {
    if (end === 0 && rowCounts[i] > 0)
      throw new DataError(
        `In ${rowName(table, i)}, failures fall in an interval that ends at time 0. Give each row the time at which its interval ends.`,
      );
    if (intervals.length) add(end - intervals.length, 0);
    add(end, rowCounts[i]);
  });
  return {
    history: { kind: 'counts', unit: intervals.unit, end: ends.at(-1) ?? 0, ends, counts },
    how: `${what}, ${intervals.how}`,
    rowTimes: intervals.ends,
    rowCounts,
    warnings: intervals.warnings,
    calendar: intervals.calendar,
    isUnitCertain: intervals.isUnitCertain,
  };
}
