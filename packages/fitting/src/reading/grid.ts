import type { DataWarning } from '../findings.js';

/** A file's cells as text, whatever its format, before any of them has a meaning. */
export interface Grid {
  /** Without the blank ones. */
  readonly rows: readonly Row[];
  /** Present for delimited text. */
  readonly delimiter?: string;
  /** Present for a workbook. */
  readonly sheet?: string;
  /** Whether the first row is the header and every other a record, as in JSON. */
  readonly isRecords?: boolean;
  /** How many records the file says that the whole export has. */
  readonly statedRows?: number;
  /** Whether each of its pages says that another follows. */
  readonly lacksLastPage?: boolean;
  /** Sentences on how the file was decoded. */
  readonly notes?: readonly string[];
  readonly warnings?: readonly DataWarning[];
}

export interface Row {
  /** As a spreadsheet shows it: from 1, blank rows included. */
  readonly number: number;
  /** Trimmed, and up to the last that is not empty. */
  readonly cells: readonly string[];
  /** The number of cells, with the empty ones at the end. */
  readonly width: number;
  /** Present where the file itself sets the row aside. */
  readonly leftOut?: 'hidden' | 'pull-request';
  /** The path of its file, where the export has several. */
  readonly file?: string;
  /** The later rows that have its key. */
  readonly repeats?: readonly Row[];
}

/** Undefined where it is blank. */
export function rowOf(number: number, cells: readonly string[]): Row | undefined {
  const trimmed = cells.map((cell) => cell.trim());
  while (trimmed.at(-1) === '') trimmed.pop();
  return trimmed.length === 0 ? undefined : { number, cells: trimmed, width: cells.length };
}
