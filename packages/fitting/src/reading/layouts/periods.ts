import { isSpeltAsDate } from '../dates.js';
import type { Column } from '../table.js';

const PERIOD = /^(?:test |calendar )?(day|week|wk|month|year|hour|sprint|iteration|interval|period)\b/i;

/** Spellings that are dates only under the name of their period, and the same in full. */
const SHORT_FORMS = [
  { period: 'week', pattern: /^(\d{4})[-/]?(\d\d)$/, full: '$1-W$2' },
  { period: 'week', pattern: /^(\d\d)[-/](\d{4})$/, full: '$2-W$1' },
  { period: 'week', pattern: /^(\d{4})(\d\d)(\d\d)$/, full: '$1-$2-$3' },
  { period: 'month', pattern: /^(\d{4})(\d\d)$/, full: '$1-$2' },
  { period: 'month', pattern: /^\p{L}{3,9}\.?[- ]\d\d$/u, full: '1 $&' },
  { period: 'day', pattern: /^(\d{4})(\d\d)(\d\d)$/, full: '$1-$2-$3' },
];

/** The period that a column's cells name, as those of "Week" do. Those of "Weeks" measure one. */
export function periodOf({ name }: Column): string | undefined {
  return PERIOD.exec(name)?.[1].toLowerCase().replace('wk', 'week');
}

/** The cells as dates, where a column that is named as a time holds those. */
export function datesIn(column: Column): readonly string[] | undefined {
  const { name, cells } = column;
  const form = SHORT_FORMS.find(
    ({ period, pattern, full }) =>
      period === periodOf(column) && pattern.test(cells[0]) && isSpeltAsDate(cells[0].replace(pattern, full)),
  );
  if (form) return cells.map((cell) => cell.replace(form.pattern, form.full));
  // A date that has lost its format in a spreadsheet is 45292.
  const areSerial = /^(day|week|month)$/i.test(name) && cells.every((cell) => /^[3-6]\d{4}$/.test(cell));
  return areSerial || isSpeltAsDate(cells[0]) ? cells : undefined;
}
