import { runningSums } from '../../arithmetic.js';
import { quoted } from '../../words.js';
import { readCounts, readTimes } from '../numbers.js';
import { cellError, columnOf, type Column, type Table } from '../table.js';
import { checkAgreement } from './agreement.js';
import { checkAscending, type Interpretation } from './interpretation.js';
import type { IsWanted } from './several-components.js';

const END_MARK =
  /^(end( of (test(ing)?|observation|data|run))?|no failures?|failure.free|censored|suspended)\.?$/i;

/** `isDetected` is false where the user named the layout, and so chose between columns that disagree. */
export function readGaps(
  table: Table,
  column: Column,
  isDetected: boolean,
  isWanted?: IsWanted,
): Interpretation {
  const gaps = readTimes(table, column);
  const totals = isDetected && columnOf(table, 'failureTime');
  if (totals)
    checkAgreement(
      table,
      { column, values: gaps, layout: 'gaps' },
      { column: totals, values: readTimes(table, totals), layout: 'times' },
    );
  return failuresAt(table, column, runningSums(gaps), 'gaps between failures', isWanted);
}

export function readFailureTimes(table: Table, column: Column, isWanted?: IsWanted): Interpretation {
  const times = readTimes(table, column);
  checkAscending(
    table,
    column,
    times,
    'Time runs backwards',
    ', or set layout to "gaps" if these are gaps between failures',
  );
  return failuresAt(table, column, times, 'cumulative failure times', isWanted);
}

function failuresAt(
  table: Table,
  column: Column,
  rowTimes: readonly number[],
  what: string,
  isWanted: IsWanted = () => true,
): Interpretation {
  const isFailure = failureFlags(table);
  const times = rowTimes.filter((_, i) => isFailure[i] && isWanted(i));
  const end = rowTimes[rowTimes.length - 1];
  const tail = end > (times.at(-1) ?? 0) ? ', and a failure-free tail' : '';
  return {
    history: { kind: 'times', unit: column.unit?.name ?? null, end, times },
    isUnitCertain: !!column.durations,
    how: `${what}, from ${quoted(column.name)}${tail}`,
    notes: times[0] === 0 ? ['A failure at time 0 is fitted as if it came halfway to the next.'] : [],
  };
}

/** A row is a failure unless an indicator of 0, or a remark on the last row, says that it is failure-free time. */
function failureFlags(table: Table): boolean[] {
  const indicator = columnOf(table, 'indicator', 'count');
  if (!indicator)
    return table.rows.map(
      ({ cells }, i) => i < table.rows.length - 1 || !cells.some((cell) => END_MARK.test(cell)),
    );
  return readCounts(table, indicator).map((flag, i) => {
    if (flag > 1)
      throw cellError(table, indicator, i, 'is neither 1 for a failure nor 0 for failure-free time');
    return flag === 1;
  });
}
