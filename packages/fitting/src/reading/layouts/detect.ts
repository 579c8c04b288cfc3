import { choiceError, DataError } from '../../data-error.js';
import { listed, quoted } from '../../words.js';
import { isSpeltAsDate } from '../dates.js';
import type { Role } from '../headers.js';
import { isNumber, readTimes } from '../numbers.js';
import type { Layout } from '../options.js';
import { cellsAt, columnOf, type Column, type Table } from '../table.js';

const EXAMPLES =
  'Name the columns, for example "Time between failures", or "Week" and "Failures", or "Created" for the dates of bugs.';

/** Settles the columns whose role the name alone leaves open. */
export function withRolesSettled(table: Table): Table {
  const columns = table.columns.flatMap((column): Column | [] => {
    const { role, cells } = column;
    const isFlags = (): boolean => cells.every((cell) => /^[01]([.,]0+)?$/.test(cell));
    if (role === 'time' || role === 'failureTime')
      return isSpeltAsDate(cells[0]) ? { ...column, role: 'date', rank: 99 } : column;
    // Rsrat calls its indicator "type".
    if (role === 'type' && isFlags()) return { ...column, role: 'indicator' };
    if (role === 'indicator' && !cells.some(isNumber)) return [];
    // A column named "Bug" or "Error" may hold each one's description or number.
    if (role === 'count' && !cells.some(isNumber)) return [];
    if (role === 'count' && /^(bug|defect|issue)$/i.test(column.name)) return isSerial(cells) ? [] : column;
    return column;
  });
  return { ...table, columns: columns.toSorted((a, b) => a.rank - b.rank) };
}

export function detectLayout(table: Table): Layout {
  const has = (...roles: Role[]): boolean => table.columns.some(({ role }) => roles.includes(role));
  const isTally =
    has('count', 'cumulative') && (table.header?.cells.length ?? 0) <= 3 && !has('component', 'index');
  if (has('created') && !isTally && !has('gap')) return 'tracker';
  if (has('gap') && isOnePerRow(table)) return 'gaps';
  if (has('failureTime') && isOnePerRow(table)) return 'times';
  if (has('indicator') && has('time') && isOnePerRow(table))
    return has('count') || !onlyRises(table) ? 'gaps' : 'times';
  if (has('count')) return 'counts';
  if (has('cumulative')) return 'cumulativeCounts';
  if (has('date')) return 'tracker';
  const time = columnOf(table, 'time');
  if (!time || !table.rows.every(({ cells }) => cells.filter(isNumber).length <= table.columns.length))
    throw unknownLayout(table);
  if (onlyRises(table)) return 'times';
  const cause = `${quoted(time.name)} may hold the gaps between failures, or their times out of order.`;
  throw choiceError(cause, 'layout', ['gaps', 'times']);
}

/** A table whose columns are all unknown can be read by position, once the user has named its layout. */
export function withColumnsByPosition(table: Table, layout: Layout): Table {
  const isData = (cell: string): boolean => (layout === 'tracker' ? isSpeltAsDate(cell) : isNumber(cell));
  const start = table.rows.findIndex(({ cells }) => cells.some(isData));
  if (start < 0) throw unknownLayout(table);
  const rows = table.rows.slice(start);
  const names = (start > 0 ? table.rows[start - 1] : table.header)?.cells ?? [];
  const isUsable = (cell: string): boolean => isData(cell) || isSpeltAsDate(cell);
  const places = rows[0].cells.slice(0, 100).flatMap((cell, i) => (isUsable(cell) ? i : []));
  const isCounts = layout === 'counts' || layout === 'cumulativeCounts';
  if (!isCounts && places.length === 2 && cellsAt(rows, places[0]).every((cell, i) => Number(cell) === i + 1))
    places.shift();
  const roles: Role[] = isCounts && places.length === 2 ? ['time', ROLES[layout]] : [ROLES[layout]];
  if (places.length !== roles.length)
    throw new DataError(`Nothing says which of the columns to read as ${layout}. ${EXAMPLES}`);
  const columns = places.map((place, i) => {
    const name = names.at(place) || `column ${place + 1}`;
    return { role: roles[i], rank: 0, name, cells: cellsAt(rows, place) };
  });
  return withRolesSettled({ ...table, rows, columns });
}

const ROLES: Record<Layout, Role> = {
  gaps: 'gap',
  times: 'failureTime',
  counts: 'count',
  cumulativeCounts: 'cumulative',
  tracker: 'created',
};

/** Whether no row can stand for more than one failure. */
function isOnePerRow(table: Table): boolean {
  const count = columnOf(table, 'count');
  const cumulative = columnOf(table, 'cumulative');
  if (!count) return !cumulative || cumulative.cells.every((cell, i) => Number(cell) === i + 1);
  if (columnOf(table, 'indicator')) return count.cells.every((cell) => Number(cell.replace(',', '.')) === 0);
  return count.cells.slice(0, -1).every((cell) => Number(cell) === 1) && Number(count.cells.at(-1)) <= 1;
}

function onlyRises(table: Table): boolean {
  const time = columnOf(table, 'time');
  return !!time && readTimes(table, time).every((value, i, values) => !(value < values[i - 1]));
}

function isSerial(cells: readonly string[]): boolean {
  return cells.length > 3 && cells.every((cell, i) => i === 0 || Number(cell) > Number(cells[i - 1]));
}

function unknownLayout({ header, rows }: Table): DataError {
  const top = header ?? rows.slice(0, 10).find(({ cells }) => cells.length > 1) ?? rows.at(0);
  if (!top) return new DataError('There is no data in the file.');
  const choices = ['gaps', 'times', 'counts', 'cumulativeCounts'];
  if (!header && top.cells.every(isNumber))
    return choiceError('No header says what the numbers are.', 'layout', choices);
  const names = listed(top.cells.filter((cell) => cell !== '').map(quoted), 'and', 8);
  return new DataError(
    `No column of failure times, counts or dates was found: row ${top.number} has ${names}. ${EXAMPLES} Or set layout, if there are only one or two columns.`,
  );
}
