import { DataError } from '../../data-error.js';
import { quoted } from '../../words.js';
import type { Grid } from '../grid.js';
import { checkSize } from '../limits.js';
import { decodeExport } from './code-pages.js';
import { readDelimited } from './delimited.js';
import { readJson } from './json.js';
import { readWorkbook } from './workbook.js';

const ZIP = [0x50, 0x4b, 0x03, 0x04];
const COMPOUND_FILE = [0xd0, 0xcf, 0x11, 0xe0];

/** Text that was copied from a chat or a wiki. */
const OPENING_FENCE = /^```\w*\r?\n/;

/** The format is told from the content, because exports are often misnamed. */
export function readGrid(bytes: Uint8Array, sheet: string | undefined): Grid {
  checkSize('The file', bytes.length);
  const startsWith = (signature: number[]): boolean => signature.every((byte, i) => bytes[i] === byte);
  if (startsWith(ZIP)) return readWorkbook(bytes, sheet);
  if (startsWith(COMPOUND_FILE))
    throw new DataError(
      'This is an old .xls workbook, or has a password. Save it as .xlsx or CSV, without one.',
    );

  const { text, codePage } = decodeExport(bytes) ?? {};
  if (text === undefined)
    throw new DataError('This is a binary file, not a CSV, TSV or .xlsx file of failure data.');
  if (sheet !== undefined)
    throw new DataError(`This is not a workbook, so it has no sheet ${quoted(sheet)}. Leave sheet out.`);
  const start = text.slice(0, 200).replace(OPENING_FENCE, '').trimStart();
  if (/^(<[!?a-z]|%PDF)/i.test(start))
    throw new DataError('This is a web page or a document, not a table. Export the data as CSV or .xlsx.');
  const grid = /^(\[\s*[[{\]]|\{)/.test(start)
    ? readJson(text.replace(OPENING_FENCE, '').replace(/\n```\s*$/, ''))
    : readDelimited(text);
  const note = `The text was taken to be in ${codePage}; if names look wrong, save it as UTF-8.`;
  return codePage === undefined ? grid : { ...grid, notes: [note] };
}
