import { DataError } from '../data-error.js';
import { addLines, lineOf, type DataLine } from '../findings.js';
import type { ColumnRole } from '../selection.js';
import { folded, quoted, quotedList } from '../words.js';
import type { Grid, Row } from './grid.js';
import type { Heading, Role } from './headers.js';
import { checkCells, MOST_COLUMNS } from './limits.js';

/** The data below a file's header, by column. */
export interface Table extends Pick<Grid, 'delimiter' | 'sheet'> {
  /** Those whose names are known, the best of each role first. */
  readonly columns: readonly Column[];
  /** The names of those that were known, but have been joined into another column or only repeat it. */
  readonly absorbed?: readonly string[];
  /** The rows of data. */
  readonly rows: readonly Row[];
  /** Absent where no row looks like one. */
  readonly header?: Row;
}

export interface Column extends Heading {
  readonly name: string;
  readonly cells: readonly string[];
  /** Its index in each row. Absent where it is made of several columns. */
  readonly place?: number;
  /** Whether the user gave it its role, which nothing then overrules. */
  readonly isNamed?: boolean;
  /** Present where the cells are written as 1:30:00: what the 1 of 1:30 is, if the name says. */
  readonly durations?: { readonly firstOfTwo?: 'hour' | 'minute' };
}

/** The role that `column` gives, for each of the user's words. */
export const NAMED_ROLES: Readonly<Record<ColumnRole, Role>> = {
  created: 'created',
  component: 'component',
  type: 'type',
  key: 'index',
  time: 'failureTime',
  gap: 'gap',
  count: 'count',
  total: 'cumulative',
  failed: 'indicator',
  effort: 'effort',
};

/** The user's word for a role. */
export function columnRoleOf(role: Role): ColumnRole | undefined {
  const kin: Partial<Record<Role, ColumnRole>> = { date: 'created', time: 'time', length: 'gap' };
  return kin[role] ?? (Object.keys(NAMED_ROLES) as ColumnRole[]).find((word) => NAMED_ROLES[word] === role);
}

export function cellsAt(rows: readonly Row[], column: number): string[] {
  return rows.map(({ cells }) => cells.at(column) ?? '');
}

/** The header's names, as far as they are looked up. */
export function namesOf({ header }: Pick<Table, 'header'>): readonly string[] {
  return header?.cells.slice(0, MOST_COLUMNS) ?? [];
}

/** Where the columns of one name stand. Jira repeats a column for each of its values. */
export function placesOf(table: Pick<Table, 'header'>, name: string): number[] {
  const wanted = folded(name);
  return namesOf(table).flatMap((own, place) => (own !== '' && folded(own) === wanted ? place : []));
}

/** The column to use for the first of these roles that the table has. */
export function columnOf({ columns }: Table, ...roles: Role[]): Column | undefined {
  const role = roles.find((wanted) => columns.some((column) => column.role === wanted));
  const [best, ...others] = columns.filter((column) => column.role === role);
  const rivals = others.filter(
    ({ rank, cells }) => rank === best.rank && cells.some((cell, i) => cell !== best.cells[i]),
  );
  if (rivals.length === 0) return best;
  const names = [best, ...rivals].map(({ name }) => name);
  const cause = `The columns ${quotedList(names)} name the same thing, but differ.`;
  const word = columnRoleOf(best.role);
  if (!word || new Set(names.map(folded)).size === 1)
    throw new DataError(`${cause} Remove or rename all but one.`);
  const lines = names.map((header): DataLine => ({ kind: 'column', role: word, header }));
  throw new DataError(`${cause} Say which to read, as with ${lineOf(lines[0])}.`, undefined, {
    fixes: lines.map((line) => addLines(line)),
  });
}

export function hasRole({ columns }: Table, ...roles: Role[]): boolean {
  return columns.some(({ role }) => roles.includes(role));
}

export type PlainColumn = Pick<Column, 'name' | 'cells'>;

/** The named columns that have no role, and whose first cell passes the test. By default, it begins with a digit. */
export function unknownColumns(
  table: Table,
  isOfInterest = (firstCell: string): boolean => /^\d/.test(firstCell),
): PlainColumn[] {
  const { columns, absorbed = [], rows } = table;
  const known = new Set(['', ...absorbed, ...columns.map(({ name }) => name)]);
  const unknown = namesOf(table).flatMap((name, place) =>
    known.has(name) || !isOfInterest(rows.at(0)?.cells.at(place) ?? '') ? [] : { name, place },
  );
  checkCells(unknown.length * rows.length);
  return unknown.map(({ name, place }) => ({ name, cells: cellsAt(rows, place) }));
}

/** The table with its rows filtered or reordered. */
export function rearranged(table: Table, arrange: <T>(rows: readonly T[]) => T[]): Table {
  const columns = table.columns.map((column) => ({ ...column, cells: arrange(column.cells) }));
  return { ...table, columns, rows: arrange(table.rows) };
}

export function withRows(table: Table, isKept: (index: number) => boolean): Table {
  if (table.rows.every((_, i) => isKept(i))) return table;
  return rearranged(table, (rows) => rows.filter((_, i) => isKept(i)));
}

/** A place for a message: "row 59 (data row 58)". */
export function rowName({ rows }: Table, index: number): string {
  const { number, file } = rows[index];
  if (file !== undefined) return `row ${number} of ${quoted(file)}`;
  const dataRow = rows.filter((row) => row.number <= number).length;
  return number === dataRow ? `row ${number}` : `row ${number} (data row ${dataRow})`;
}

export function cellError(table: Table, column: PlainColumn, index: number, complaint: string): DataError {
  const cell = column.cells[index];
  const content = cell === '' ? 'is empty' : `holds ${quoted(cell)}, which ${complaint}`;
  return new DataError(
    `In ${rowName(table, index)}, ${quoted(column.name)} ${content}. Correct or remove the row.`,
  );
}
