import { DataError, fitExport, type FitRequest, type ReadOptions, type Selection } from '../src/index.js';
import { readExport } from '../src/reading/read-export.js';
import { bytesOf } from './support.js';

type Content = string | Uint8Array;

/** The date so many days after 2024-01-01. */
export const day = (offset: number) => new Date(Date.UTC(2024, 0, 1 + offset)).toISOString().slice(0, 10);

export const filesOf = (...contents: Content[]) =>
  contents.map((content, i) => ({ path: `part-${i + 1}.csv`, bytes: bytesOf(content) }));

export const csv = (header: string, rows: readonly (readonly unknown[])[]) =>
  [header, ...rows.map((cells) => cells.join(','))].join('\n');

export const times = <T>(count: number, make: (i: number) => T) =>
  Array.from({ length: count }, (_, i) => make(i));

export const filter = (column: string, ...values: string[]) => ({ column, values });

export const fitted = (content: Content, selection: Selection, requests: FitRequest[]) =>
  fitExport(filesOf(content), selection, requests);

/** One history and every warning on it and its export, without the cost of a fit. */
export function examine(
  content: Content | Content[],
  { component, testers, ...selection }: ReadOptions = {},
) {
  const { readings, warnings } = readExport(filesOf(...[content].flat()), selection, [
    { component, testers },
  ]);
  const [reading] = readings;
  if (reading instanceof DataError) throw reading;
  const { history } = reading;
  const all = [...warnings, ...reading.warnings].filter(({ code }) => code !== 'unclaimed-bugs');
  return {
    ...reading,
    failures: history.kind === 'times' ? history.times.length : history.counts.reduce((a, b) => a + b, 0),
    elapsed: history.end,
    leftOut: Object.fromEntries(reading.rows.leftOut.map(({ reason, rows }) => [reason, rows])),
    warnings: all,
    codes: all.map(({ code }) => code),
  };
}

/** The options after a quick fix that adds lines. */
export function fixed(options: ReadOptions, { edits }): ReadOptions {
  return edits.reduce((before, edit) => {
    if (edit.kind === 'set') return { ...before, [edit.option]: edit.value };
    if (edit.kind === 'column')
      return { ...before, columns: { ...before.columns, [edit.role]: edit.header } };
    return { ...before, [edit.kind]: [...(before[edit.kind] ?? []), filter(edit.column, ...edit.values)] };
  }, options);
}
