import { DataError } from '../../data-error.js';
import { choiceOf, DATE_ORDERS, LAYOUTS, type Layout, type ReadOptions } from '../options.js';
import { columnOf, type Column, type Table } from '../table.js';
import { filterByComponent } from './components.js';
import { readCumulativeCounts, readIntervalCounts } from './counts.js';
import { detectLayout } from './detect.js';
import { readFailureTimes, readGaps } from './failure-log.js';
import type { Interpretation } from './interpretation.js';
import { MAIN_ROLES, withColumnsByPosition } from './roles.js';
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
  if (layout === 'tracker') return { layout, ...readTracker(table, column, options.component, dates) };

  const { includes, how } = filterByComponent(table, options.component);
  if (options.component !== undefined) {
    const part = interpret(keepRows(table, includes), { ...options, component: undefined });
    return { ...part, how: part.how + how };
  }
  const isDetected = options.layout === undefined;
  const readers = {
    gaps: () => readGaps(table, column, isDetected),
    times: () => readFailureTimes(table, column),
    counts: () => readIntervalCounts(table, column, isDetected, dates),
    cumulativeCounts: () => readCumulativeCounts(table, column, dates),
  };
  const read = readers[layout]();
  return { layout, ...read, how: read.how + how };
}

function keepRows(table: Table, includes: (row: number) => boolean): Table {
  const columns = table.columns
    .filter(({ role }) => role !== 'component')
    .map((column) => ({ ...column, cells: column.cells.filter((_, i) => includes(i)) }));
  return { ...table, columns, rows: table.rows.filter((_, i) => includes(i)) };
}
