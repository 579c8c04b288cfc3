/** What an export holds, for an editor to offer and for a user to choose from. Each throws a DataError on bad data. */
import { DataError } from '../data-error.js';
import type { ColumnRole, DataFile, ReadOptions, Selection } from '../selection.js';
import { folded } from '../words.js';
import { countValues, valuesAt, type ValueCount } from './cell-values.js';
import { releasesOf, type Release } from './checks/releases.js';
import { openExport, parseExport } from './export.js';
import { countComponents, type ComponentCount } from './layouts/components.js';
import { filesOf } from './read-history.js';
import { columnRoleOf, namesOf, placesOf, type Table } from './table.js';

export interface ColumnSummary {
  readonly name: string;
  /** What it is taken for. */
  readonly role?: ColumnRole;
}

/** In the file's order, each name once. */
export function listColumns(files: readonly DataFile[], selection: Selection = {}): ColumnSummary[] {
  const table = tableWhileTyping(files, selection);
  const names = new Map(namesOf(table).map((name) => [folded(name), name]));
  names.delete('');
  return [...names.values()].map((name) => {
    const role = table.columns.find((column) => column.name === name)?.role;
    return { name, role: role && columnRoleOf(role) };
  });
}

/** Over all rows, most first. Empty where there is no such column. */
export function listValues(files: readonly DataFile[], selection: Selection, column: string): ValueCount[] {
  const table = tableWhileTyping(files, selection);
  const places = placesOf(table, column);
  return places.length > 0 ? countValues(valuesAt(table, places)) : [];
}

/** The components of a tracker export with the bugs that `only` and `except` keep, most first. */
export function listComponents(
  source: Uint8Array | readonly DataFile[],
  options: ReadOptions = {},
): ComponentCount[] {
  const data = openExport(filesOf(source), options);
  if (data.layout !== 'tracker')
    throw new DataError(
      'This is not a tracker export: it has no column with the date on which each bug was created.',
    );
  return countComponents(data.table, (row) => !data.tracker.reasons[row]);
}

/** The releases of the bugs that `only` and `except` keep, newest first. Empty where the data names none. */
export function listReleases(files: readonly DataFile[], options: ReadOptions = {}): Release[] {
  const data = openExport(files, options);
  if (data.layout !== 'tracker') return [];
  return releasesOf(data.table, data.tracker.moments, (row) => !data.tracker.reasons[row]);
}

/** A `column` line that is being typed names no column yet. */
function tableWhileTyping(files: readonly DataFile[], selection: Selection): Table {
  try {
    return parseExport(files, selection).table;
  } catch (error) {
    if (!(error instanceof DataError) || error.place?.option !== 'column') throw error;
    return parseExport(files, { sheet: selection.sheet }).table;
  }
}
