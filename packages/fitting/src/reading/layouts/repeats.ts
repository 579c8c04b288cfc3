import { counted } from '@rat/core';
import { addLines, lineOf, type DataLine, type DataWarning } from '../../findings.js';
import { quoted } from '../../words.js';
import { DAY } from '../calendar.js';
import { parseMoment } from '../dates.js';
import type { Row } from '../grid.js';
import { unknownColumns, withRows, type Column, type Table } from '../table.js';

export interface Merged {
  readonly table: Table;
  /** The rows that were merged into earlier ones. */
  readonly repeats: number;
  readonly warnings: readonly DataWarning[];
}

/** "SHOP-12" names its project too. A bare number may come again in another project. */
const FULL_KEY = /^\p{L}[\p{L}\d_./-]*[-#]\d+$/u;

/**
 * Makes one row of those that share a key, as overlapping pages do, or a query that gives a row for each component.
 * It has the values of them all. `created` tells whether rows that share a bare number are one bug.
 */
export function mergeRepeats(table: Table, created: Column | undefined): Merged {
  const key = keyColumn(table, created);
  if (!key) return { table, repeats: 0, warnings: created ? likelyRepeats(table, created) : [] };
  const firsts = new Map<string, number>();
  const namesakes = new Map<string, number>();
  const repeatsOf = new Map<number, Row[]>();
  const merged = new Set<number>();
  for (const [i, cell] of key.cells.entries()) {
    if (cell === '' || table.rows[i].leftOut) continue;
    const name = cell.toLowerCase();
    let first = firsts.get(name);
    if (first === undefined) firsts.set(name, i);
    else if (created && !key.isNamed && !FULL_KEY.test(cell) && !isSameDay(created, first, i)) {
      const dated = `${name} ${created.cells[i]}`;
      first = namesakes.get(dated);
      namesakes.set(dated, first ?? i);
    }
    if (first === undefined) continue;
    repeatsOf
      .set(first, repeatsOf.get(first) ?? [])
      .get(first)
      ?.push(table.rows[i]);
    merged.add(i);
  }
  const warnings = namesakes.size > 0 ? [namesakeWarning(key, namesakes.size)] : [];
  if (merged.size === 0) return { table, repeats: 0, warnings };
  const rows = table.rows.map((row, i) => (repeatsOf.has(i) ? { ...row, repeats: repeatsOf.get(i) } : row));
  return { table: withRows({ ...table, rows }, (i) => !merged.has(i)), repeats: merged.size, warnings };
}

/** Jira has both a key and an id. A column named "Error" or "Failure" holds a code, which many bugs may share. */
function keyColumn({ columns }: Table, created: Column | undefined): Column | undefined {
  const keys = columns.filter(({ role }) => role === 'index');
  if (!created) return keys.find(({ isNamed }) => isNamed);
  const named = (pattern: RegExp): Column | undefined => keys.find(({ name }) => pattern.test(name));
  return (
    keys.find(({ isNamed }) => isNamed) ??
    named(/key$|schlüssel$|^(clé|clave|chave) /i) ??
    named(/^((bug|issue|defect|work.?item).?)?id$/i) ??
    named(/^((bug|issue|defect).?)?(iid|number|no\.?|nr\.?|#)$/i)
  );
}

/** A column of an unknown name may be the key if it has one in every row, and one date for each, as a parent's has not. */
function likelyRepeats(table: Table, created: Column): DataWarning[] {
  for (const { name, cells } of unknownColumns(table, (cell) => FULL_KEY.test(cell))) {
    const firsts = new Map<string, number>();
    const isKey = cells.every((cell, i) => {
      const first = firsts.get(cell);
      if (first === undefined) firsts.set(cell, i);
      return first === undefined ? FULL_KEY.test(cell) : created.cells[first] === created.cells[i];
    });
    // A daily build's name has one date too, but many bugs.
    if (!isKey || 2 * firsts.size < cells.length) continue;
    if (firsts.size === cells.length) return [];
    const line: DataLine = { kind: 'column', role: 'key', header: name };
    const message = `Counted as bugs of their own, though an earlier row has the same ${quoted(name)} and date: ${counted(cells.length - firsts.size, 'row')}. To count each once, add ${lineOf(line)}.`;
    return [{ code: 'rows-in-doubt', message, fixes: [addLines(line)] }];
  }
  return [];
}

/** Two exports may give one moment in different time zones. */
function isSameDay({ cells }: Column, a: number, b: number): boolean {
  if (cells[a] === cells[b]) return true;
  const [one, other] = [parseMoment(cells[a]), parseMoment(cells[b])];
  const apart = [one.dayFirst - other.dayFirst, one.monthFirst - other.monthFirst].map(Math.abs);
  return apart.some((span) => span < DAY && span % (DAY / 48) === 0);
}

function namesakeWarning({ name }: Column, rows: number): DataWarning {
  const line: DataLine = { kind: 'column', role: 'key', header: name };
  const message = `Counted as bugs of their own, as their dates differ, though their ${quoted(name)} repeats: ${counted(rows, 'row')}. To count each once, add ${lineOf(line)}.`;
  return { code: 'rows-in-doubt', message, fixes: [addLines(line)] };
}
