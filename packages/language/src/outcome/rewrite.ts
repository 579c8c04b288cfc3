import type { Mend } from '../diagnostics/problem.js';
import { shortened } from '../diagnostics/wording.js';
import type { Value } from '../generated/ast.js';
import { digitsOf, literalOf, paramOf } from '../model/literals.js';
import type { Outline } from '../model/outline.js';
import { writeName } from '../syntax/names.js';
import { tokenOf } from '../syntax/parts.js';
import { replacing, spanOf } from '../syntax/span.js';

interface Wording {
  /** What the value is called, unless a param gives it. */
  readonly subject: string;
  readonly amount: string;
}

/** Gives a value another number, in the unit and spelling that it has. */
export function rewrite(value: Value, number: number, { subject, amount }: Wording, outline: Outline): Mend {
  const literal = literalOf(value);
  const digits = tokenOf(literal, 0);
  const text = digitsOf(number) + outline.source.text.slice(digits.end, spanOf(literal).end);
  const param = changesItsParam(value, outline) ? paramOf(literal) : undefined;
  return {
    title: `Change ${param ? `param ${shortened(writeName(param.name))}` : subject} to ${amount}`,
    edits: [
      param || value === literal ? replacing(digits, digitsOf(number)) : replacing(spanOf(value), text),
    ],
  };
}

/**
 * A param is changed where that can only loosen limits. One that also feeds a curve, say, is left alone,
 * and the number is written in its place.
 */
export function changesItsParam(value: Value, { uses }: Outline): boolean {
  const param = paramOf(literalOf(value));
  const slots = (param && uses.get(param)) ?? [];
  const limit = value.$container;
  if (slots.length <= 1) return slots.length === 1;
  if (limit.$type !== 'Limit' || limit.relation === '=') return false;
  return slots.every(({ value: use }) => {
    const other = use.$container;
    return (
      other.$type === 'Limit' &&
      other.value === use &&
      other.quantity === limit.quantity &&
      other.relation === limit.relation
    );
  });
}
