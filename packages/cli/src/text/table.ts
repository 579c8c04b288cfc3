import { printable, shortened, widthOf } from './cells.js';
import type { Style } from './style.js';

export interface Column<Row> {
  readonly title: string;
  readonly cell: (row: Row) => string;
  /** Numbers, the default, line up on their decimal points. Names are shortened to fit; text is not. */
  readonly kind?: 'name' | 'text';
}

export interface Layout {
  readonly style: Style;
  /** Longer tables keep their most important rows. */
  readonly maxRows: number;
}

const MAX_NAME_LENGTH = 48;

/** A column with nothing in it is left out, as is a table with no rows. */
export function table<Row>(columns: readonly Column<Row>[], rows: readonly Row[], style: Style): string[] {
  const filled = columns.map((column) => columnCells(column, rows)).filter((cells) => cells !== undefined);
  if (filled.length === 0) return [];
  const [header, ...body] = filled[0].map((_, line) =>
    filled
      .map((cells) => cells[line])
      .join('  ')
      .trimEnd(),
  );
  return [style.bold(header), ...body];
}

/** All rows in their own order, or where there are too many, those of the greatest `size`. */
export function cappedTable<Row>(
  columns: readonly Column<Row>[],
  rows: readonly Row[],
  { style, maxRows }: Layout,
  order: { readonly by: string; readonly size: (row: Row) => number },
): string[] {
  if (rows.length <= maxRows) return table(columns, rows, style);
  const largest = rows.toSorted((a, b) => order.size(b) - order.size(a)).slice(0, maxRows);
  const note = `The first ${maxRows} of ${rows.length}, by ${order.by}. --all lists every one.`;
  return [...table(columns, largest, style), style.dim(note)];
}

/** The lines for the first few items, and a note where there are more. */
export function capped<T>(
  items: readonly T[],
  { style, maxRows }: Layout,
  linesOf: (shown: readonly T[]) => string[],
): string[] {
  const lines = linesOf(items.slice(0, maxRows));
  const hidden = items.length - maxRows;
  return hidden > 0 ? [...lines, style.dim(`And ${hidden} more. --all lists every one.`)] : lines;
}

/** Blocks of lines, with a blank line between those that are not empty. */
export function paragraphs(...blocks: readonly (readonly string[])[]): string {
  return blocks
    .filter((lines) => lines.length > 0)
    .map((lines) => `${lines.join('\n')}\n`)
    .join('\n');
}

function columnCells<Row>({ title, cell, kind }: Column<Row>, rows: readonly Row[]): string[] | undefined {
  const texts = rows.map((row) => printable(cell(row)));
  if (texts.every((text) => text === '')) return undefined;
  const body = kind
    ? texts.map((text) => (kind === 'name' ? shortened(text, MAX_NAME_LENGTH) : text))
    : alignedOnPoints(texts);
  const cells = [shortened(printable(title), MAX_NAME_LENGTH), ...body];
  const width = greatest(cells.map(widthOf));
  return cells.map((text) => {
    const padding = ' '.repeat(width - widthOf(text));
    return kind ? text + padding : padding + text;
  });
}

function alignedOnPoints(numbers: readonly string[]): string[] {
  const tails = numbers.map((text) => text.replace(/^[-+]?\d*/, '').length);
  const longest = greatest(tails);
  return numbers.map((text, index) => text + ' '.repeat(longest - tails[index]));
}

function greatest(values: readonly number[]): number {
  return values.reduce((a, b) => Math.max(a, b), 0);
}
