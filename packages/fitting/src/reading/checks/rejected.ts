import { counted } from '@rat/core';
import { addLines, lineOf, type DataLine, type DataWarning } from '../../findings.js';
import type { Filter, Selection } from '../../selection.js';
import { folded, quoted, quotedList } from '../../words.js';
import { countValues, valuesByHeader } from '../cell-values.js';
import { isAskedFor } from '../filters.js';
import { NO, YES } from '../marks.js';
import type { Table } from '../table.js';

/** A bug that will not be fixed is still a failure, so "Won't Fix" is not among these. */
const REJECTED =
  /^((status|resolution|closed|triage|r)\W+)?(\W*(duplicated?|dupe?|duplikat|doublon|duplicad[ao]|invalid|rejected|declined|incomplete|not ?(an? ?)?(bug|problem|defect|issue)|(can ?not|can.?t|unable to) repro(duce)?|not reproducible|works ?for ?me|(by|as|works as) (design(ed)?|intended|expected)|not planned|false (positive|alarm)|user error|no change required)\W*)$/;

/** The columns that can say that a report was no new failure, and the values with which they do. */
const SIGNS: readonly { readonly header: RegExp; readonly says: (value: string) => boolean }[] = [
  {
    header:
      /^((bug |issue )?(resolution|status|state)|(state|resolved|close) reason|reason|disposition|labels?|tags|lösung|résolution|resolución|resolução)$/,
    says: (value) => REJECTED.test(folded(value).replaceAll('_', ' ')),
  },
  {
    header: /^(is )?(duplicate|invalid|rejected|excluded?|ignored?|false (positive|alarm))\??$/,
    says: (value) => YES.test(value) || /^[1x]$/i.test(value),
  },
  {
    header: /^(is )?(a )?(valid|relevant|chargeable|real|bug|defect)( (bug|defect|failure))?\??$/,
    says: (value) => NO.test(value) || value === '0',
  },
];

/** The `except` lines that would leave out the duplicates and rejected reports among the rows that count. */
export function rejectedFilters(
  table: Table,
  counts: (row: number) => boolean,
  selection: Selection,
): (Filter & { rows: number })[] {
  const isNumeric = (value: string): boolean => /^\d+$/.test(value) && Number(value) > 1;
  return SIGNS.flatMap(({ header, says }) =>
    valuesByHeader(table, header).flatMap((cells) => {
      const { column, groups, groupOf } = cells;
      // A column named "Bug" may count them.
      if (table.columns.some(({ name, role }) => name === column && role === 'count')) return [];
      const all = countValues(cells, counts).map(({ value }) => value);
      const values = all.filter((value) => says(value) && !isAskedFor(selection, column, folded(value)));
      if (values.length === 0 || (values.every((value) => /^\d$/.test(value)) && all.some(isNumeric)))
        return [];
      const isRejected = groups.map(({ keys }) => values.some((value) => keys.includes(folded(value))));
      return {
        column,
        values,
        rows: groupOf.filter((group, row) => isRejected[group] && counts(row)).length,
      };
    }),
  );
}

export function rejectedBugs(
  table: Table,
  counts: (row: number) => boolean,
  selection: Selection,
): DataWarning[] {
  return rejectedFilters(table, counts, selection).map(({ column, values, rows }) => {
    const line: DataLine = { kind: 'except', column, values };
    const message = `Duplicates or rejected bugs are being counted: ${counted(rows, 'row')} with ${quotedList(values, 'or')} in ${quoted(column)}. To leave them out, add ${lineOf(line)}.`;
    return { code: 'rejected-bugs', message, fixes: [addLines(line)] };
  });
}
