import { serialDate } from '../calendar.js';
import { rowOf, type Row } from '../grid.js';
import { checkCells, checkRows } from '../limits.js';
import { walkXml } from './xml.js';

interface Workbook {
  readonly strings: readonly string[];
  readonly isDateStyle: readonly boolean[];
  readonly from1904: boolean;
}

const DAYS_FROM_1900_TO_1904 = 1462;

export function sheetRows(xml: string, workbook: Workbook): Row[] {
  const rows: Row[] = [];
  let cells: string[] = [];
  let [number, column, cellCount] = [0, 0, 0];
  let cell = { type: '', style: 0, value: '' };
  walkXml(xml, {
    open(name, attribute) {
      if (name === 'row') [number, cells, column] = [Number(attribute('r')) || number + 1, [], -1];
      if (name !== 'c') return;
      column = columnOf(attribute('r') ?? '') ?? column + 1;
      cell = { type: attribute('t') ?? 'n', style: Number(attribute('s') ?? 0), value: '' };
    },
    close(name, text) {
      if (name === 'v' || name === 't') cell.value += text;
      if (name === 'c' && cell.value !== '') {
        while (cells.length < column) cells.push('');
        cells[column] = cellText(cell.value, cell.type, cell.style, workbook);
      }
      const row = name === 'row' && rowOf(number, cells);
      if (!row) return;
      checkRows(rows.push(row) - 1);
      checkCells((cellCount += cells.length));
    },
  });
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
      if (name === 'si') strings.push(current);
    },
  });
  return strings;
}

/** A date is stored as a number, and only its cell's style says that it is one. */
export function dateStyles(xml: string): boolean[] {
  const formats = new Map<number, string>();
  const styles: boolean[] = [];
  let inCellStyles = false;
  walkXml(xml, {
    open(name, attribute) {
      const id = Number(attribute('numFmtId'));
      if (name === 'numFmt' && !formats.has(id)) formats.set(id, attribute('formatCode') ?? '');
      if (name === 'cellXfs') inCellStyles = true;
      if (name === 'xf' && inCellStyles) styles.push(isDateFormat(id, formats.get(id)));
    },
    close(name) {
      if (name === 'cellXfs') inCellStyles = false;
    },
  });
  return styles;
}

/** Formats 14 to 22, 27 to 36, 45 to 47 and 50 to 58 are the built-in dates and clock times. */
function isDateFormat(id: number, code: string | undefined): boolean {
  if (code !== undefined) return /[dyhs]/i.test(code.slice(0, 255).replace(/"[^"]*"|\[[^\]]*]|\\./g, ''));
  return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 58 && id !== 48 && id !== 49);
}

function cellText(value: string, type: string, style: number, workbook: Workbook): string {
  if (type === 's') return workbook.strings[Number(value)] ?? '';
  const number = Number(value);
  if (type !== 'n' || !Number.isFinite(number)) return value;
  if (workbook.isDateStyle[style])
    return serialDate(number + (workbook.from1904 ? DAYS_FROM_1900_TO_1904 : 0));
  // A spreadsheet shows 15 digits. The added 0 keeps 1.234 from looking like a thousand and more.
  return String(Number(number.toPrecision(15))).replace(/\.\d{3}$/, '$&0');
}

/** "AB12" is in column 27. */
function columnOf(reference: string): number | undefined {
  const letters = /^[A-Z]{1,3}/.exec(reference)?.[0];
  return letters
    ? [...letters].reduce((total, letter) => 26 * total + letter.charCodeAt(0) - 64, 0) - 1
    : undefined;
}
