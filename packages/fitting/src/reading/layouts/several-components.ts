import { counted } from '@rat/core';
import { choiceError } from '../../data-error.js';
import { quoted } from '../../words.js';
import { readTimes } from '../numbers.js';
import type { Layout } from '../options.js';
import { columnOf, rearranged, rowName, type Column, type Table } from '../table.js';
import { countComponents, filterByComponent, namesByRow } from './components.js';

/** In a log that several components share, whether a row's failure is of the one to be read. */
export type IsWanted = (row: number) => boolean;

interface Selection {
  readonly table: Table;
  readonly isWanted?: IsWanted;
  readonly how: string;
  readonly notes: readonly string[];
}

/** The rows to read for one component, or for all of them together, in any layout but a tracker's. */
export function selectRows(table: Table, main: Column, layout: Layout, component?: string): Selection {
  const { includes, how } = filterByComponent(table, component);
  if (component === undefined) {
    if (layout === 'cumulativeCounts') checkOneSeries(table, main);
    return { table, how, notes: [] };
  }
  if (isSharedLog(table, main, layout, includes)) {
    const note = 'The components share one clock, so the other rows count as time without a failure.';
    return { table, isWanted: includes, how, notes: [note] };
  }
  const unnamed = namesByRow(table, 'component')?.rows.filter((names) => names.length === 0).length;
  const notes = unnamed ? [`Left out as naming no component: ${counted(unnamed, 'row')}.`] : [];
  return { table: rearranged(table, (rows) => rows.filter((_, i) => includes(i))), how, notes };
}

/**
 * Whether a log is of one test, in which the components failed in turn, and not one log after another.
 * Its rows are then all needed for the clock, whichever component is read.
 */
function isSharedLog(table: Table, column: Column, layout: Layout, includes: IsWanted): boolean {
  if (table.rows.every((_, i) => includes(i))) return false;
  const times = layout === 'times' ? column : layout === 'gaps' && columnOf(table, 'failureTime');
  if (times) return readTimes(table, times).every((time, i, all) => i === 0 || time >= all[i - 1]);
  const rows = namesByRow(table, 'component')?.rows ?? [];
  const runs = rows.filter((names, i) => names.length > 0 && names !== rows[i - 1]);
  return layout === 'gaps' && new Set(runs).size < runs.length;
}

/** Running totals of several components cannot be read as one, even where they happen never to fall. */
function checkOneSeries(table: Table, totals: Column): void {
  const cells = columnOf(table, 'failureTime', 'time', 'date', 'created')?.cells ?? [];
  const repeat = cells.findIndex((cell, i) => cell === cells[i - 1]);
  if (repeat < 0) return;
  const cause = `From ${rowName(table, repeat)} on, ${quoted(totals.name)} holds the totals of several components for one time.`;
  checkOneComponent(table, [repeat], cause);
}

/** Asks for a component, if each of these rows is of another than the row before it. */
export function checkOneComponent(table: Table, places: readonly number[], cause: string): void {
  const rows = namesByRow(table, 'component')?.rows;
  if (!rows || places.some((i) => rows[i] === rows[i - 1])) return;
  const names = countComponents(table).map(({ name }) => name);
  if (names.length > 1) throw choiceError(cause, 'component', names);
}
