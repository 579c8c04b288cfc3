import { listed, type TimeUnit } from '@rat/core';
import { DataError } from '../../data-error.js';
import type { DataWarning } from '../../findings.js';
import type { History } from '../../history.js';
import { quoted } from '../../words.js';
import type { Tally } from '../account.js';
import { rowName, type Column, type Table } from '../table.js';
import type { Calendar } from '../window.js';
import { checkOneComponent, checkOneUnit } from './several-components.js';

/** What a layout makes of a table of failures or of counts. */
export interface Interpretation {
  /** In the unit that the file states, if it states one. */
  readonly history: History;
  /** Completes "Read as …". */
  readonly how: string;
  /** For each row, its time or the end of its interval. */
  readonly rowTimes: readonly number[];
  /** For each row of counts, its failures. */
  readonly rowCounts?: readonly number[];
  readonly notes?: readonly string[];
  readonly warnings?: readonly DataWarning[];
  /** Whether the cells themselves show the unit, as 1:30:00 does, so that no option can overrule it. */
  readonly isUnitCertain?: boolean;
  readonly calendar?: Calendar;
}

/** A history between `since` and `until`, and what became of the table's rows. */
export interface Observed extends Pick<Interpretation, 'history' | 'how'> {
  /** Present where the file has dates. Its origin is the history's time 0. */
  readonly calendar?: Calendar;
  /** With `calendar`, how long observation lasted. That is the history's length unless effort is its clock. */
  readonly days?: number;
  /** Null where neither the file nor an option says what its times are in. */
  readonly ownUnit: TimeUnit | null;
  readonly keptRows: number;
  readonly tallies: readonly Tally[];
  readonly notes: readonly string[];
  readonly warnings: readonly DataWarning[];
}

/** `reached` is where the history ends, and `asked` where `until` would have it end. */
export function notesOnCut(reached: number, asked: number | undefined): string[] {
  return asked && reached < asked * (1 - 1e-9) ? ['The interval that until cuts in two is left out.'] : [];
}

export function checkAscending(
  table: Table,
  column: Column,
  values: readonly number[],
  complaint: string,
  advice = '',
): void {
  const falls = values.flatMap((value, i) => (value < values[i - 1] ? i : []));
  if (falls.length === 0) return;
  const [first, ...more] = falls;
  checkOneComponent(
    table,
    falls,
    `${complaint} in ${rowName(table, first)}, where another component's rows begin.`,
  );
  checkOneUnit(table, column, falls);
  const [before, after] = [first - 1, first].map((i) => quoted(column.cells[i]).slice(1, -1));
  const again = more.slice(0, 3).map((i) => rowName(table, i));
  if (more.length > again.length) again.push(`${more.length - again.length} more`);
  throw new DataError(
    `${complaint} in ${rowName(table, first)}: ${quoted(column.name)} goes from ${before} to ${after}.` +
      (again.length > 0 ? ` It does so again in ${listed(again)}.` : '') +
      ` Correct or sort the rows${advice}.`,
  );
}
