type Cell = string | number;

/** Prints a Markdown table, as the docs quote it. */
export function printTable(heads: readonly string[], rows: readonly (readonly Cell[])[]): void {
  const line = (cells: readonly Cell[]): string => `| ${cells.join(' | ')} |`;
  console.log([line(heads), `|${'---|'.repeat(heads.length)}`, ...rows.map(line), ''].join('\n'));
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

export function millisecondsOf(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}
