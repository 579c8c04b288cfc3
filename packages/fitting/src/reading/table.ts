import { listed } from '@rat/core';
import { DataError } from '../data-error.js';
import { quoted } from '../words.js';
import type { Grid, Row } from './grid.js';
import { findHeader, headingOf, unitIn, type Heading, type Role } from './headers.js';
import { checkCells, checkRows, MOST_COLUMNS } from './limits.js';

/** The data below a file's header, by column. */
export interface Table extends Omit<Grid, 'rows'> {
  /** Those whose names are known, the best of each role first. */
  readonly columns: readonly Column[];
  /** The names of those that were known, but have been joined into another column or only repeat it. */
  readonly absorbed?: readonly string[];
  /** The rows of data. */
  readonly rows: readonly Row[];
  /** Absent where no row has a name that is known. All rows are then in `rows`. */
  readonly header?: Row;
  /** Sentences on the rows that were left out. */
  readonly notes: readonly string[];
}

export interface Column extends Heading {
  readonly name: string;
  readonly cells: readonly string[];
  /** Present where the cells are written as 1:30:00: what the 1 of 1:30 is, if the name says. */
  readonly durations?: { readonly firstOfTwo?: 'hour' | 'minute' };
}

export function tableOf({ rows: all, ...origin }: Grid): Table {
  if (all.length === 0) throw new DataError(`The ${origin.sheet === undefined ? 'file' : 'sheet'} is empty.`);
  const index = findHeader(all)?.index;
  if (index === undefined)
    return { ...origin, columns: [], rows: all.filter((row) => !isComment(row)), notes: [] };

  const header = all[index];
  // Exports that were joined page by page repeat their header.
  const rows = all.slice(index + 1).filter((row) => !isComment(row) && !isSameRow(row, header));
  const units = rows.length > 0 && isUnitsRow(rows[0]) ? rows.shift() : undefined;
  const total = rows.length > 0 && isTotalRow(rows[rows.length - 1]) ? rows.pop() : undefined;
  if (rows.length === 0) throw new DataError(`There is no data below the header in row ${header.number}.`);
  checkRows(rows.length);
  if (origin.delimiter) checkWidths(rows, header);

  const known = header.cells.slice(0, MOST_COLUMNS).flatMap((name, place) => {
    const heading = headingOf(name);
    return heading ? { heading, name, place } : [];
  });
  checkCells(known.length * rows.length);
  const columns = known.map(({ heading, name, place }) => {
    const unit = heading.unit ?? unitIn((units?.cells[place] ?? '').toLowerCase().split(/[^a-z]+/));
    return { ...heading, unit, name, cells: cellsAt(rows, place) };
  });
  const notes = total ? [`Row ${total.number} is a total and was left out.`] : [];
  return { ...origin, columns: columns.sort((a, b) => a.rank - b.rank), rows, header, notes };
}

export function cellsAt(rows: readonly Row[], column: number): string[] {
  return rows.map(({ cells }) => cells.at(column) ?? '');
}

/** The column to use for the first of these roles that the table has. */
export function columnOf({ columns }: Table, ...roles: Role[]): Column | undefined {
  const role = roles.find((wanted) => columns.some((column) => column.role === wanted));
  const [best, ...others] = columns.filter((column) => column.role === role);
  const rivals = others.filter(
    ({ rank, cells }) => rank === best.rank && cells.some((cell, i) => cell !== best.cells[i]),
  );
  if (rivals.length === 0) return best;
  const names = listed(
    [best, ...rivals].map(({ name }) => quoted(name)),
    'and',
    8,
  );
  throw new DataError(`The columns ${names} name the same thing, but differ. Remove or rename all but one.`);
}

export function hasRole({ columns }: Table, ...roles: Role[]): boolean {
  return columns.some(({ role }) => roles.includes(role));
}

/** The named columns that have no role, and begin with a number. */
export function unknownColumns({
  header,
  columns,
  absorbed = [],
  rows,
}: Table): Pick<Column, 'name' | 'cells'>[] {
  const known = new Set(['', ...absorbed, ...columns.map(({ name }) => name)]);
  const unknown = (header?.cells ?? [])
    .slice(0, MOST_COLUMNS)
    .flatMap((name, place) =>
      known.has(name) || !/^\d/.test(rows.at(0)?.cells.at(place) ?? '') ? [] : { name, place },
    );
  checkCells(unknown.length * rows.length);
  return unknown.map(({ name, place }) => ({ name, cells: cellsAt(rows, place) }));
}

/** The table with its rows filtered or reordered. */
export function rearranged(table: Table, arrange: <T>(rows: readonly T[]) => T[]): Table {
  const columns = table.columns.map((column) => ({ ...column, cells: arrange(column.cells) }));
  return { ...table, columns, rows: arrange(table.rows) };
}

/** A place for a message: "row 59 (data row 58)". */
export function rowName({ rows }: Table, index: number): string {
  const { number } = rows[index];
  const dataRow = rows.filter((row) => row.number <= number).length;
  return number === dataRow ? `row ${number}` : `row ${number} (data row ${dataRow})`;
}

export function cellError(table: Table, column: Column, index: number, complaint: string): DataError {
  const cell = column.cells[index];
  const content = cell === '' ? 'is empty' : `holds ${quoted(cell)}, which ${complaint}`;
  return new DataError(
    `In ${rowName(table, index)}, ${quoted(column.name)} ${content}. Correct or remove the row.`,
  );
}

function isComment({ cells }: Row): boolean {
  return /^(```|\/\/ )/.test(cells[0]) || (cells.length === 1 && /^#+ /.test(cells[0]));
}

function isSameRow(a: Row, b: Row): boolean {
  return a.cells.length === b.cells.length && a.cells.every((cell, i) => cell === b.cells[i]);
}

function isUnitsRow({ cells }: Row): boolean {
  const isUnit = (cell: string): boolean =>
    /^(|[-–#]+|count|number|\(\D*\)|\[\D*\])$/i.test(cell) || !!unitIn([cell.toLowerCase()]);
  return cells.every(isUnit);
}

/** A label, and numbers: a bug whose summary is "Total" also has a date. */
function isTotalRow({ cells }: Row): boolean {
  const [label, ...others] = cells.filter((cell) => !/^[\d\s,]*\.?[\d,]*$/.test(cell.slice(0, 40)));
  return others.length === 0 && /^((grand )?totals?|sum|summe|gesamt):?$/i.test(label);
}

function checkWidths(rows: readonly Row[], header: Row): void {
  const wide = rows.find(({ cells }) => cells.length > header.width);
  if (!wide) return;
  throw new DataError(
    `Row ${wide.number} has ${wide.cells.length} cells, but the header has ${header.width}. Name every column, and put quotes around any value that holds the separator.`,
  );
}
