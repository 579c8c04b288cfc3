import {
  convert,
  formatNumber,
  HOURS_PER_FIT,
  timeUnitNamed,
  type Dimension,
  type TimeUnit,
} from '@rat/core';
import type { FitCall, FitOption, Literal, Param, Value } from '../generated/ast.js';
import { symbolsOf } from '../services/symbols.js';
import { syntaxOf } from '../syntax/parse.js';
import { resolved } from '../syntax/parts.js';

/** The number that a value comes down to, through any params. */
export function literalOf(value: Value): Literal {
  let current = value;
  while (current.$type === 'ParamUse') current = resolved(current.param).value;
  return current;
}

/** Where a fit's `until` stands and the number that it comes down to. Undefined where it is a date, or absent. */
export function untilOf(call: FitCall): { value: Literal | FitOption; literal: Literal } | undefined {
  const option = call.options.find(({ name }) => name === 'until');
  if (option?.literal) return { value: option.literal, literal: option.literal };
  const param = option && symbolsOf(syntaxOf(call).file).Param.get(option.text ?? '');
  return param && { value: option, literal: literalOf(param.value) };
}

/** The param that a literal is the value of. */
export function paramOf({ $container }: Literal): Param | undefined {
  return $container.$type === 'Param' ? $container : undefined;
}

/** Undefined where it is bare. */
export function writtenDimension({ percent, fit, perUnit, unit }: Literal): Dimension | undefined {
  if (percent) return 'number';
  if (fit || perUnit) return 'rate';
  return unit === undefined ? undefined : 'time';
}

export function writtenTimeUnit({ fit, unit }: Literal): TimeUnit | undefined {
  if (fit) return 'hour';
  return unit === undefined ? undefined : timeUnitNamed(unit);
}

/** What `number` would come to, written in the literal's place. */
export function inModelUnit(number: number, literal: Literal, unit: TimeUnit | null): number {
  // Adding 0 turns a written -0 into 0.
  if (literal.percent) return shifted(number, -2) + 0;
  const own = writtenTimeUnit(literal);
  if (!own || !unit) return number + 0;
  const dimension = literal.fit || literal.perUnit ? 'rate' : 'time';
  return convert(literal.fit ? number / HOURS_PER_FIT : number, dimension, own, unit) + 0;
}

/** The inverse of `inModelUnit`. */
export function inOwnUnit(value: number, literal: Literal, unit: TimeUnit | null): number {
  return literal.percent ? shifted(value, 2) : value / inModelUnit(1, literal, unit);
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
