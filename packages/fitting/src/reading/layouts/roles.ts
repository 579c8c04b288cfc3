import { differences } from '../../arithmetic.js';
import type { Layout } from '../../selection.js';
import { isSpeltAsDate, isUnixTime } from '../dates.js';
import { asDurations, isDuration } from '../durations.js';
import type { Role } from '../headers.js';
import { flagOf, lifeFlagOf } from '../marks.js';
import { isNumber, roughNumber } from '../numbers.js';
import {
  cellsAt,
  hasRole,
  namesOf,
  unknownColumns,
  type Column,
  type PlainColumn,
  type Table,
} from '../table.js';
import { withOneCalendar } from './calendar-columns.js';
import { CENSORED_NAME, CENSORED_TIME, isLastOdd } from './outcomes.js';
import { datesIn } from './periods.js';
import { columnChangingAt } from './several-components.js';
import { columnError, suggestColumns } from './suggestions.js';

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

/** Behind every column that has the role by its name. */
const LAST_RANK = 99;

const FEWEST_NUMBERED = 5;

/** Looks at the cells of the columns whose name alone leaves their role open. */
export function withRolesSettled(table: Table): Table {
  const columns = table.columns.flatMap((column) => settled(column, table) ?? []);
  return withOneCalendar({ ...table, columns: columns.sort((a, b) => a.rank - b.rank) });
}

function settled(column: Column, table: Table): Column | undefined {
  const { role, cells } = column;
  switch (role) {
    case 'time':
    case 'failureTime': {
      const dates = datesIn(column);
      return dates ? { ...column, role: 'date', rank: LAST_RANK, cells: dates } : settledSpan(column);
    }
    case 'gap':
    case 'length':
    case 'effort':
      return settledSpan(column);
    case 'type':
      // Rsrat calls its indicator "type".
      return !column.isNamed && cells.every((cell) => /^[01]([.,]0+)?$/.test(cell))
        ? { ...column, role: 'indicator' }
        : column;
    case 'indicator':
      return column.isNamed ? namedIndicator(column) : settledTally(column, table);
    case 'count':
      return column.isNamed ? column : settledTally(column, table);
    case 'cumulative':
      // A formula that no spreadsheet has worked out yet leaves its column empty.
      return isFilled(column) ? column : undefined;
    default:
      return column;
  }
}

function settledSpan(column: Column): Column {
  const plain = { ...column, cells: column.cells.map((cell) => cell.replace(CENSORED_TIME, '')) };
  return plain.cells.slice(0, 2).some(isDuration) ? asDurations(plain) : plain;
}

/** Of marks that are not understood, one that only the last row has is the end of the test. */
function namedIndicator(column: Column): Column {
  const { name, cells } = column;
  const flags = cells.map((cell) => lifeFlagOf(cell) ?? cell);
  const isUnderstood = !CENSORED_NAME.test(name) && flags.every((flag) => /^[01]([.,]0+)?$/.test(flag));
  if (!isUnderstood && isLastOdd(cells) && cells[0] !== '')
    return { ...column, cells: cells.map((_, i) => (i < cells.length - 1 ? '1' : '0')) };
  // Programs disagree on whether 1 means censored, but most rows of a log are failures.
  const isInverse =
    CENSORED_NAME.test(name) &&
    2 * flags.filter((flag) => flag === '1').length < flags.length &&
    !cells.some((cell) => /^[cfs]/i.test(cell) && !/^false$/i.test(cell));
  return { ...column, cells: isInverse ? flags.map((flag) => ({ 0: '1', 1: '0' })[flag] ?? flag) : flags };
}

function settledTally(column: Column, table: Table): Column | undefined {
  const { role, name, cells } = column;
  // Marks that are not understood, such as "x", are refused when the column is read.
  const hasMarks =
    /^failed$/i.test(name) && (cells.some(flagOf) || (new Set(cells).size === 2 && !cells.some(isNumber)));
  if (hasMarks || cells.every(flagOf)) {
    const flags = cells.map((cell) => flagOf(cell) ?? cell);
    return /fail|indicator/i.test(name) ? { ...column, role: 'indicator', cells: flags } : undefined;
  }
  // A column named "Failure" or "Error" may hold each one's description, number or code.
  if (!cells.some(isNumber) && isFilled(column)) return undefined;
  const isSingular = /^(failure|bug|defect|issue|error|incident|problem|crash)$/i.test(name);
  if (isSingular && (hasRole(table, 'date', 'created') || isSerial(cells)))
    return { ...column, role: 'index' };
  if (/^failed$/i.test(name) && cells.some((cell) => Number(cell) > 1))
    return { ...column, role: 'count', rank: LAST_RANK };
  return role === 'count' && (isFailuresSoFar(column, table) || isNumberedByUnit(column, table))
    ? { ...column, role: 'cumulative' }
    : column;
}

/** Counts of 1, 2, 3 and so on number the failures, unless the intervals are even and so the rate truly rises. */
function isFailuresSoFar({ cells }: Column, table: Table): boolean {
  if (cells.length < FEWEST_NUMBERED || !isNumbering(cells) || hasRole(table, 'cumulative')) return false;
  return table.columns.some(
    ({ role, cells: times }) =>
      role === 'gap' || role === 'failureTime' || (role === 'time' && areUneven(times)),
  );
}

/** 1, 2, 3 and then 1, 2 again, where another column names the next unit under test or its clock starts again. */
function isNumberedByUnit({ cells }: Column, table: Table): boolean {
  const numbers = cells.map(Number);
  if (!numbers.every((number, i) => number === 1 || number === numbers[i - 1] + 1)) return false;
  const restarts = numbers.flatMap((number, i) => (i > 0 && number === 1 ? i : []));
  // Beside a known clock, a few counts may well rise by one.
  if (restarts.length === 0 || !numbers.includes(hasRole(table, 'time', 'date') ? FEWEST_NUMBERED : 3))
    return false;
  const others = [...unknownColumns(table, () => true), ...table.columns].filter(
    (other) => other.cells !== cells,
  );
  const startsAgainToo = (other: PlainColumn): boolean =>
    differences(other.cells.map(roughNumber)).every(
      (step, i) => i === 0 || (numbers[i] === 1 ? step < 0 : step > 0),
    );
  return !!columnChangingAt(others, restarts) || others.some(startsAgainToo);
}

function areUneven(times: readonly string[]): boolean {
  const steps = differences(times.map(roughNumber)).slice(1);
  return new Set(steps.map((step) => step.toPrecision(3))).size > steps.length / 2;
}

/** Columns whose names are unknown can be read by position, once the user has named the layout. */
export function withColumnsByPosition(table: Table, layout: Layout): Table {
  const { rows } = table;
  const isUsable = (cell: string): boolean =>
    isSpeltAsDate(cell) || (layout === 'tracker' ? isUnixTime(cell) : isNumber(cell) || isDuration(cell));
  const names = namesOf(table);
  const places = rows[0].cells.slice(0, 100).flatMap((cell, i) => (isUsable(cell) ? i : []));
  const isCounts = layout === 'counts' || layout === 'cumulativeCounts';
  if (!isCounts && places.length === 2 && isNumbering(cellsAt(rows, places[0]))) places.shift();

  const [main] = MAIN_ROLES[layout];
  const roles: Role[] = isCounts && places.length === 2 ? ['time', main] : [main];
  if (places.length !== roles.length)
    throw columnError(
      `Nothing says which column to read for layout "${layout}".`,
      suggestColumns(table),
      NAMING_ADVICE,
    );
  const columns = places.map((place, i) => {
    const name = names.at(place) || `column ${place + 1}`;
    const unit = table.columns.find((column) => column.name === name)?.unit;
    return { role: roles[i], rank: 0, name, unit, place, cells: cellsAt(rows, place) };
  });
  const others = table.columns.filter(
    ({ role, place = -1 }) =>
      ['component', 'labels', 'type', 'index', 'effort'].includes(role) && !places.includes(place),
  );
  return withRolesSettled({ ...table, columns: [...columns, ...others] });
}

/** 1, 2, 3 and so on. */
export function isNumbering(cells: readonly string[]): boolean {
  return cells.every((cell, i) => Number(cell) === i + 1);
}

function isFilled({ cells }: Column): boolean {
  return cells.some((cell) => cell !== '');
}

function isSerial(cells: readonly string[]): boolean {
  return cells.every((cell, i) => i === 0 || Number(cell) > Number(cells[i - 1]));
}
