import { serialDate, serialDuration } from '../calendar.js';
import { rowOf, type Row } from '../grid.js';
import { checkCells, checkRows } from '../limits.js';
import type { Style } from './styles.js';
import { isTrue, walkXml } from './xml.js';

interface Workbook {
  readonly strings: readonly string[];
  readonly styles: readonly Style[];
  readonly from1904: boolean;
}

const DAYS_FROM_1900_TO_1904 = 1462;

/** More days than this, styled as a time, are a date of which only the time of day is shown. */
const LONGEST_DURATION = 20_000;

interface Worksheet {
  /** Those that are hidden are marked as left out, whatever hid them. */
  readonly rows: readonly Row[];
  /** Whether the sheet has a filter of its own. A table's is in another part. */
  readonly isFiltered: boolean;
}

export function readWorksheet(xml: string, workbook: Workbook): Worksheet {
  const rows: Row[] = [];
  const merged: string[] = [];
  let cells: string[] = [];
  let [number, column, cellCount] = [0, 0, 0];
  let [isHidden, isFiltered, isPhonetic] = [false, false, false];
  let cell = { type: '', style: 0, value: '' };
  walkXml(xml, {
    open(name, attribute) {
      if (name === 'row') [number, cells, column] = [Number(attribute('r')) || number + 1, [], -1];
      if (name === 'row') isHidden = isTrue(attribute('hidden'));
      if (name === 'filterColumn' || (name === 'sheetPr' && isTrue(attribute('filterMode'))))
        isFiltered = true;
      if (name === 'rPh') isPhonetic = true;
      if (name === 'mergeCell') merged.push(attribute('ref') ?? '');
      if (name !== 'c') return;
      column = columnOf(attribute('r') ?? '') ?? column + 1;
      cell = { type: attribute('t') ?? 'n', style: Number(attribute('s') ?? 0), value: '' };
    },
    close(name, text) {
      if (name === 'v' || (name === 't' && !isPhonetic)) cell.value += text;
      if (name === 'rPh') isPhonetic = false;
      if (name === 'c' && cell.value !== '') {
        while (cells.length < column) cells.push('');
        cells[column] = cellText(cell.value, cell.type, cell.style, workbook);
      }
      const row = name === 'row' && rowOf(number, cells);
      if (!row) return;
      checkRows(rows.push(isHidden ? { ...row, leftOut: 'hidden' } : row) - 1);
      checkCells((cellCount += cells.length));
    },
  });
  return { rows: withMergedCells(rows, merged), isFiltered };
}

/** A name or date that is merged down several rows holds for each. A number does not: a count would be repeated. */
function withMergedCells(rows: Row[], ranges: readonly string[]): Row[] {
  if (ranges.length === 0) return rows;
  const indexes = new Map(rows.map(({ number }, i) => [number, i]));
  let copied = 0;
  for (const range of ranges) {
    const [top = 0, bottom = 0] = range.match(/\d+/g)?.map(Number) ?? [];
    const [first, column] = [indexes.get(top), columnOf(range) ?? 0];
    const text = first === undefined ? undefined : rows[first].cells.at(column);
    if (first === undefined || !text || !/[^\d.,:]/.test(text)) continue;
    for (let i = first + 1; i < rows.length && rows[i].number <= bottom; i++) {
      const { cells } = rows[i];
      const filled = Array.from({ length: Math.max(cells.length, column + 1) }, (_, j) => cells.at(j) ?? '');
      checkCells((copied += filled.length));
      filled[column] ||= text;
      rows[i] = { ...rows[i], cells: filled, width: filled.length };
    }
  }
  return rows;
}

export function sharedStrings(xml: string): string[] {
  const strings: string[] = [];
  let [current, isPhonetic] = ['', false];
  walkXml(xml, {
    open(name) {
      if (name === 'si') [current, isPhonetic] = ['', false];
      if (name === 'rPh') isPhonetic = true;
    },
    close(name, text) {
      if (name === 't' && !isPhonetic) current += text;
      if (name === 'rPh') isPhonetic = false;
      if (name === 'si') strings.push(unescaped(current));
    },
  });
  return strings;
}

function cellText(value: string, type: string, style: number, workbook: Workbook): string {
  if (type === 's') return workbook.strings[Number(value)] ?? '';
  const number = Number(value);
  if (type !== 'n' || !Number.isFinite(number)) return unescaped(value);
  const kind = workbook.styles.at(style) ?? 'number';
  if (kind === 'time' && Math.abs(number) < LONGEST_DURATION) return serialDuration(number);
  if (kind !== 'number') return serialDate(number + (workbook.from1904 ? DAYS_FROM_1900_TO_1904 : 0));
  // A spreadsheet shows 15 digits. The added 0 keeps 1.234 from looking like a thousand and more.
  return String(Number(number.toPrecision(15))).replace(/\.\d{3}$/, '$&0');
}

/** A workbook stores a carriage return, and any character that XML forbids, as _x000D_. */
function unescaped(text: string): string {
  return text.replace(/_x([\dA-F]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

/** "AB12" is in column 27. */
function columnOf(reference: string): number | undefined {
  const letters = /^[A-Z]{1,3}/.exec(reference)?.[0];
  return letters
    ? [...letters].reduce((total, letter) => 26 * total + letter.charCodeAt(0) - 64, 0) - 1
    : undefined;
}
