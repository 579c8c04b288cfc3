import { listed } from '@rat/core';
import { DataError } from '../../data-error.js';
import type { History } from '../../history.js';
import { quoted } from '../../words.js';
import type { DateOrder } from '../options.js';
import { rowName, type Column, type Table } from '../table.js';
import { checkOneComponent } from './several-components.js';

/** What a layout makes of a table. */
export interface Interpretation {
  /** In the unit that the file states, if it states one. */
  readonly history: History;
  /** Completes "Read as …". */
  readonly how: string;
  readonly notes?: readonly string[];
  /** Whether the cells themselves show the unit, as 1:30:00 does, so that no option can overrule it. */
  readonly isUnitCertain?: boolean;
  /** Present where the file has dates: the moment that is time 0, and how day and month were told apart. */
  readonly calendar?: { readonly origin: number; readonly order?: DateOrder };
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
  const [before, after] = [first - 1, first].map((i) => quoted(column.cells[i]).slice(1, -1));
  const again = more.slice(0, 3).map((i) => rowName(table, i));
  if (more.length > again.length) again.push(`${more.length - again.length} more`);
  throw new DataError(
    `${complaint} in ${rowName(table, first)}: ${quoted(column.name)} goes from ${before} to ${after}.` +
      (again.length > 0 ? ` It does so again in ${listed(again)}.` : '') +
      ` Correct or sort the rows${advice}.`,
  );
}
