import { differences } from '../../arithmetic.js';
import { quoted } from '../../words.js';
import { DAY, isMonthStart } from '../calendar.js';
import type { Column } from '../table.js';

/** When the first row's interval starts and each row's ends, as moments. */
interface Periods {
  readonly origin: number;
  readonly ends: readonly number[];
  /** Whether each row is one day, and need not reach back to the row before. */
  readonly areDays?: boolean;
  readonly how: string;
}

/** A date beside a count may name the day, or open or close a longer period. `moments` is ascending. */
export function periodsOf(
  { name, cells }: Column,
  moments: readonly number[],
  isCumulative: boolean,
): Periods {
  const distinct = [...new Set(moments)];
  const steps = differences(distinct).slice(1);
  const hasClock = moments.some((moment) => moment % DAY !== 0);
  const nextDays = moments.map((moment) => moment + DAY);
  if (steps.length === 0 || (!hasClock && steps.includes(DAY) && !isCumulative))
    return {
      origin: moments[0],
      ends: nextDays,
      areDays: true,
      how: `with each row one day, named in ${quoted(name)}`,
    };

  const [areMonthStarts, areMonthEnds] = [moments, nextDays].map((days) => days.every(isMonthStart));
  const areWeeks = /\dw\d\d$/i.test(cells[0].replace('-', ''));
  const opens = areMonthStarts || areWeeks || /start|begin|commenc|\bof\b/i.test(name);
  if (!opens && (isCumulative || areMonthEnds || /end/i.test(name))) {
    const ends = hasClock ? moments : nextDays;
    const how = `with each interval's end in ${quoted(name)} and the first as long as the second`;
    return { origin: moved(ends[0], -steps[0], areMonthEnds), ends, how };
  }
  // A month or week that had no failures may be missing, and that does not lengthen the last.
  const [last, shortest] = [steps[steps.length - 1], steps.reduce((a, b) => Math.min(a, b))];
  const hasHole = (areMonthStarts || areWeeks) && last > 1.5 * shortest;
  const finish = moved(distinct[distinct.length - 1], hasHole ? shortest : last, areMonthStarts);
  const next = new Map(distinct.map((moment, i) => [moment, distinct.at(i + 1)]));
  const how = `with each interval's start in ${quoted(name)} and the last as long as the ${hasHole ? 'shortest' : 'one before'}`;
  return { origin: moments[0], ends: moments.map((moment) => next.get(moment) ?? finish), how };
}

/** Months differ in length, so the first of one moves by the nearest whole number of them. */
function moved(moment: number, distance: number, isByMonths: boolean): number {
  if (!isByMonths) return moment + distance;
  const date = new Date(moment);
  return date.setUTCMonth(date.getUTCMonth() + Math.round(distance / (30.4 * DAY)));
}
