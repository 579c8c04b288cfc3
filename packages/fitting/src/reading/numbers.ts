import { DataError } from '../data-error.js';
import { folded, quoted } from '../words.js';
import { readDurations } from './durations.js';
import { cellError, rowName, type Column, type Table } from './table.js';

type DecimalMark = '.' | ',';

const SPELLINGS: Record<DecimalMark, RegExp> = {
  '.': /^[+-]?(\d+\.?\d*|\.\d+|[1-9]\d{0,2}(,\d{3})+(\.\d*)?)(e[+-]?\d+)?$/,
  ',': /^[+-]?(\d+,?\d*|,\d+|[1-9]\d{0,2}(\.\d{3})+(,\d*)?)(e[+-]?\d+)?$/,
};

/** A thousand and more under one decimal mark, and a fraction under the other. */
const AMBIGUOUS = /^[1-9]\d{0,2}[.,]\d{3}$/;

const LONGEST_NUMBER = 40;

/** Far beyond any real data, and far within what the arithmetic of a fit can hold. */
const [SMALLEST, LARGEST] = [1e-30, 1e30];

/** A column of times, none below 0, in the unit of its heading. */
export function readTimes(table: Table, column: Column): number[] {
  if (column.durations) return readDurations(table, column);
  return readNumbers(table, column, false).map((value) => value / (column.unit?.divisor ?? 1));
}

export function readCounts(table: Table, column: Column): number[] {
  const counts = readNumbers(table, column, true);
  const bad = counts.findIndex((count) => !Number.isInteger(count) || count > 1e9);
  if (bad >= 0) throw cellError(table, column, bad, 'is not a whole number of failures up to a billion');
  return counts;
}

export function isNumber(cell: string): boolean {
  const text = plain(cell);
  return SPELLINGS['.'].test(text) || SPELLINGS[','].test(text);
}

/** Good enough to judge a column's shape by: any comma is taken for a decimal mark. */
export function roughNumber(cell: string): number {
  return Number(cell.replace(',', '.'));
}

function readNumbers(table: Table, column: Column, isWhole: boolean): number[] {
  const name = folded(column.name);
  const texts = column.cells.map((cell) => withoutLabel(plain(cell), name));
  const mark = markShownBy(texts) ?? markOfAmbiguous(table, column, texts, isWhole);
  return texts.map((text, i) => {
    if (!SPELLINGS[mark].test(text)) throw cellError(table, column, i, complaintAbout(text));
    const value = Number(
      mark === '.' ? text.replaceAll(',', '') : text.replaceAll('.', '').replace(',', '.'),
    );
    if (value < 0) throw cellError(table, column, i, 'is negative');
    if (value > LARGEST || (value > 0 && value < SMALLEST))
      throw cellError(table, column, i, 'is out of range');
    return Math.abs(value);
  });
}

function complaintAbout(text: string): string {
  if (isNumber(text)) return 'has another decimal mark than the rest';
  const hasUnits = /^[\d.,]+ ?[a-z]+$/.test(text);
  return hasUnits
    ? 'is not a number alone: write times as 2.5, with their unit in the header'
    : 'is not a number';
}

/** "Week 3" or "W3", in a column named "Week". */
function withoutLabel(text: string, name: string): string {
  const label = /^([a-z ]+?) ?(?=\d)/.exec(text);
  return label && name.startsWith(label[1]) ? text.slice(label[0].length) : text;
}

/** Without full-width digits, or spaces and apostrophes between thousands. */
function plain(cell: string): string {
  if (cell.length > LONGEST_NUMBER) return '';
  return /^[\d.]*$/.test(cell) ? cell : folded(cell).replace(/(?<=\d)[ '’](?=\d{3}(?!\d))/g, '');
}

/** The mark of the first number that can be read in only one way. */
function markShownBy(texts: readonly string[]): DecimalMark | undefined {
  const telling = texts.find((text) => SPELLINGS['.'].test(text) !== SPELLINGS[','].test(text));
  return telling === undefined ? undefined : SPELLINGS['.'].test(telling) ? '.' : ',';
}

function markOfAmbiguous(
  table: Table,
  column: Column,
  texts: readonly string[],
  isWhole: boolean,
): DecimalMark {
  const first = texts.findIndex((text) => AMBIGUOUS.test(text));
  if (first < 0) return '.';
  const written = texts[first].includes('.') ? '.' : ',';
  const isFraction = (text: string): boolean => AMBIGUOUS.test(text) && !text.endsWith('000');
  if (isWhole && texts.some(isFraction)) return written === '.' ? ',' : '.';

  const elsewhere = markShownBy(table.rows.flatMap(({ cells }) => cells.map(plain)));
  if (elsewhere) return elsewhere;
  // Files that have decimal commas do not separate their cells with commas.
  const isCommaSeparated = table.delimiter === ',' && table.rows[first].cells.length > 1;
  const hasBareNumbers = texts.some((text) => /^[1-9]\d*$/.test(text));
  if (isCommaSeparated || (written === '.' && table.delimiter !== ';' && !hasBareNumbers)) return '.';
  const [whole, fraction] = [texts[first].replace(written, ''), `${texts[first]}0`];
  throw new DataError(
    `In ${rowName(table, first)}, ${quoted(column.name)} holds ${texts[first]}, and nothing shows whether that mark stands for decimals or for thousands. Write it as ${fraction}, or as ${whole} and the others likewise.`,
  );
}
