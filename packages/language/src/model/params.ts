import type { Dimension, Param, Sweep } from '@rat/core';
import type * as ast from '../generated/ast.js';
import { ofType, resolved, tokenOf } from '../syntax/parts.js';
import { spanOf } from '../syntax/span.js';
import { inOwnUnit, literalOf, writtenDimension, writtenTimeUnit } from './literals.js';
import { declarationOf } from './lower.js';
import type { Numbers } from './numbers.js';
import type { Outline } from './outline.js';

/** The params that can be set. One that is another's second name follows that one. */
export function paramsOf(outline: Outline, numbers: Numbers): Param[] {
  return ofType(outline.file.statements, 'Param').flatMap((param) => {
    const literal = param.value;
    if (literal.$type !== 'Literal') return [];
    let [min, max] = [0, Infinity];
    for (const { role } of outline.uses.get(param) ?? []) {
      min = Math.max(min, role.share?.[0] ?? 0);
      max = Math.min(max, role.share?.[1] ?? role.below ?? Infinity);
    }
    return {
      ...declarationOf(outline, param, param.name),
      value: numbers.own(literal),
      written: literal.number,
      dimension: dimensionOf(param, outline) ?? 'number',
      unit: literal.percent ? '%' : literal.fit ? 'FIT' : (writtenTimeUnit(literal) ?? null),
      numberRange: outline.source.rangeOf(tokenOf(literal, 0)),
      min: inOwnUnit(min, literal, numbers.unit),
      ...(max < Infinity && { max: inOwnUnit(max, literal, numbers.unit) }),
    };
  });
}

/** A bare param has the dimension of its first use, and none if it has no use. */
export function dimensionOf(param: ast.Param, { uses }: Outline): Dimension | undefined {
  return writtenDimension(literalOf(param.value)) ?? uses.get(param)?.[0].role.dimension;
}

export function sweepsOf({ file, source }: Outline, numbers: Numbers): Sweep[] {
  return ofType(file.statements, 'Sweep').map((sweep) => ({
    param: sweep.param.$refText,
    from: sweepEnd(sweep, sweep.from, numbers),
    to: sweepEnd(sweep, sweep.to, numbers),
    steps: numbers.of(sweep.steps),
    log: sweep.log,
    line: source.lineOf(spanOf(sweep)),
  }));
}

/** In the swept param's own unit, which is what a bare end is in. */
export function sweepEnd(sweep: ast.Sweep, end: ast.Value, numbers: Numbers): number {
  if (end.$type === 'Literal' && !writtenDimension(end)) return end.number;
  const own = inOwnUnit(numbers.of(end), literalOf(resolved(sweep.param).value), numbers.unit);
  return Number(own.toPrecision(14));
}
