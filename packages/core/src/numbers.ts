import type { Goal } from './model.js';
import { convert, TIME_UNIT_NAMES, type TimeUnit } from './units.js';

/** A number for people, in a spelling that a `.rat` file accepts: 1.207, 12345, 1.9e-9. */
export function formatNumber(value: number, digits = 4): string {
  if (value === 0 || !Number.isFinite(value)) return String(value);
  const rounded = Number(value.toPrecision(digits));
  const size = Math.abs(rounded);
  if (size < 1e-4 || size >= 1e9) return rounded.toExponential().replace('e+', 'e');
  return String(size >= 10 ** digits ? Math.round(value) : rounded);
}

export function formatTime(value: number, unit: TimeUnit | null, digits?: number): string {
  const number = formatNumber(value, digits);
  return unit === null ? number : `${number} ${unit}${number === '1' ? '' : 's'}`;
}

/** A stretch of time in the unit in which `written` most likely was: the longest that makes that a round number. */
export function formatSpan(value: number, unit: TimeUnit | null, written = value, digits?: number): string {
  if (unit === null) return formatNumber(value, digits);
  const isRound = (amount: number): boolean =>
    amount > 0.999 && Math.abs(amount - Number(amount.toFixed(1))) < 1e-9;
  const spoken =
    [unit, ...TIME_UNIT_NAMES.toReversed()].find((other) => isRound(convert(written, 'time', unit, other))) ??
    unit;
  return formatTime(convert(value, 'time', unit, spoken), spoken, digits);
}

export function formatRate(value: number, unit: TimeUnit | null, digits?: number): string {
  return formatNumber(value, digits) + (unit === null ? '' : `/${unit}`);
}

/** An amount of what a goal or a limit is on. That of `finish` is calendar days, whatever the model's unit. */
export function formatQuantity(
  quantity: Goal,
  value: number,
  unit: TimeUnit | null,
  digits?: number,
): string {
  if (quantity === 'finish') return formatTime(value, 'day', digits);
  return (quantity === 'testTime' ? formatTime : formatRate)(value, unit, digits);
}

/** A share as a percentage, with as many more digits as it takes not to round a near certainty up to 100%. */
export function formatPercent(share: number, digits = 3): string {
  const nines = share > 0.99 && share < 1 ? Math.floor(-Math.log10(1 - share)) - 1 : 0;
  return `${formatNumber(100 * share, Math.min(15, digits + nines))}%`;
}

/** Whole percents, since an estimate is no finer; and never 0% or 100%, which draws cannot show. */
export function formatChance(chance: number): string {
  if (chance > 0.999) return 'over 99.9%';
  if (chance < 0.01) return 'under 1%';
  return `${formatNumber(100 * chance, chance > 0.99 ? 3 : 2)}%`;
}

/** The largest power of ten that is at most a tenth of a size. */
export function roundTenthOf(size: number): number {
  return 10 ** Math.floor(Math.log10(size / 10) + 1e-9);
}
