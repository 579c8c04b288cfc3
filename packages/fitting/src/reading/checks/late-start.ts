import { counted, isoDateOf, type Day } from '@rat/core';
import { addLines, type DataWarning } from '../../findings.js';
import { failuresIn } from '../../history.js';
import { DAY } from '../calendar.js';
import type { Reading } from '../read-history.js';

/** The quiet start is this share of the history and this many days at least, and an even rate leaves one this seldom. */
const LATE = { share: 0.25, days: 14, chance: 0.01 };

/** The day of a history's first bug, where that comes too late to be chance. */
export function lateStart({ history, span, days }: Reading): Day | undefined {
  if (!span || !days?.isClock || history.kind !== 'counts') return undefined;
  const first = history.counts.findIndex((count) => count > 0);
  const share = first > 0 ? history.ends[first - 1] / history.end : 0;
  const quietDays = Math.floor((share * (span.to - span.from)) / DAY + 1e-6);
  const isLate =
    share >= LATE.share && quietDays >= LATE.days && (1 - share) ** failuresIn(history) < LATE.chance;
  return isLate ? days.from + quietDays : undefined;
}

export function checkStart(reading: Reading): DataWarning[] {
  const day = lateStart(reading);
  if (day === undefined || !reading.days) return [];
  const date = isoDateOf(day);
  const message = `The first bug came on ${date}, ${counted(day - reading.days.from, 'day')} after the start of the data. If testing had not begun before, the quiet time makes the bugs seem to rise. Start the clock there with since.`;
  return [
    {
      code: 'late-start',
      message,
      fixes: [{ ...addLines({ kind: 'set', option: 'since', value: date }), title: `Start on ${date}` }],
    },
  ];
}
