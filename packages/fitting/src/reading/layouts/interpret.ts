import { DataError } from '../../data-error.js';
import { choiceOf, DATE_ORDERS, LAYOUTS, type Layout, type ReadOptions } from '../options.js';
import { columnOf, type Column, type Table } from '../table.js';
import { readCumulativeCounts, readIntervalCounts } from './counts.js';
import { detectLayout } from './detect.js';
import { readFailureTimes, readGaps } from './failure-log.js';
import type { Interpretation } from './interpretation.js';
import { oldestFirst } from './intervals.js';
import { MAIN_ROLES, withColumnsByPosition } from './roles.js';
import { selectRows } from './several-components.js';
import { readTracker } from './tracker.js';

/** Finds the layout, unless the user named it, and the table and main column to read it from. */
export function chooseLayout(
  table: Table,
  options: ReadOptions,
): { layout: Layout; table: Table; column: Column } {
  const layout = choiceOf('layout', LAYOUTS, options.layout) ?? detectLayout(table);
  const named = columnOf(table, ...MAIN_ROLES[layout]);
  if (named) return { layout, table, column: named };
  const positional = withColumnsByPosition(table, layout);
  const column = columnOf(positional, ...MAIN_ROLES[layout]);
  if (column) return { layout, table: positional, column };
  throw new DataError(
    `No column holds the numbers that layout "${layout}" needs. Leave layout out, or name another.`,
  );
}

export function interpret(whole: Table, options: ReadOptions): Interpretation & { readonly layout: Layout } {
  const { layout, table, column } = chooseLayout(whole, options);
  const dates = choiceOf('dates', DATE_ORDERS, options.dates);
  if (layout === 'tracker') return { layout, ...readTracker(table, column, options.component?.toString(), dates) };

  const { table: selected, isWanted, how, notes } = selectRows(table, column, layout, options.component?.toString());
  const ordered = layout === 'gaps' || layout === 'times' ? selected : oldestFirst(selected, dates);
  const main = ordered.columns[table.columns.indexOf(column)];
  const isDetected = options.layout === undefined;
  const readers = {
    gaps: () => readGaps(ordered, main, isDetected, isWanted),
    times: () => readFailureTimes(ordered, main, isWanted),
    counts: () => readIntervalCounts(ordered, main, isDetected, dates),
    cumulativeCounts: () => readCumulativeCounts(ordered, main, dates),
  };
  const read = readers[layout]();
  return { layout, ...read, how: read.how + how, notes: [...(read.notes ?? []), ...notes] };
}
