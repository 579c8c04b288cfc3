import { formatNumber, utcDateOf, weekdayOf, type Day } from '@rat/core';
import { formatDayOfYear, formatMonth } from '@rat/presenter';
import { scaleLinear, scaleLog } from '@visx/scale';

/**
 * Charts are this many units wide, so a horizontal position is a percentage. They then fit any panel or sheet of paper
 * with no script to measure it.
 */
export const WIDTH = 100;

export type Scale = ReturnType<typeof scaleLinear<number>>;

export interface Extent {
  readonly from?: number;
  readonly to: number;
  readonly log?: boolean;
}

export interface Ticks {
  readonly values: number[];
  readonly format: (value: number) => string;
}

const TICKS = 4;

export function horizontalScale(extent: Extent): Scale {
  return scaleOf(extent, [0, WIDTH]);
}

/** It ends on a round value. */
export function verticalScale(extent: Extent, height: number): Scale {
  return scaleOf(extent, [height, 0]).nice(TICKS);
}

function scaleOf({ from = 0, to, log }: Extent, range: number[]): Scale {
  if (log && to > from) return scaleLog<number>({ domain: [from, to], range });
  // Below 1e-300 the arithmetic of ticks overflows; such a chart is as good as empty.
  return scaleLinear<number>({ domain: [from, to - from > 1e-300 ? to : from + (from || 1)], range });
}

export function percent(position: number): string {
  return `${Number(position.toFixed(2))}%`;
}

/** Few enough for a narrow panel. A logarithmic scale offers nine a decade, so it keeps only its roundest. */
export function ticksOf(scale: Scale): number[] {
  if (!('base' in scale)) return scale.ticks(TICKS);
  const all = scale.ticks(20);
  const leading = (digits: string): number[] =>
    all.filter((tick) => digits.includes(tick.toExponential(0)[0]));
  const ticks = [leading('1'), leading('125')].find(({ length }) => length >= 3) ?? scale.ticks(TICKS);
  const stride = Math.ceil(ticks.length / 6);
  return ticks.filter((_, index) => index % stride === 0);
}

/** Labels for these ticks. Those of an axis through zero share a notation, so that 5e-4 never stands next to 0.001. */
export function tickFormat(ticks: readonly number[]): Ticks['format'] {
  const largest = Math.max(...ticks.map(Math.abs));
  return (value) => {
    const size = ticks.includes(0) ? largest : Math.abs(value);
    const text =
      value !== 0 && (size >= 1e6 || size < 1e-3)
        ? Number(value.toPrecision(6)).toExponential().replace('e+', 'e')
        : formatNumber(value, 6);
    return text.replace(/^-/, '−');
  };
}

export function numberTicks(values: number[]): Ticks {
  return { values, format: tickFormat(values) };
}

/** A few round dates: days, Mondays or firsts of months, whichever are the finest of which there are not too many. */
export function dateTicks(from: Day, to: Day): Ticks {
  const first = Math.ceil(from);
  const days = Array.from({ length: Math.floor(to) - first + 1 }, (_, offset) => first + offset);
  const thinned = (values: Day[]): Day[] =>
    values.filter((_, index) => index % Math.ceil(values.length / (TICKS + 1)) === 0);
  const mondays = days.filter((day) => weekdayOf(day) === 'mon');
  const months = days.filter((day) => utcDateOf(day).getUTCDate() === 1);
  if (months.length > 2 * TICKS) {
    const stride = Math.ceil(months.length / TICKS);
    return { values: months.filter((_, index) => index % stride === 0), format: formatMonth };
  }
  const values = [months, mondays].find(({ length }) => length >= 3) ?? days;
  return { values: thinned(values), format: formatDayOfYear };
}

/** Every other tick, zero among them, where their labels have more characters than there is `room` for. */
export function uncrowded(ticks: number[], room = 24): number[] {
  const longest = Math.max(...ticks.map(tickFormat(ticks)).map(({ length }) => length));
  if (ticks.length < 4 || ticks.length * longest <= room) return ticks;
  const kept = Math.max(0, ticks.indexOf(0)) % 2;
  return ticks.filter((_, index) => index % 2 === kept);
}

/** From zero, unless the values span so many decades that only a logarithmic axis shows the small ones. */
export function extentOf(values: readonly number[]): Extent {
  const [from, to] = [Math.min(...values), Math.max(...values)];
  return from > 1e-300 && to > 100 * from ? { from, to, log: true } : { to };
}
