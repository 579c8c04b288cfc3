import {
  convert,
  formatNumber,
  formatRate,
  formatTime,
  HOURS_PER_FIT,
  isoDateOf,
  timeUnitNamed,
  type Dimension,
  type Param,
  type TimeUnit,
} from '@rat/core';
import type { Literal } from '../generated/ast.js';

/** How a number is written: as a time in weeks, a rate in FIT, a percentage. A null unit is the model's. */
export type Notation = Pick<Param, 'dimension' | 'unit'>;

/** Undefined where it is bare. */
export function writtenDimension({ percent, fit, perUnit, unit }: Literal): Dimension | undefined {
  if (percent) return 'number';
  if (fit || perUnit) return 'rate';
  return unit === undefined ? undefined : 'time';
}

export function writtenUnit({ percent, fit, unit = '' }: Literal): Notation['unit'] {
  return percent ? '%' : fit ? 'FIT' : (timeUnitNamed(unit) ?? null);
}

export function timeUnitOf(unit: Notation['unit']): TimeUnit | null {
  if (unit === 'FIT') return 'hour';
  return unit === '%' || unit === 'date' ? null : unit;
}

export function inModelUnit(number: number, notation: Notation, unit: TimeUnit | null): number {
  // Adding 0 turns a written -0 into 0.
  if (notation.unit === '%') return shifted(number, -2) + 0;
  const own = timeUnitOf(notation.unit);
  if (!own || !unit) return number + 0;
  return (
    convert(notation.unit === 'FIT' ? number / HOURS_PER_FIT : number, notation.dimension, own, unit) + 0
  );
}

/** The inverse of `inModelUnit`. */
export function inOwnUnit(value: number, notation: Notation, unit: TimeUnit | null): number {
  return notation.unit === '%' ? shifted(value, 2) : value / inModelUnit(1, notation, unit);
}

/** A number in its own unit, with that unit. */
export function inWords(
  number: number,
  { dimension, unit }: Notation,
  modelUnit: TimeUnit | null,
  digits?: number,
): string {
  if (unit === 'date') return isoDateOf(number);
  if (unit === '%' || unit === 'FIT') return formatNumber(number, digits) + (unit === '%' ? '%' : ' FIT');
  if (dimension === 'number') return formatNumber(number, digits);
  return (dimension === 'rate' ? formatRate : formatTime)(number, unit ?? modelUnit, digits);
}

/** The shortest digits that give the number back, without the noise of a conversion. */
export function digitsOf(number: number): string {
  return formatNumber(number, 15);
}

/** Moves the decimal point, since 99.9 / 100 is a hair above 0.999. */
export function shifted(number: number, places: number): number {
  if (!Number.isFinite(number)) return number;
  const [digits, exponent] = number.toExponential().split('e');
  return Number(`${digits}e${Number(exponent) + places}`);
}
