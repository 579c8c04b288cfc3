import { runningSums } from '../../arithmetic.js';
import { quoted } from '../../words.js';
import { readCounts, readTimes } from '../numbers.js';
import { cellError, columnOf, type Column, type Table } from '../table.js';
import { checkAgreement } from './agreement.js';
import { checkAscending, type Interpretation } from './interpretation.js';
import { readOutcomes, type Outcomes } from './outcomes.js';
import { checkOneUnit, type IsWanted } from './several-components.js';

/** `isDetected` is false where the user named the layout, and so chose between columns that disagree. */
export function readGaps(
  table: Table,
  column: Column,
  isDetected: boolean,
  isWanted: IsWanted,
): Interpretation {
  const gaps = readTimes(table, column);
  if (isDetected) checkOneRun(table);
  const totals = isDetected && columnOf(table, 'failureTime');
  if (totals)
    checkAgreement(
      table,
      { column, values: gaps, layout: 'gaps' },
      { column: totals, values: readTimes(table, totals), layout: 'times' },
    );
  return failuresAt(table, column, runningSums(gaps), 'gaps', isDetected, isWanted);
}

/** Gaps never fall, so only the failures' numbers show where another unit's log begins. */
function checkOneRun(table: Table): void {
  const numbers = table.columns.find(({ role }) => role === 'index');
  const restarts = numbers?.cells.flatMap((cell, i) => (i > 0 && cell === '1' ? i : [])) ?? [];
  if (numbers && restarts.length > 0) checkOneUnit(table, numbers, restarts);
}

export function readFailureTimes(
  table: Table,
  column: Column,
  isDetected: boolean,
  isWanted: IsWanted,
): Interpretation {
  const times = readTimes(table, column);
  checkAscending(
    table,
    column,
    times,
    'Time runs backwards',
    ', or set layout to "gaps" if these are gaps between failures',
  );
  return failuresAt(table, column, times, 'times', isDetected, isWanted);
}

function failuresAt(
  table: Table,
  column: Column,
  rowTimes: readonly number[],
  layout: 'gaps' | 'times',
  isDetected: boolean,
  isWanted: IsWanted,
): Interpretation {
  const { isFailure, warnings } =
    indicated(table) ?? readOutcomes(table, column, isDetected ? layout : undefined);
  const what = layout === 'gaps' ? 'gaps between failures' : 'cumulative failure times';
  const times = rowTimes.filter((_, i) => isFailure[i] && isWanted(i));
  const end = rowTimes[rowTimes.length - 1];
  const tail = end > (times.at(-1) ?? 0) ? ', and a failure-free tail' : '';
  return {
    history: { kind: 'times', unit: column.unit?.name ?? null, end, times },
    rowTimes,
    warnings,
    isUnitCertain: !!column.durations,
    how: `${what}, from ${quoted(column.name)}${tail}`,
    notes: times[0] === 0 ? ['A failure at time 0 is fitted as if it came halfway to the next.'] : [],
  };
}

/** An indicator of 0 says that a row is failure-free time. */
function indicated(table: Table): Outcomes | undefined {
  const indicator = columnOf(table, 'indicator', 'count');
  if (!indicator) return undefined;
  const isFailure = readCounts(table, indicator).map((flag, i) => {
    if (flag > 1)
      throw cellError(table, indicator, i, 'is neither 1 for a failure nor 0 for failure-free time');
    return flag === 1;
  });
  return { isFailure, warnings: [] };
}
