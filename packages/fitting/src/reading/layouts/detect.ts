import { choiceError, DataError } from '../../data-error.js';
import { addLines } from '../../findings.js';
import type { Layout } from '../../selection.js';
import { quoted, quotedList } from '../../words.js';
import { isTimeOfDay } from '../dates.js';
import { isDuration } from '../durations.js';
import type { Role } from '../headers.js';
import { isNumber, readTimes, roughNumber } from '../numbers.js';
import { columnOf, hasRole, unknownColumns, type Column, type Table } from '../table.js';
import { CLOCK_NAME } from './calendar-columns.js';
import { checkNoPasses, isFlagColumn } from './outcomes.js';
import { isNumbering, MAIN_ROLES, NAMING_ADVICE, withColumnsByPosition } from './roles.js';
import { columnError, suggestColumns } from './suggestions.js';

/** The table and the column to read a layout from. Columns of unknown names are taken by their position. */
export function mainColumn(table: Table, layout: Layout): { table: Table; main: Column } {
  const named = columnOf(table, ...MAIN_ROLES[layout]);
  if (named) return { table, main: named };
  const positional = withColumnsByPosition(table, layout);
  const main = columnOf(positional, ...MAIN_ROLES[layout]);
  if (main) return { table: positional, main };
  throw new DataError(
    `No column holds the numbers that layout "${layout}" needs. Leave layout out, or name another.`,
  );
}

/** Throws where the table could be read in more than one way, or in none. */
export function detectLayout(table: Table): Layout {
  const layout = layoutOf(table);
  if (layout === 'gaps' || layout === 'times' || layout === 'tracker') checkNoPasses(table, layout);
  if (layout !== 'gaps' && layout !== 'tracker') checkNoTimesOfDay(table, layout);
  return layout;
}

function layoutOf(table: Table): Layout {
  const has = (...roles: Role[]): boolean => hasRole(table, ...roles);
  if (has('gap') && isOnePerRow(table)) return 'gaps';
  const isTimed = table.columns.some(
    ({ role, cells, durations }) => role === 'failureTime' && (!!durations || cells.every(isNumber)),
  );
  if (has('created') && !has('gap') && !isTimed && isBugPerRow(table)) return 'tracker';
  if (has('failureTime') && isOnePerRow(table)) return 'times';

  const time = columnOf(table, 'time');
  // Rsrat's failure times: gaps in "time", with an indicator, and counts that are all 0 if there are any.
  if (time && has('indicator') && isOnePerRow(table))
    return has('count') || !onlyRises(table, time) ? 'gaps' : 'times';
  if (has('count')) return 'counts';
  if (has('cumulative')) return 'cumulativeCounts';

  const date = columnOf(table, 'date');
  if (date) return layoutOfDates(table, date);
  if (!time || isNumbering(time.cells) || unknownNumbers(table)) throw unknownLayout(table);
  if (onlyRises(table, time)) return 'times';
  const cause = `${quoted(time.name)} may hold the gaps between failures, or their times out of order.`;
  throw choiceError(cause, 'layout', ['gaps', 'times']);
}

/** 09:15:00 on the clock is not nine hours into testing. */
function checkNoTimesOfDay(table: Table, layout: Layout): void {
  const time = columnOf(table, 'failureTime', 'time');
  if (!time?.durations || time.isNamed || !CLOCK_NAME.test(time.name) || !time.cells.every(isTimeOfDay))
    return;
  const cause = `${quoted(time.name)} may hold times of day, which need a column of dates beside them. If it holds the time since testing began, name the layout.`;
  throw choiceError(cause, 'layout', [layout]);
}

/** Beside a date of creation, a count may be of the bugs found that day, or of how often one bug was seen. */
function isBugPerRow(table: Table): boolean {
  const tally = columnOf(table, 'count', 'cumulative');
  if (!tally || isOnePerRow(table)) return true;
  if (tally.isNamed) return false;
  const isVague = /^count$/i.test(tally.name) && table.rows[0].cells.length > 3;
  if (!isVague && !hasRole(table, 'index', 'type', 'labels')) return false;
  throw choiceError(`Each row may be one bug, or as many as ${quoted(tally.name)} says.`, 'layout', [
    'tracker',
    tally.role === 'count' ? 'counts' : 'cumulativeCounts',
  ]);
}

function layoutOfDates(table: Table, date: Column): Layout {
  const numbers = unknownNumbers(table);
  if (numbers === undefined || new Set(date.cells).size < date.cells.length) return 'tracker';
  const cause = `Each ${quoted(date.name)} may be one bug's, or ${quoted(numbers)} may count its failures.`;
  const fixes = [addLines({ kind: 'column', role: 'count', header: numbers })];
  throw choiceError(cause, 'layout', ['tracker', 'counts'], { fixes });
}

/** Whether no row can stand for more than one failure. */
function isOnePerRow(table: Table): boolean {
  const count = columnOf(table, 'count');
  const cumulative = columnOf(table, 'cumulative');
  if (!count) return !cumulative || isNumbering(cumulative.cells);
  const counts = count.cells.map(roughNumber);
  if (columnOf(table, 'indicator')) return counts.every((value) => value === 0);
  return counts.every((value, i) => value === 1 || (value === 0 && i === counts.length - 1));
}

function onlyRises(table: Table, time: Column): boolean {
  return readTimes(table, time).every((value, i, values) => i === 0 || value >= values[i - 1]);
}

/** The name of a column that is not understood and might hold counts. */
function unknownNumbers(table: Table): string | undefined {
  return unknownColumns(table).find(
    ({ name, cells }) =>
      !(hasRole(table, 'time') && isFlagColumn({ name, cells })) &&
      !/sev|prio|build|version/i.test(name) &&
      cells.every((cell) => /^\d+([.,]0+)?$/.test(cell)),
  )?.name;
}

function unknownLayout(table: Table): DataError {
  const { header, rows } = table;
  const top = header ?? rows.slice(0, 10).find(({ cells }) => cells.length > 1) ?? rows.at(0);
  if (!top) return new DataError('There is no data in the file.');
  if (!header && top.cells.every((cell) => isNumber(cell) || isDuration(cell)))
    return choiceError('No header says what the numbers are.', 'layout', [
      'gaps',
      'times',
      'counts',
      'cumulativeCounts',
    ]);
  const names = quotedList(top.cells.filter((cell) => cell !== ''));
  return columnError(
    `No column of failure times, counts or dates was found: row ${top.number} has ${names}.`,
    suggestColumns(table),
    `${NAMING_ADVICE} Or set layout, if there are only one or two columns.`,
  );
}
