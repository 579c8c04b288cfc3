/** One table of failures or counts may hold the series of several components, or of several units under test. */
import { choiceError, DataError } from '../../data-error.js';
import { addLines, lineOf, type DataLine } from '../../findings.js';
import type { Layout } from '../../selection.js';
import { quoted } from '../../words.js';
import { valuesOf } from '../cell-values.js';
import { readTimes } from '../numbers.js';
import { columnOf, rowName, unknownColumns, type Column, type PlainColumn, type Table } from '../table.js';
import { countComponents } from './components.js';

/** In a log that several components share, whether a row's failure is of the one to be read. */
export type IsWanted = (row: number) => boolean;

/**
 * Whether a log is of one test, in which the components failed in turn, and not one log after another.
 * Its rows are then all needed for the clock, whichever component is read.
 */
export function isSharedLog(table: Table, main: Column, layout: Layout): boolean {
  const times = layout === 'times' ? main : layout === 'gaps' && columnOf(table, 'failureTime');
  if (times) return neverFalls(table, times);
  const values = valuesOf(table, 'component');
  if (layout !== 'gaps' || !values) return false;
  const runs = values.groupOf.filter(
    (group, i, all) => values.groups[group].names.length > 0 && group !== all[i - 1],
  );
  return new Set(runs).size < runs.length;
}

export function neverFalls(table: Table, column: Column): boolean {
  return readTimes(table, column).every((time, i, all) => i === 0 || time >= all[i - 1]);
}

/** Running totals of several components cannot be read as one, even where they happen never to fall. */
export function checkOneSeries(table: Table, totals: Column): void {
  const cells = columnOf(table, 'failureTime', 'time', 'date', 'created')?.cells ?? [];
  const repeat = cells.findIndex((cell, i) => cell === cells[i - 1]);
  if (repeat < 0) return;
  const cause = `From ${rowName(table, repeat)} on, ${quoted(totals.name)} holds the totals of several components for one time.`;
  checkOneComponent(table, [repeat], cause);
}

/** Asks for a component, if each of these rows is of another than the row before it. */
export function checkOneComponent(table: Table, places: readonly number[], cause: string): void {
  const groupOf = valuesOf(table, 'component')?.groupOf;
  if (!groupOf || places.some((i) => groupOf[i] === groupOf[i - 1])) return;
  const names = countComponents(table).map(({ name }) => name);
  if (names.length > 1) throw choiceError(cause, 'component', names);
}

/** Asks for a unit, if a column has a new value at just the rows where `series` starts again. */
export function checkOneUnit(table: Table, series: Column, restarts: readonly number[]): void {
  const unit = columnChangingAt(
    unknownColumns(table, () => true),
    restarts,
  );
  if (!unit) return;
  const lines = [0, ...restarts.slice(0, 11)].map((row): DataLine => ({
    kind: 'only',
    column: unit.name,
    values: [unit.cells[row]],
  }));
  throw new DataError(
    `${quoted(series.name)} starts again in ${rowName(table, restarts[0])}, where ${quoted(unit.name)} changes: the file holds a series for each. Read one at a time, as with ${lineOf(lines[0])}.`,
    undefined,
    { fixes: lines.map((line) => addLines(line)) },
  );
}

export function columnChangingAt(
  columns: readonly PlainColumn[],
  rows: readonly number[],
): PlainColumn | undefined {
  const changes = new Set(rows);
  return columns.find(({ cells }) =>
    cells.every((cell, i) => i === 0 || (cell !== cells[i - 1]) === changes.has(i)),
  );
}
