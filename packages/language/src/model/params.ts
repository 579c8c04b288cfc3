import { isoDateOf, type Dimension, type Param, type Sweep } from '@rat/core';
import type * as ast from '../generated/ast.js';
import { resolved } from '../syntax/parts.js';
import { spanOf, type Span } from '../syntax/span.js';
import { notationOf, visitBareValues, type Evaluator } from './evaluator.js';
import { isConstant, originOf, paramOf, type Constant } from './expressions.js';
import { digitsOf, inOwnUnit, writtenDimension, type Notation } from './literals.js';
import { sourceOf, textOf } from './places.js';

/** The number or date that a slider, a sweep or `--set` moves. A param that follows from others has none. */
export function constantOf(param: ast.Param): Constant | undefined {
  const origin = originOf(param.value);
  return isConstant(origin) && paramOf(origin) === param ? origin : undefined;
}

/** A literal's sign and digits without its unit, or a date with its quotes. */
export function numberSpanOf(constant: Constant): Span {
  const span = spanOf(constant);
  if (constant.$type !== 'Literal') return span;
  const length = /^[^]*?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?/i.exec(textOf(span))?.[0].length ?? 0;
  return { offset: span.offset, end: span.offset + length, root: span.root };
}

/** What to write at `numberSpanOf`. */
export function numberText(constant: Constant, number: number): string {
  return constant.$type === 'Literal' ? digitsOf(number) : `"${isoDateOf(number)}"`;
}

const bareDimensions = new WeakMap<Evaluator, Map<ast.Literal | undefined, Dimension>>();

/** A bare param that only stands in arithmetic, as in `budget - 2 days`, has the dimension that it gets there. */
export function notationOfParam(param: ast.Param, values: Evaluator): Notation {
  const measure = values.measureOfParam(param);
  if (measure.power !== 'bare') return notationOf(measure);
  const dimensions = bareDimensions.get(values) ?? new Map<ast.Literal | undefined, Dimension>();
  if (!bareDimensions.has(values)) {
    visitBareValues(values, (_, { carrier }, dimension) => carrier && dimensions.set(carrier, dimension));
    bareDimensions.set(values, dimensions);
  }
  const dimension = dimensions.get(measure.carrier);
  return dimension ? { dimension, unit: measure.unit } : notationOf(measure);
}

/** All but those that are another's second name. `written` has the values that the file gives. */
export function paramsOf(values: Evaluator, written: Evaluator): Param[] {
  const { outline } = values;
  return outline.all('Param').flatMap((param): Param | [] => {
    const origin = originOf(param.value);
    if (paramOf(origin) !== param) return [];
    const notation = notationOfParam(param, written);
    const numberIn = (setting: Evaluator): number =>
      isConstant(origin) ? setting.own(origin) : setting.written(setting.measureOfParam(param));
    const span = isConstant(origin) ? numberSpanOf(origin) : spanOf(param.value);

    let [min, max] = [0, Infinity];
    for (const { role } of outline.usesOf(param)) {
      min = Math.max(min, role.share?.[0] ?? (role.isWhole && !role.mayBeZero ? 1 : 0));
      max = Math.min(max, role.share?.[1] ?? role.below ?? Infinity);
    }
    return {
      ...outline.declarationOf(param, param.name),
      value: numberIn(values),
      written: numberIn(written),
      ...notation,
      numberRange: sourceOf(span).rangeOf(span),
      ...(!isConstant(origin) && { formula: textOf(span).replace(/\s+/g, ' ') }),
      ...(isWhole(param, written) && { whole: true }),
      min: inOwnUnit(min, notation, values.unit),
      ...(max < Infinity && { max: inOwnUnit(max, notation, values.unit) }),
    };
  });
}

function isWhole(param: ast.Param, values: Evaluator): boolean {
  return (
    values.measureOfParam(param).power === 'date' ||
    values.outline.usesOf(param).some(({ role }) => role.isWhole)
  );
}

export function sweepsOf(values: Evaluator): Sweep[] {
  return values.outline.all('Sweep').map((sweep) => ({
    param: sweep.param.$refText,
    from: sweepEnd(sweep, sweep.from, values),
    to: sweepEnd(sweep, sweep.to, values),
    steps: values.of(sweep.steps),
    log: sweep.log,
    ...(isWhole(resolved(sweep.param), values) && { whole: true }),
    ...values.outline.placeOf(sweep),
  }));
}

/** In the swept param's own unit, which is what a bare number there is in. */
export function sweepEnd(sweep: ast.Sweep, end: ast.Value, values: Evaluator): number {
  if (end.$type === 'Literal' && !writtenDimension(end)) return end.number;
  const notation = notationOfParam(resolved(sweep.param), values);
  const { amount } = values.measure(end, { subject: 'The end', dimension: notation.dimension });
  return Number(inOwnUnit(amount, notation, values.unit).toPrecision(14));
}
