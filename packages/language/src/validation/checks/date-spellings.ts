import { dayOf, isoDateOf, type Day } from '@rat/core';
import { quoted } from '../../syntax/wording.js';

const MONTHS = 'January February March April May June July August September October November December'.split(
  ' ',
);
const HOW = 'Write the year, the month and the day';
const EXAMPLE = `${HOW}, as in "2027-01-04".`;

interface Reading {
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

interface MisspeltDate {
  readonly message: string;
  readonly meant: readonly { readonly title: string; readonly day: Day }[];
}

/** What is wrong with text that should be a date, and the dates that it may stand for. */
export function misspeltDate(text: string): MisspeltDate {
  const written = quoted(`"${text}"`);
  if (/^(today|now|tomorrow)$/i.test(text.trim()))
    return {
      message: `A model gives the same plan on any day, so ${written} cannot stand for a date. ${EXAMPLE}`,
      meant: [],
    };

  const readings = readingsOf(text).filter(({ month, day }) => month >= 1 && month <= 12 && day >= 1);
  if (readings.some(({ year }) => year < 1970))
    return { message: `${written} is before 1970, the first year that a calendar can have.`, meant: [] };
  const days = [...new Set(readings.flatMap((reading) => dayFor(reading) ?? []))];
  const change = (day: Day, note = '') => ({ title: `Change to "${isoDateOf(day)}"${note}`, day });
  const month = Number(/^\d{4}-(\d\d)-\d\d$/.exec(text)?.[1]);
  if (month > 12)
    return {
      message: `${written} does not exist: there is no month ${month}. ${HOW}, in that order.`,
      meant: days.map((day) => change(day)),
    };
  if (days.length === 1)
    return {
      message: `Dates are written as year, month and day, so ${written} is "${isoDateOf(days[0])}".`,
      meant: [change(days[0])],
    };
  if (days.length > 1) {
    return {
      message: `${written} could be ${days.map(inWords).join(' or ')}. ${HOW}, in that order.`,
      meant: days.map((day) => change(day, ` (${inWords(day)})`)),
    };
  }

  const reading = readings.at(0);
  const length = reading && [31, 30, 29, 28].find((day) => dayFor({ ...reading, day }) !== undefined);
  const last = reading && length && dayFor({ ...reading, day: length });
  if (!reading || !last) return { message: `${written} is not a date. ${EXAMPLE}`, meant: [] };
  return {
    message: `${written} does not exist: ${MONTHS[reading.month - 1]} ${reading.year} has ${length} days.`,
    meant: [change(last), change(last + 1)],
  };
}

/** A time of day and the name of a weekday are passed over. A year of two digits comes last, and is in this century. */
function readingsOf(text: string): Reading[] {
  const date = text
    .slice(0, 100)
    .replace(/[T ]\d\d?:\d\d.*$/, '')
    .replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3');
  const numbers = date.match(/\d+/g) ?? [];
  const words = date.toLowerCase().match(/[a-z]{3,}/g) ?? [];
  const named = 1 + MONTHS.findIndex((month) => words.some((word) => month.toLowerCase().startsWith(word)));
  if (numbers.length !== (named ? 2 : 3)) return [];

  const isYearFirst = numbers[0]?.length === 4;
  const [digits, ...rest] = isYearFirst ? numbers : [...numbers.slice(-1), ...numbers.slice(0, -1)];
  if (digits.length !== 2 && digits.length !== 4) return [];
  const year = Number(digits) + (digits.length === 2 ? 2000 : 0);
  const [first, second] = rest.map(Number);
  if (named) return [{ year, month: named, day: first }];
  const [monthFirst, dayFirst] = [
    { year, month: first, day: second },
    { year, month: second, day: first },
  ];
  if (isYearFirst) return [first > 12 ? dayFirst : monthFirst];
  return date.includes('.') && second <= 12 ? [dayFirst] : [dayFirst, monthFirst];
}

function dayFor({ year, month, day }: Reading): Day | undefined {
  return dayOf([year, month, day].map((part) => String(part).padStart(2, '0')).join('-'));
}

/** "4 January" */
function inWords(day: Day): string {
  const [, month, ofMonth] = isoDateOf(day).split('-').map(Number);
  return `${ofMonth} ${MONTHS[month - 1]}`;
}
