import { sum } from '../arithmetic.js';
import type { DataPlace, DataWarning, FilterAccount, LeftOutReason } from '../findings.js';
import type { Filter, Selection } from '../selection.js';
import { didYouMean, folded, quoted, quotedList } from '../words.js';
import { countValues, groupsWith, matcherOf, rowsByGroup, valuesAt, type CellValues } from './cell-values.js';
import { findColumns } from './columns.js';
import { nearest } from './nearest.js';
import type { Table } from './table.js';

export interface Filtered {
  /** For each row, why it is left out. Undefined where it is kept. */
  readonly reasons: readonly (LeftOutReason | undefined)[];
  readonly only: readonly FilterAccount[];
  readonly except: readonly FilterAccount[];
  /** On the values that no row has. */
  readonly warnings: readonly DataWarning[];
}

interface Line {
  readonly values: CellValues;
  /** For each of the line's values, the groups that have it. */
  readonly hits: readonly (readonly boolean[])[];
}

/** Keeps the rows that have, for each column under `only`, one of its values, and no value under `except`. */
export function filterRows(table: Table, selection: Selection): Filtered {
  const reasons: (LeftOutReason | undefined)[] = table.rows.map(({ leftOut }) => leftOut);
  const warnings: DataWarning[] = [];

  function apply(option: 'only' | 'except', filters: readonly Filter[] = []): FilterAccount[] {
    const lines = filters.map((filter, index): Line => {
      const values = valuesAt(table, findColumns(table, filter.column, { option, index }));
      return { values, hits: filter.values.map((value) => groupsWith(values, matcherOf(value))) };
    });
    return lines.map((line, index) => {
      const { values } = line;
      // Two `only` lines on one column add up their values.
      const kin = option === 'only' ? lines.filter((other) => other.values === values) : [line];
      const isNamed = values.groups.map((_, group) => kin.some(({ hits }) => hits.some((hit) => hit[group])));
      let [kept, dropped] = [0, 0];
      values.groupOf.forEach((group, row) => {
        if (reasons[row]) return;
        if (isNamed[group] === (option === 'only')) kept++;
        else [reasons[row], dropped] = [option, dropped + 1];
      });
      const sizes = rowsByGroup(values);
      const matches = line.hits.map((hit) => sum(sizes.filter((_, group) => hit[group])));
      for (const [value, text] of filters[index].values.entries())
        if (matches[value] === 0) warnings.push(unmatchedValue(text, values, { option, index, value }));
      return { kept, dropped, matches };
    });
  }

  const [only, except] = [apply('only', selection.only), apply('except', selection.except)];
  return { reasons, only, except, warnings };
}

export function unmatchedValue(value: string, values: CellValues, place: DataPlace): DataWarning {
  const choices = countValues(values).map((count) => count.value);
  const meant = nearest(value, choices);
  const advice = choices.length > 0 ? ` It holds ${quotedList(choices)}.` : ' The column is empty.';
  return {
    code: 'unmatched-value',
    message: `No row has ${quoted(value)} in ${quoted(values.column)}.${didYouMean(meant) || advice}`,
    place,
    fixes:
      meant === undefined
        ? []
        : [{ title: `Change to ${quoted(meant)}`, edits: [{ kind: 'replace', text: meant }] }],
  };
}

/** Whether an `only` line asks for this value of this column, which no guess may then leave out. */
export function isAskedFor({ only = [] }: Selection, column: string, key: string): boolean {
  return only.some(
    (filter) =>
      folded(filter.column) === folded(column) && filter.values.some((value) => matcherOf(value)(key)),
  );
}
