import type { Dimension } from '@rat/core';
import type { Mend, Problem } from '../diagnostics/problem.js';
import { changeTo } from '../diagnostics/suggestions.js';
import { quoted } from '../diagnostics/wording.js';
import type { Literal } from '../generated/ast.js';
import { paramOf, writtenDimension, writtenTimeUnit } from '../model/literals.js';
import type { Outline, Slot } from '../model/outline.js';
import { dimensionOf } from '../model/params.js';
import { tokenOf } from '../syntax/parts.js';
import type { SourceText } from '../syntax/source-text.js';
import { replacing, spanning, spanOf } from '../syntax/span.js';

export const DIMENSIONS = { time: 'a time', rate: 'a rate', number: 'a plain number' } as const;

export function* checkDimensions(outline: Outline): Iterable<Problem> {
  const blamed = new Set<Literal>();
  for (const slot of outline.slots) {
    const param = paramOf(slot.literal);
    const actual = param ? dimensionOf(param, outline) : writtenDimension(slot.literal);
    if (!actual || actual === slot.role.dimension || blamed.has(slot.literal)) continue;
    blamed.add(slot.literal);
    yield wrongDimension(slot, actual, outline);
  }
}

/** The literal's number and unit, as a value of the dimension. */
export function rewritten(
  literal: Literal,
  dimension: Dimension,
  source: SourceText,
  unit = writtenTimeUnit(literal),
): string {
  const digits = source.slice(tokenOf(literal, 0));
  if (!unit || dimension === 'number') return digits;
  return dimension === 'rate' ? `${digits}/${unit}` : `${digits} ${unit}${literal.number === 1 ? '' : 's'}`;
}

function wrongDimension(slot: Slot, actual: Dimension, { source, uses }: Outline): Problem {
  const { value, literal, role } = slot;
  const param = paramOf(literal);
  const allUses = (param && uses.get(param)) ?? [slot];
  const found = literal.percent ? 'a percentage' : DIMENSIONS[actual];
  const cause = writtenDimension(literal)
    ? `${quoted(source.slice(spanOf(value)))} is ${found}`
    : `${quoted(source.slice(spanOf(value)))} is already used as ${found} on line ${source.lineOf(spanOf(allUses[0].value))}`;
  const canMend =
    !literal.fit && !literal.percent && allUses.every((use) => use.role.dimension === role.dimension);
  return {
    code: 'wrong-dimension',
    message: `${DIMENSIONS[role.dimension].replace('a', 'A')} belongs here, but ${cause}.`,
    span: spanOf(value),
    related: param && [{ message: 'The param is declared here.', span: spanOf(param) }],
    fixes: [
      ...(canMend ? changeTo(spanOf(literal), rewritten(literal, role.dimension, source)) : []),
      ...asMtbf(slot, actual),
    ],
  };
}

/** A time given as a failure rate may well be the time between failures. */
function asMtbf({ value: { $container: limit } }: Slot, actual: Dimension): Mend[] {
  if (
    actual !== 'time' ||
    limit.$type !== 'Limit' ||
    limit.quantity !== 'failureRate' ||
    limit.relation !== '<='
  )
    return [];
  const start = spanning(tokenOf(limit, 0), tokenOf(limit, 1));
  return [{ title: 'Make it a limit on the MTBF', edits: [replacing(start, 'mtbf >=')] }];
}
