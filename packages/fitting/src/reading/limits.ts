import { counted } from '@rat/core';
import { DataError } from '../data-error.js';

/** Of a file, and of a workbook's unpacked parts. A caller that knows a file to be larger need not read it. */
export const MAX_DATA_BYTES = 200 * 2 ** 20;

const MAX_ROWS = 1_000_000;
const MAX_CELLS = 40_000_000;

/** A header's names are looked up this far, which is as wide as a spreadsheet can be. */
export const MOST_COLUMNS = 16_384;

const ADVICE = 'Export fewer columns, or counts per day.';

export function checkSize(what: string, bytes: number): void {
  if (bytes > MAX_DATA_BYTES)
    throw new DataError(`${what} is larger than the limit of ${MAX_DATA_BYTES / 2 ** 20} MB. ${ADVICE}`);
}

export function checkRows(rows: number): void {
  if (rows > MAX_ROWS)
    throw new DataError(`The file is over the limit of ${counted(MAX_ROWS, 'row')}. ${ADVICE}`);
}

export function checkCells(cells: number): void {
  if (cells > MAX_CELLS)
    throw new DataError(`The file is over the limit of ${counted(MAX_CELLS, 'cell')}. ${ADVICE}`);
}
