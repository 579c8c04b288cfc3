/** Which rows of a log are failures, where no column has that role by its name. */
import { choiceError, type DataError } from '../../data-error.js';
import { addLines, lineOf, type DataLine, type DataWarning } from '../../findings.js';
import type { Layout } from '../../selection.js';
import { quoted } from '../../words.js';
import { FAILED, flagOf, isEndMark, lifeFlagOf, NO, PASSED, YES } from '../marks.js';
import {
  cellsAt,
  hasRole,
  namesOf,
  rowName,
  unknownColumns,
  type Column,
  type PlainColumn,
  type Table,
} from '../table.js';

export interface Outcomes {
  readonly isFailure: readonly boolean[];
  readonly warnings: readonly DataWarning[];
}

export const CENSORED_NAME = /\bcens|censor|suspen/i;

/** Life data writes a time that ended with no failure as 500+. */
export const CENSORED_TIME = /(?<=\d) ?[+*]$/;

const FLAG_NAME =
  /^((event|failure|row|record).?)?(status|state|flag|event|delta|observed|outcome|result|category|type|kind|class|code|mark)$/i;

const HINT_OF_END =
  /\b(no failures?|without (a )?failure|censor|end of (the )?test|test(ing)? (was )?(end|stop|halt|terminat))/i;

/** Fewer rows than this often agree in a column by chance. */
const FEWEST_ALIKE = 4;

/** Rows that passed may be runs with no failure, or bugs whose fix was tested. */
export function checkNoPasses(table: Table, layout: Layout): void {
  if (hasRole(table, 'indicator', 'count')) return;
  for (const [place, name] of namesOf(table).entries()) {
    if (!/^((test|run) )?(result|outcome|verdict|status|pass ?\/ ?fail)$/i.test(name)) continue;
    const cells = cellsAt(table.rows, place);
    const outcomes = cells.filter((cell) => PASSED.test(cell) || FAILED.test(cell));
    const passed = cells.findIndex((cell) => PASSED.test(cell));
    if (passed >= 0 && 2 * outcomes.length > cells.length)
      throw question(table, { name, cells }, passed, layout);
  }
}

/** `layout` is present where it was detected. A user who names it has said that every row counts, if in doubt. */
export function readOutcomes(table: Table, times: Column, layout?: Layout): Outcomes {
  const columns = [
    ...unknownColumns(table, () => true),
    ...table.columns.filter(({ role }) => role === 'type'),
  ];
  const last = table.rows.length - 1;
  const marked = columns.map(censoredRows).find((flags) => flags !== undefined);
  const isFailure = table.rows.map(
    ({ cells }, i) =>
      !marked?.[i] &&
      !CENSORED_TIME.test(cells.at(times.place ?? cells.length) ?? '') &&
      !(i === last && cells.some(isEndMark)),
  );
  if (!layout || isFailure.includes(false)) return { isFailure, warnings: [] };
  const keys = table.columns.filter(({ role }) => role === 'index');
  const unnumbered = keys.filter(({ cells }) => last > 1 && cells.indexOf('') === last);
  const doubts = [...columns.filter((column) => setsLastApart(table, column, layout)), ...unnumbered];
  return { isFailure, warnings: doubts.slice(0, 1).map((column) => lastRowWarning(column, layout)) };
}

/** For each row, whether the column marks it as time with no failure. Undefined where it does not clearly mark any. */
function censoredRows({ name, cells }: PlainColumn): boolean[] | undefined {
  if (CENSORED_NAME.test(name)) {
    // Programs disagree on whether 1 means censored, but it is the last row that is.
    if (isLastOdd(cells)) return cells.map((_, i) => i === cells.length - 1);
    const isCensored = cells.map((cell) => /^[1x]$/i.test(cell) || YES.test(cell));
    const censored = isCensored.filter(Boolean).length;
    if (cells.every((cell, i) => isCensored[i] || /^0?$/.test(cell) || NO.test(cell)))
      return censored > 0 && 2 * censored < cells.length ? isCensored : undefined;
  }
  const flags = cells.map((cell) =>
    PASSED.test(cell) || YES.test(cell) || NO.test(cell) ? undefined : lifeFlagOf(cell),
  );
  // Under another name, letters that stand anywhere may be those of causes or of subsystems.
  const areMarks =
    FLAG_NAME.test(name) ||
    CENSORED_NAME.test(name) ||
    isLastOdd(cells) ||
    cells.every((cell) => cell.length > 1);
  const isClear = flags.includes('1')
    ? areMarks && !flags.includes(undefined)
    : isLastOdd(cells) && cells[0] === '';
  return isClear && flags.includes('0') ? flags.map((flag) => flag === '0') : undefined;
}

/** Whether a column may say that the last row is no failure. Throws where it looks like a flag. */
function setsLastApart(table: Table, column: PlainColumn, layout: Layout): boolean {
  const { name, cells } = column;
  const [last, isFlag] = [cells.length - 1, FLAG_NAME.test(name) || CENSORED_NAME.test(name)];
  const flags = cells.map((cell) => flagOf(cell) ?? cell);
  if (isFlagColumn(column) && isLastOdd(flags) && flags[last] === '1')
    throw choiceError(
      `Only ${rowName(table, last)} has ${quoted(cells[last])} in ${quoted(name)}. If that marks the end of testing, name the column "Censored". To count every row as a failure, name the layout.`,
      'layout',
      [layout],
    );
  if (isFlagColumn(column) && new Set(flags).size === 2)
    throw question(table, column, flags.indexOf('0'), layout);
  if (HINT_OF_END.test(cells[last])) return true;
  if (!isLastOdd(cells) || cells[last] === '') return false;
  if (isFlag && cells[last].length <= 3) throw question(table, column, last, layout);
  return last >= FEWEST_ALIKE && !/^\d/.test(cells[last]);
}

function lastRowWarning({ name, cells }: PlainColumn, layout: Layout): DataWarning {
  const last = cells[cells.length - 1];
  const message = `Only the last row has ${last === '' ? 'nothing' : quoted(last)} in ${quoted(name)}, and it is counted as a failure. If it is the end of testing, write "end of test" there. If not, set layout to "${layout}".`;
  const fixes = [addLines({ kind: 'set', option: 'layout', value: layout })];
  return { code: 'rows-in-doubt', message, fixes };
}

/** Whether a column is named as a flag, and holds only 0 and 1 or the words for them. */
export function isFlagColumn({ name, cells }: PlainColumn): boolean {
  return (
    (FLAG_NAME.test(name) || CENSORED_NAME.test(name)) &&
    cells.every((cell) => /^[01]$/.test(flagOf(cell) ?? cell))
  );
}

/** Whether all cells are alike but for the last. */
export function isLastOdd(cells: readonly string[]): boolean {
  return cells.length > 2 && cells.findIndex((cell) => cell !== cells[0]) === cells.length - 1;
}

function question(table: Table, { name, cells }: PlainColumn, row: number, layout: Layout): DataError {
  const line: DataLine = { kind: 'column', role: 'failed', header: name };
  return choiceError(
    `In ${rowName(table, row)}, ${quoted(name)} holds ${quoted(cells[row])}, so some rows may not be failures. To leave those out, add ${lineOf(line)} or name that column "Failed". To count every row, name the layout.`,
    'layout',
    [layout],
    { fixes: [addLines(line)] },
  );
}
