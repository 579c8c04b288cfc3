import { lineOf, type DataError, type DataLine, type ReadOptions } from '@rat/fitting';
import { DATE_ORDERS, LAYOUTS } from '@rat/fitting/selection';
import { isDeepStrictEqual } from 'node:util';

/** One answer to what a file leaves open, and the options to read it with then. */
export interface Remedy {
  readonly label: string;
  readonly description?: string;
  readonly options: ReadOptions;
}

const MEANINGS: Readonly<Record<string, Readonly<Record<string, string>> | undefined>> = {
  dates: DATE_ORDERS,
  layout: LAYOUTS,
};

/** There is no model yet to take a quick fix, so an error's fixes become the answers to a question. */
export function remediesFor({ remedy, fixes }: DataError, options: ReadOptions): Remedy[] {
  const choices = (remedy?.choices ?? []).map((label) => ({
    label,
    description: remedy && MEANINGS[remedy.option]?.[label],
    options: { ...options, ...(remedy && { [remedy.option]: label }) },
  }));
  const additions = fixes.flatMap(({ edits }) => {
    const lines = edits.filter((edit) => edit.kind !== 'replace' && edit.kind !== 'unclaimed');
    if (lines.length < edits.length) return [];
    return { label: lines.map(lineOf).join(', '), options: lines.reduce(withLine, options) };
  });
  return [...choices, ...additions].filter((answer) => !isDeepStrictEqual(answer.options, options));
}

function withLine(options: ReadOptions, line: DataLine): ReadOptions {
  if (line.kind === 'set') return { ...options, [line.option]: line.value };
  if (line.kind === 'column')
    return { ...options, columns: { ...options.columns, [line.role]: line.header } };
  const { kind, column, values } = line;
  return { ...options, [kind]: [...(options[kind] ?? []), { column, values }] };
}
