/** An export may come in parts, as several files or joined in one. Each part has a header of its own. */
import { counted } from '@rat/core';
import { DataError } from '../data-error.js';
import type { DataWarning } from '../findings.js';
import { folded, quoted } from '../words.js';
import { isSpeltAsDate } from './dates.js';
import { isDuration } from './durations.js';
import type { Grid, Row } from './grid.js';
import { findHeader, headingOf, ROWS_ABOVE_HEADER, unitIn } from './headers.js';
import { isEndMark } from './marks.js';
import { isNumber } from './numbers.js';

export interface Part {
  /** Absent where no row looks like one. */
  readonly header?: Row;
  /** The row of units below the header, if there is one. */
  readonly units?: Row;
  readonly rows: readonly Row[];
}

export interface Parts {
  readonly parts: readonly Part[];
  /** The rows that are neither data nor the file's first header. */
  readonly notData: number;
  readonly notes: readonly string[];
  readonly warnings: readonly DataWarning[];
}

/** What Jira, Bugzilla and databases print below their results, and what tools print above the next part. */
const KNOWN_FOOTER =
  /^((generated|exported|printed|created) (at|on|by|with|from) |\(?\d+ (rows?|issues?|bugs?|records?|results?)( \w+)?\)?\.?$|\d+ ?[-–] ?\d+ of \d+$|sep=.?$|#TYPE |==> .* <==$)/i;

const LONGEST_FOOTER = 5;

/** `named` has the headers that the user gave a role, folded. */
export function partsOf(grid: Grid, named: ReadonlySet<string>): Parts {
  const { rows: all } = grid;
  if (all.length === 0) throw new DataError(`The ${grid.sheet === undefined ? 'file' : 'sheet'} is empty.`);
  if (grid.isRecords)
    return { parts: [{ header: all[0], rows: all.slice(1) }], notData: 0, notes: [], warnings: [] };

  const { header, start } = findStart(all, named);
  const above = all.slice(0, header ? start - 1 : start);
  const runs: { header?: Row; rows: Row[] }[] = [{ header, rows: [] }];
  const isHeader = header && likenessTo(header);
  let comments = 0;
  for (const row of all.slice(start)) {
    if (isComment(row, header)) comments++;
    else if (isHeader?.(row)) runs.push({ header: row, rows: [] });
    else runs[runs.length - 1].rows.push(row);
  }

  let notData = above.length + comments + runs.length - 1;
  const notes: string[] = [];
  const warnings = header ? dataAbove(above, header) : [];
  const parts = runs.map(({ header: own, rows }): Part => {
    if (!own) return { rows };
    const units = rows.length > 0 && isUnitsRow(rows[0]) ? rows.shift() : undefined;
    const footer = takeFooter(rows, own);
    const total = rows.length > 0 && isTotalRow(rows[rows.length - 1]) ? rows.pop() : undefined;
    notes.push(...footer.map(({ number }) => `Row ${number} is a footer and was left out.`));
    if (total) notes.push(`Row ${total.number} is a total and was left out.`);
    warnings.push(
      ...footer.filter(({ cells }) => !KNOWN_FOOTER.test(cells.find(Boolean) ?? '')).map(footerWarning),
    );
    notData += footer.length + (units ? 1 : 0) + (total ? 1 : 0);
    if (grid.delimiter) checkWidths(rows, own);
    return { header: own, units, rows };
  });
  return { parts, notData, notes, warnings };
}

/** The first header, and the index of the first row of data. */
function findStart(rows: readonly Row[], named: ReadonlySet<string>): { header?: Row; start: number } {
  const best = findHeader(rows, named)?.index;
  if (best !== undefined) {
    // A later part's header may name more columns than the first's.
    const isAlike = likenessTo(rows[best]);
    const first = rows.findIndex((row, i) => isAlike(row) && (i === best || hasValue(rows[i + 1])));
    return { header: rows[first], start: first + 1 };
  }
  const start = Math.max(0, rows.slice(0, ROWS_ABOVE_HEADER).findIndex(hasValue));
  const before = start > 0 ? rows[start - 1] : undefined;
  const isHeader = before && !isComment(before) && before.width >= rows[start].cells.length;
  return { header: isHeader ? before : undefined, start };
}

function hasValue({ cells }: Row): boolean {
  return cells.slice(0, 100).some((cell) => isNumber(cell) || isDuration(cell) || isSpeltAsDate(cell));
}

/** A row is another header if it repeats this one, or has no value and half of its names are, or mean, the same. */
function likenessTo(header: Row): (row: Row) => boolean {
  const meaningOf = (cell: string): string => headingOf(cell)?.role ?? folded(cell);
  const meanings = new Set(header.cells.filter((cell) => cell !== '').map(meaningOf));
  const isClock = (meaning: string): boolean => /^(created|date|time|gap|failureTime)$/.test(meaning);
  const hasClock = [...meanings].some(isClock);
  const names = new Set(header.cells);
  return (row) => {
    const { cells } = row;
    if (cells.length === header.cells.length && cells.every((cell, i) => cell === header.cells[i]))
      return true;
    // Most rows have a cell that is plainly a value, which saves parsing their dates.
    if (cells.some((cell) => /^\d+([-/.:,]\w|$)/.test(cell) && !names.has(cell))) return false;
    if (hasValue({ ...row, cells: cells.filter((cell) => !names.has(cell)) })) return false;
    const own = new Set(cells.filter((cell) => cell !== '').map(meaningOf));
    const shared = [...own].filter((meaning) => meanings.has(meaning));
    if (hasClock && !shared.some(isClock)) return false;
    return shared.length >= Math.max(Math.min(2, meanings.size), Math.min(own.size, meanings.size) / 2);
  };
}

/** A part with another separator than the rest, or with no header, is taken for a title. */
function dataAbove(above: readonly Row[], header: Row): DataWarning[] {
  const resplit = above.map((row) => ({ ...row, cells: row.cells.flatMap((cell) => cell.split(/[,;\t|]/)) }));
  const isHeader = likenessTo(header);
  const other = resplit.findIndex(isHeader);
  const alike =
    other >= 0
      ? resplit.slice(other + 1).filter(hasValue)
      : above.filter((row) => row.width === header.width && row.cells.length > 2 && hasValue(row));
  if (alike.length < (other >= 0 ? 1 : 2)) return [];
  const message = `Left out as standing above the header in row ${header.number}, though they look like data: ${counted(alike.length, 'row')}. If they are another part of the export, save that as a file of its own.`;
  return [{ code: 'rows-left-out', message, fixes: [] }];
}

/** A bug's summary may begin as a comment does, but its row is as wide as the header and has a date. */
function isComment(row: Row, header?: Row): boolean {
  const { cells } = row;
  if (cells.length === 1) return /^(```|\/\/ |#+ )/.test(cells[0]);
  return /^(```|\/\/ )/.test(cells[0]) && !(row.width === header?.width && hasValue(row));
}

function isUnitsRow({ cells }: Row): boolean {
  const isUnit = (cell: string): boolean =>
    /^(|[-–#][-–#+]*|count|number|\(\D*\)|\[\D*\])$/i.test(cell) || !!unitIn([cell.toLowerCase()]);
  return cells.every(isUnit);
}

/** A label, and numbers: a bug whose summary is "Total" also has a date. */
function isTotalRow({ cells }: Row): boolean {
  const [label, ...others] = cells.filter((cell) => !/^[\d\s,]*\.?[\d,]*$/.test(cell.slice(0, 40)));
  return others.length === 0 && /^((grand )?totals?|sum|summe|gesamt):?$/i.test(label);
}

/** Removes the last rows that are only a sentence. */
function takeFooter(rows: Row[], header: Row): Row[] {
  const isFooter = ({ cells }: Row): boolean => {
    const [first = '', ...others] = cells.filter((cell) => cell !== '');
    if (KNOWN_FOOTER.test(first)) return !others.some(isSpeltAsDate);
    // "Week 12" is a row that has lost its count.
    const isSentence =
      /^\p{L}\S* /u.test(first) && !isSpeltAsDate(first) && !isEndMark(first) && !/^\p{L}+ \d+$/u.test(first);
    return isSentence && others.length === 0 && header.cells.length > 1;
  };
  const tail = rows.slice(-LONGEST_FOOTER);
  // Below a blank row, a report may also print single words, such as its title.
  const isWords = ({ cells }: Row): boolean =>
    cells.length === 1 && /^\p{L}\D*$/u.test(cells[0]) && !isEndMark(cells[0]) && header.cells.length > 2;
  const lastOf = (test: (row: Row) => boolean): number =>
    rows.length - tail.length + tail.findLastIndex((row) => !test(row));
  const above = lastOf((row) => isFooter(row) || isWords(row));
  const isSetOff = above >= 0 && (rows.at(above + 1)?.number ?? 0) > rows[above].number + 1;
  return rows.splice((isSetOff ? above : lastOf(isFooter)) + 1);
}

function footerWarning({ number, cells }: Row): DataWarning {
  const message = `Row ${number} holds only ${quoted(cells.join(''))}, and is left out as a footer. Remove it, or complete it if it is a failure.`;
  return { code: 'rows-left-out', message, fixes: [] };
}

function checkWidths(rows: readonly Row[], header: Row): void {
  const wide = rows.find(({ cells }) => cells.length > header.width);
  if (!wide) return;
  throw new DataError(
    `Row ${wide.number} has ${wide.cells.length} cells, but the header has ${header.width}. Name every column, and put quotes around any value that holds the separator.`,
  );
}
