import { choiceError } from '../../data-error.js';
import { quoted } from '../../words.js';
import { MOST_COLUMNS } from '../limits.js';
import type { Layout } from '../options.js';
import { cellsAt, hasRole, rowName, type Table } from '../table.js';

/** With the words in which spreadsheets of other languages save TRUE and FALSE. */
const YES = /^(yes|y|true|ja|wahr|waar|oui|vrai|s[iíì]|sim|verdadei?ro|vero)$/i;
const NO = /^(no|n|false|nein|nee|falsch|onwaar|non|faux|não|falso)$/i;

const FAILED = /^(fail(ed|ure)?|nok)$/i;
const PASSED = /^(pass(ed)?|ok|success)$/i;

/** "1" for a word that says that a run failed, "0" for one that says that it did not. */
export function flagOf(cell: string): string | undefined {
  if (YES.test(cell) || FAILED.test(cell)) return '1';
  return NO.test(cell) || PASSED.test(cell) ? '0' : undefined;
}

/** Rows that passed may be runs with no failure, or bugs whose fix was tested. */
export function checkNoPasses(table: Table, layout: Layout): void {
  if (hasRole(table, 'indicator', 'count')) return;
  for (const [place, name] of (table.header?.cells ?? []).slice(0, MOST_COLUMNS).entries()) {
    if (!/^((test|run) )?(result|outcome|verdict|status|pass ?\/ ?fail)$/i.test(name)) continue;
    const cells = cellsAt(table.rows, place);
    const outcomes = cells.filter((cell) => PASSED.test(cell) || FAILED.test(cell));
    const passed = cells.findIndex((cell) => PASSED.test(cell));
    if (passed < 0 || 2 * outcomes.length <= cells.length) continue;
    throw choiceError(
      `In ${rowName(table, passed)}, ${quoted(name)} holds ${quoted(cells[passed])}, so some rows may not be failures. To leave those out, name that column "Failed". To count every row, name the layout.`,
      'layout',
      [layout],
    );
  }
}
