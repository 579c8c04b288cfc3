import { counted } from '@rat/core';
import { addLines, lineOf, type DataLine, type DataWarning } from '../../findings.js';
import type { Filter, Selection } from '../../selection.js';
import { folded, quoted, quotedList } from '../../words.js';
import {
  countValues,
  groupsWith,
  matcherOf,
  valuesByContent,
  valuesByHeader,
  type CellValues,
} from '../cell-values.js';
import { isAskedFor } from '../filters.js';
import { NO, YES } from '../marks.js';
import type { Table } from '../table.js';

/** A bug that will not be fixed is still a failure, so "Won't Fix" is not among these. */
const REJECTED =
  /^(\W*(status|state|resolution|resolved|verified|closed|triage|won.?t fix|r)\W+)?(\W*(duplicated?( of .*)?|dupe?|duplikat|doublon|duplicad[ao]|invalid|rejected|declined|incomplete|not ?(an? ?)?(bug|problem|defect|issue)|(can ?not|can.?t|unable to) repro(duce)?|not reproducible|works ?for ?me|(by|as|works as) (design(ed)?|intended|expected)|not planned|false (positive|alarm)|user error|no change required)\W*)$/;

/** In a column of an unknown name, "Rejected" or "Incomplete" alone may be said of a fix or a test. */
const PLAINLY_REJECTED = /^(duplicate|not a (bug|defect)|cannot reproduce)$/i;

/** Filled in only for a duplicate. */
const ORIGINAL = /^(closed as )?(dupe?|duplicate) (of|id)$/;

/** The columns that can say that a report was no new failure, and the values with which they do. */
const SIGNS: readonly { readonly header: RegExp; readonly says: (value: string) => boolean }[] = [
  {
    header:
      /^((bug |issue )?(resolution|status|state)|(state|resolved|close) reason|reason|disposition|labels?|tags|lösung|résolution|resolución|resolução)$/,
    says: isRejection,
  },
  {
    header:
      /^(is )?(pull request|duplicate|invalid|rejected|excluded?|ignored?|deleted|spam|false (positive|alarm))\??$/,
    says: (value) => YES.test(value) || /^[1x]$/i.test(value),
  },
  {
    header:
      /^((is )?(a )?(valid|relevant|chargeable|real|bug|defect)( (bug|defect|failure))?|count(s|ed)? as .*)\??$/,
    says: (value) => NO.test(value) || value === '0',
  },
];

export function isRejection(value: string): boolean {
  return REJECTED.test(folded(value).replace(/_|(?<=\w)-(?=\w)/g, ' '));
}

/** The `except` lines that would leave out the duplicates and rejected reports among the rows that count. */
export function rejectedFilters(
  table: Table,
  counts: (row: number) => boolean,
  selection: Selection,
): (Filter & { rows: number })[] {
  const isNumeric = (value: string): boolean => /^\d+$/.test(value) && Number(value) > 1;
  const marked = (cells: CellValues, says: (value: string) => boolean): string[] => {
    const { column } = cells;
    // A column named "Bug" may count them.
    if (table.columns.some(({ name, role }) => name === column && role === 'count')) return [];
    const all = countValues(cells, counts).map(({ value }) => value);
    const values = all.filter((value) => says(value) && !isAskedFor(selection, column, folded(value)));
    return values.every((value) => /^\d$/.test(value)) && all.some(isNumeric) ? [] : values;
  };
  const isFound = new Uint8Array(table.rows.length);
  /** A column that is `isHint` is named only for rows that no other has marked. */
  const filterOf = (cells: CellValues, values: string[], isHint = false): (Filter & { rows: number })[] => {
    if (values.length === 0) return [];
    const matchers = values.map(matcherOf);
    const isRejected = groupsWith(cells, (key) => matchers.some((matches) => matches(key)));
    const rows = [...cells.groupOf.keys()].filter((row) => isRejected[cells.groupOf[row]] && counts(row));
    if (isHint && rows.every((row) => isFound[row])) return [];
    for (const row of rows) isFound[row] = 1;
    return [{ column: cells.column, values, rows: rows.length }];
  };
  return [
    ...SIGNS.flatMap(({ header, says }) =>
      valuesByHeader(table, header).flatMap((cells) => filterOf(cells, marked(cells, says))),
    ),
    ...valuesByContent(table, (choices) => choices.some((value) => PLAINLY_REJECTED.test(value))).flatMap(
      (cells) => filterOf(cells, marked(cells, isRejection), true),
    ),
    // Where no cell is empty, something else stands for "none".
    ...valuesByHeader(table, ORIGINAL)
      .filter(({ groups }) => groups.some(({ names }) => names.length === 0))
      .flatMap((cells) => filterOf(cells, marked(cells, () => true).length > 0 ? ['*'] : [], true)),
  ];
}

export function rejectedBugs(
  table: Table,
  counts: (row: number) => boolean,
  selection: Selection,
): DataWarning[] {
  return rejectedFilters(table, counts, selection).map(({ column, values, rows }) => {
    const line: DataLine = { kind: 'except', column, values };
    const marks = values[0] === '*' ? 'a value' : quotedList(values, 'or');
    const message = `Duplicates or rejected bugs are being counted: ${counted(rows, 'row')} with ${marks} in ${quoted(column)}. To leave them out, add ${lineOf(line)}.`;
    return { code: 'rejected-bugs', message, fixes: [addLines(line)] };
  });
}
