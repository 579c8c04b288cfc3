import Papa from 'papaparse';
import { DataError } from '../../data-error.js';
import { rowOf, type Grid, type Row } from '../grid.js';
import { findHeader, headingOf } from '../headers.js';
import { checkCells, checkRows } from '../limits.js';

/** In order of preference, where several read the file equally well. */
const DELIMITERS = [',', ';', '\t', '|', '^', ' '];

const PREVIEW_LENGTH = 100_000;
const PREVIEW_ROWS = 100;

export function readDelimited(raw: string): Grid {
  const preview = withPlainLines(raw.slice(0, PREVIEW_LENGTH));
  const scores = DELIMITERS.map((delimiter) => scoreOf(preview, delimiter));
  const delimiter = DELIMITERS[scores.indexOf(Math.max(...scores))];
  const lines = Math.max(occurrences(raw, '\n'), occurrences(raw, '\r'));
  checkCells(occurrences(raw, delimiter) + lines);
  // Without quotes every line is a row, so too many can be refused unread.
  if (!raw.includes('"')) checkRows(lines - PREVIEW_ROWS);

  const rows: Row[] = [];
  let number = 0;
  Papa.parse<string[]>(withoutPadding(withPartsApart(withPlainLines(raw), delimiter), delimiter), {
    delimiter,
    newline: '\n',
    fastMode: false,
    step({ data, errors }) {
      // Room for the header, a title and blank rows: the rows of data are counted later.
      checkRows(++number - PREVIEW_ROWS);
      // A quote that does not close would swallow the rows after it, and their failures with them.
      if (errors.length > 0 && data.some((cell) => cell.includes('\n')))
        throw new DataError(
          `Row ${number} has a quote that is not closed properly. Close it, or write it as "".`,
        );
      const row = rowOf(number, data);
      if (row) rows.push(row);
    },
  });
  return { rows, delimiter };
}

/**
 * A carriage return before a line feed is trimmed with its cell, which saves a copy of the text.
 * Files that were joined bring their byte-order marks along, and Windows's `copy` ends them with Ctrl+Z.
 */
function withPlainLines(text: string): string {
  const whole = text.endsWith('\x1a') ? text.slice(0, -1) : text;
  return whole.replace(/\r(?!\n)/g, '\n').replaceAll('\n\ufeff', '\n');
}

/** Where a part's last line has no end, the next part's header stands on that line. */
function withPartsApart(text: string, delimiter: string): string {
  const header = text.slice(0, text.indexOf('\n') + 1);
  const names = header.split(delimiter);
  if (names.length < 2 || !names.some((name) => headingOf(name.replaceAll('"', '')))) return text;
  const parts = text.split(header).slice(1);
  // A wider header may end as the first does, but has no digit before that.
  const isOpen = (part: string): boolean => /\d/.test(part.slice(part.lastIndexOf('\n') + 1));
  if (!parts.slice(0, -1).some(isOpen)) return text;
  return parts.map((part) => header + part + (isOpen(part) ? '\n' : '')).join('');
}

/** A space after the delimiter hides the quote that follows it from the parser. */
function withoutPadding(text: string, delimiter: string): string {
  if (delimiter === ' ') return text.replace(/^ +| +(?= )/gm, '');
  return text.replaceAll(`${delimiter} "`, `${delimiter}"`);
}

/** The right delimiter shows a header that is known, and rows no wider than it. */
function scoreOf(preview: string, delimiter: string): number {
  const { data } = Papa.parse<string[]>(withoutPadding(preview, delimiter), {
    delimiter,
    newline: '\n',
    preview: PREVIEW_ROWS,
  });
  const rows = data.flatMap((cells, i) => rowOf(i + 1, cells) ?? []);
  const header = findHeader(rows);
  const body = rows.slice((header?.index ?? 0) + 1);
  const width = rows.at(header?.index ?? 0)?.cells.length ?? 0;
  const fitting = body.filter(({ cells }) => cells.length <= width && (cells.length > 1 || width === 1));
  const share = fitting.length / Math.max(1, body.length);
  // "Failure date,Gap (days)" has known words between its spaces too.
  if (delimiter === ' ' && header && rows[header.index].cells.some((cell) => /[,;\t|]/.test(cell))) return 0;
  // Any sentence splits at its spaces, and some of its words may be known.
  if (delimiter === ' ' && !fitting.every(({ cells }) => cells.every((cell) => /\d/.test(cell)))) return 0;
  return header ? 10 + share * (1 + header.roles) : share * Math.min(width, 2);
}

function occurrences(text: string, character: string): number {
  let count = 0;
  for (let i = text.indexOf(character); i >= 0; i = text.indexOf(character, i + 1)) count++;
  return count;
}
