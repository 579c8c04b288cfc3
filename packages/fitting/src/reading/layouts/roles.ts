import { DataError } from '../../data-error.js';
import { isSpeltAsDate } from '../dates.js';
import type { Role } from '../headers.js';
import { isNumber } from '../numbers.js';
import type { Layout } from '../options.js';
import { cellsAt, type Column, type Table } from '../table.js';

export const NAMING_ADVICE =
  'Name the columns, for example "Time between failures", or "Week" and "Failures", or "Created" for the dates of bugs.';

/** The column that each layout reads: its own role first, then those that the user's choice of layout overrules. */
export const MAIN_ROLES: Record<Layout, readonly Role[]> = {
  gaps: ['gap', 'time', 'length', 'failureTime'],
  times: ['failureTime', 'time', 'gap'],
  counts: ['count', 'cumulative'],
  cumulativeCounts: ['cumulative', 'count'],
  tracker: ['created', 'date'],
};

/** Behind every column that is named as a date. */
const LAST_RANK = 99;

/** Looks at the cells of the columns whose name alone leaves their role open. */
export function withRolesSettled(table: Table): Table {
  const hasDates = table.columns.some(({ role }) => role === 'date' || role === 'created');
  const columns = table.columns.flatMap((column) => settled(column, hasDates) ?? []);
  return { ...table, columns: columns.sort((a, b) => a.rank - b.rank) };
}

function settled(column: Column, hasDates: boolean): Column | undefined {
  const { role, name, cells } = column;
  switch (role) {
    case 'time':
    case 'failureTime':
      return isSpeltAsDate(cells[0]) ? { ...column, role: 'date', rank: LAST_RANK } : column;
    case 'type':
      // Rsrat calls its indicator "type".
      return cells.every((cell) => /^[01]([.,]0+)?$/.test(cell)) ? { ...column, role: 'indicator' } : column;
    case 'indicator':
    case 'count': {
      // A column named "Failure" or "Error" may hold each one's description, number or code.
      if (!cells.some(isNumber) && cells.some((cell) => cell !== '')) return undefined;
      const isSingular = /^(failure|bug|defect|issue|error|incident|crash)$/i.test(name);
      return isSingular && (hasDates || isSerial(cells)) ? { ...column, role: 'index' } : column;
    }
    default:
      return column;
  }
}

/** Columns whose names are unknown can be read by position, once the user has named the layout. */
export function withColumnsByPosition(table: Table, layout: Layout): Table {
  const isUsable = (cell: string): boolean => isSpeltAsDate(cell) || (layout !== 'tracker' && isNumber(cell));
  const start = Math.max(
    0,
    table.rows.slice(0, 50).findIndex(({ cells }) => cells.slice(0, 100).some(isUsable)),
  );
  const rows = table.rows.slice(start);
  const names = (start > 0 ? table.rows[start - 1] : table.header)?.cells ?? [];
  const places =
    rows
      .at(0)
      ?.cells.slice(0, 100)
      .flatMap((cell, i) => (isUsable(cell) ? i : [])) ?? [];
  const isCounts = layout === 'counts' || layout === 'cumulativeCounts';
  if (!isCounts && places.length === 2 && isNumbering(cellsAt(rows, places[0]))) places.shift();

  const [main] = MAIN_ROLES[layout];
  const roles: Role[] = isCounts && places.length === 2 ? ['time', main] : [main];
  if (places.length !== roles.length)
    throw new DataError(`Nothing says which column to read for layout "${layout}". ${NAMING_ADVICE}`);
  const columns = places.map((place, i) => {
    const name = names.at(place) || `column ${place + 1}`;
    const unit = table.columns.find((column) => column.name === name)?.unit;
    return { role: roles[i], rank: 0, name, unit, cells: cellsAt(rows, place) };
  });
  return withRolesSettled({ ...table, rows, columns });
}

/** 1, 2, 3 and so on. */
export function isNumbering(cells: readonly string[]): boolean {
  return cells.every((cell, i) => Number(cell) === i + 1);
}

function isSerial(cells: readonly string[]): boolean {
  return cells.every((cell, i) => i === 0 || Number(cell) > Number(cells[i - 1]));
}
