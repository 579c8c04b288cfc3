import { differences, runningSums } from '../../arithmetic.js';
import { folded } from '../../words.js';
import { formatMoment } from '../calendar.js';
import { isSpeltAsDate, isTimeOfDay, parseMoment } from '../dates.js';
import { monthNamed } from '../months.js';
import { roughNumber } from '../numbers.js';
import { hasRole, type Column, type Table } from '../table.js';
import { periodOf } from './periods.js';

/** A column that may hold times of day. */
export const CLOCK_NAME =
  /^((failure|start|end|report) )?time( ?stamp| of (day|failure))?( ?\(.*\))?$|^failed at$/i;

/** A step of more months than this, from one name to the next, is rather a step back. */
const LONGEST_STEP = 6;

/** Spreadsheets spread a date over several columns, and add its week or month beside it. Each table gets one clock. */
export function withOneCalendar(table: Table): Table {
  const dates = table.columns.filter(
    ({ role, cells }) => (role === 'date' || role === 'created') && isSpeltAsDate(speltOut(cells[0])),
  );
  const labels = table.columns.filter((column) => column.role === 'time' && periodOf(column));
  if (dates.length === 0) return withDateOfParts(table, labels) ?? withMonthsNumbered(table, labels);
  const derived = labels.filter((label) => !keepsStep(label, dates[0]));
  return withTimeOfDay(replaced(table, derived), dates);
}

/** Whether a label, as "Week" does beside weekly dates, has a number for each date that rises from one to the next. */
function keepsStep(label: Column, date: Column): boolean {
  const numbers = [...new Set(label.cells)].map((cell) =>
    Number(/\d+(\.\d+)?/.exec(cell.replace(',', '.'))?.[0]),
  );
  const rises = numbers.every((number, i) => (i === 0 ? number >= 0 : number > numbers[i - 1]));
  return rises && numbers.length >= new Set(date.cells).size;
}

function withTimeOfDay(table: Table, [date, ...others]: readonly Column[]): Table {
  const clock = table.columns.find(({ name, cells }) => CLOCK_NAME.test(name) && cells.every(isTimeOfDay));
  if (!clock) return table;
  if (others.length > 0 || speltOut(date.cells[0]).includes(':')) return replaced(table, [clock]);
  const cells = date.cells.map((cell, i) => `${speltOut(cell)} ${clock.cells[i]}`);
  return replaced(table, [date, clock], { ...date, name: `${date.name} + ${clock.name}`, cells });
}

/** "Year" with "Month" and "Day" or, beside counts, with "Week" or "Month". */
function withDateOfParts(table: Table, labels: readonly Column[]): Table | undefined {
  const [year, month, week, day] = ['year', 'month', 'week', 'day'].map((period) =>
    labels.find((label) => periodOf(label) === period),
  );
  if (!year || !/^(19|20)\d\d$/.test(twoDigits(year.cells[0]))) return undefined;
  const period = !day && hasRole(table, 'count', 'cumulative') && (week ?? month);
  const finest = month && day ? [month, day] : period && [period];
  if (!finest) return hasFinerClock(table, year) ? replaced(table, [year]) : table;

  const parts = [year, ...finest];
  // A year or month is often written once, for all the rows that it covers.
  const numbers = parts.map(({ cells }, i) => (i < finest.length ? filledDown(cells) : cells).map(twoDigits));
  const cells = year.cells.map((_, i) =>
    numbers.map((part) => part[i]).join(finest[0] === week ? '-W' : '-'),
  );
  const name = parts.map((part) => part.name).join(' + ');
  return replaced(table, labels, { role: 'date', rank: 0, name, cells });
}

function hasFinerClock({ columns }: Table, year: Column): boolean {
  const hasOther = columns.some(
    (column) => column !== year && (column.role === 'time' || column.role === 'length'),
  );
  return hasOther && new Set(year.cells).size < year.cells.length;
}

/** November, December, January with no year are months 11, 12 and 13. */
function withMonthsNumbered(table: Table, labels: readonly Column[]): Table {
  const column = labels.find((label) => periodOf(label) === 'month');
  if (!column || !column.cells.every((cell) => monthIn(cell) > 0)) return table;
  const months = column.cells.map(monthIn);
  const steps = differences(months).map((step, i) =>
    i > 0 && step < 0 && step + 12 <= LONGEST_STEP ? step + 12 : step,
  );
  // Each component's rows may begin the year anew.
  const numbers = hasRole(table, 'component') ? months : runningSums(steps);
  return replaced(table, [column], { ...column, cells: numbers.map(String) });
}

/** A date that is written as a bare number, such as 45292 or 20240101, as 2024-01-01. */
function speltOut(cell: string): string {
  const moment = /^\d+([.,]\d+)?$/.test(cell) ? parseMoment(cell).dayFirst : NaN;
  return Number.isNaN(moment) ? cell : formatMoment(moment);
}

function monthIn(cell: string): number {
  return /^\p{L}{3,9}\.?$/u.test(cell) ? monthNamed(folded(cell).replace('.', '')) : 0;
}

/** "March", "3", "3.0" and "W3" alike give "03". */
function twoDigits(cell: string): string {
  const digits = String(monthIn(cell) || roughNumber(cell) || cell.replace(/^(w|wk|week) ?/i, ''));
  return /^\d$/.test(digits) ? `0${digits}` : digits;
}

function filledDown(cells: readonly string[]): string[] {
  let last = '';
  return cells.map((cell) => (last = cell || last));
}

function replaced(table: Table, old: readonly Column[], ...fresh: Column[]): Table {
  const columns = [...table.columns.filter((column) => !old.includes(column)), ...fresh];
  const absorbed = [...(table.absorbed ?? []), ...old.map(({ name }) => name)];
  return { ...table, absorbed, columns: columns.sort((a, b) => a.rank - b.rank) };
}
