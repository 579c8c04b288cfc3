/** Where detection fails, the `column` lines that would mend it, going by what the unknown columns hold. */
import { DataError, type Remedy } from '../../data-error.js';
import { addLines, lineOf, type DataLine } from '../../findings.js';
import type { ColumnRole } from '../../selection.js';
import { quoted } from '../../words.js';
import { isSpeltAsDate, isUnixTime } from '../dates.js';
import { isDuration } from '../durations.js';
import { isNumber, roughNumber } from '../numbers.js';
import { unknownColumns, type PlainColumn, type Table } from '../table.js';

export type ColumnLine = Extract<DataLine, { kind: 'column' }>;

/** Figures worked out from the data, which may rise as its times do. */
const DERIVED = /mt[bt]f|mean|average|avg|rate|ratio|intensity|percent|%/i;

const MEANINGS: Partial<Record<ColumnRole, string>> = {
  created: 'the dates on which bugs were filed',
  time: 'the time since testing began',
  gap: 'the time between failures',
  count: 'the failures in each interval',
};

/** Enough to tell what a column holds. */
const SAMPLE_ROWS = 200;
const MOST_LINES = 6;

/** The likeliest first. */
export function suggestColumns(table: Table): ColumnLine[] {
  const sample = { ...table, rows: table.rows.slice(0, SAMPLE_ROWS) };
  const lines = unknownColumns(sample, (cell) => /\d/.test(cell))
    .filter(({ name }) => !isDerived(name))
    .flatMap((column) =>
      rolesFor(column).map((role): ColumnLine => ({ kind: 'column', role, header: column.name })),
    );
  // Beside a column of times, the question is whether the other numbers count failures.
  const time = table.columns.find(({ role }) => role === 'time');
  const counts = lines.filter(({ role }) => role === 'count');
  if (time) return [...counts.slice(0, MOST_LINES), { kind: 'column', role: 'time', header: time.name }];
  const order = Object.keys(MEANINGS);
  return lines.sort((a, b) => order.indexOf(a.role) - order.indexOf(b.role)).slice(0, MOST_LINES);
}

export function isDerived(name: string): boolean {
  return DERIVED.test(name);
}

/** The cause, then the first line as advice, and `otherwise` where there is none. Each line is a fix. */
export function columnError(
  cause: string,
  lines: readonly ColumnLine[],
  otherwise = '',
  remedy?: Remedy,
): DataError {
  const first = lines.at(0);
  const advice = first
    ? `If ${quoted(first.header)} holds ${MEANINGS[first.role]}, add ${lineOf(first)}.`
    : otherwise;
  return new DataError(`${cause} ${advice}`, remedy, { fixes: lines.map((line) => addLines(line)) });
}

function rolesFor({ cells }: PlainColumn): ColumnRole[] {
  if (cells.every((cell) => isSpeltAsDate(cell) || isUnixTime(cell))) return ['created'];
  if (cells.every(isDuration)) return ['gap', 'time'];
  if (!cells.every(isNumber)) return [];
  const numbers = cells.map(roughNumber);
  const steps = numbers.slice(1).map((number, i) => number - numbers[i]);
  if (steps.every((step) => step === 1) || steps.every((step) => step === 0)) return [];
  if (steps.every((step) => step >= 0)) return ['time', 'gap'];
  return numbers.every(Number.isInteger) ? ['gap', 'count'] : ['gap'];
}
