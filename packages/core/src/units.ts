export type Dimension = 'time' | 'rate' | 'number';

const HOUR = 3600;
const DAY = 24 * HOUR;
const YEAR = 365 * DAY;

const TIME_UNITS = {
  second: { seconds: 1, abbreviations: ['s', 'sec'] },
  minute: { seconds: 60, abbreviations: ['min'] },
  hour: { seconds: HOUR, abbreviations: ['h', 'hr'] },
  day: { seconds: DAY, abbreviations: ['d'] },
  week: { seconds: 7 * DAY, abbreviations: ['wk'] },
  month: { seconds: YEAR / 12, abbreviations: ['mo'] },
  year: { seconds: YEAR, abbreviations: ['y', 'yr'] },
} as const;

export type TimeUnit = keyof typeof TIME_UNITS;

export const TIME_UNIT_NAMES = Object.keys(TIME_UNITS) as readonly TimeUnit[];

/** One FIT is one failure in this many hours. */
export const HOURS_PER_FIT = 1e9;

const UNIT_BY_SPELLING = new Map(
  TIME_UNIT_NAMES.flatMap((unit) =>
    [unit, ...TIME_UNITS[unit].abbreviations]
      // One-letter symbols take no plural.
      .flatMap((word) => (word.length > 1 ? [word, `${word}s`] : [word]))
      .map((spelling) => [spelling, unit] as const),
  ),
);

export const TIME_UNIT_SPELLINGS: readonly string[] = [...UNIT_BY_SPELLING.keys()];

export function timeUnitNamed(spelling: string): TimeUnit | undefined {
  return UNIT_BY_SPELLING.get(spelling);
}

export function convert(value: number, dimension: Dimension, from: TimeUnit, to: TimeUnit): number {
  if (from === to || dimension === 'number') return value;
  const [multiplier, divisor] = dimension === 'time' ? [from, to] : [to, from];
  return (value * TIME_UNITS[multiplier].seconds) / TIME_UNITS[divisor].seconds;
}
