import { formatPercent } from '@rat/core';
import type { Problem } from '../diagnostics/problem.js';
import { changeTo } from '../diagnostics/suggestions.js';
import { quoted } from '../diagnostics/wording.js';
import type { Literal } from '../generated/ast.js';
import { digitsOf, paramOf, shifted, writtenDimension } from '../model/literals.js';
import type { Numbers } from '../model/numbers.js';
import type { Outline, Slot } from '../model/outline.js';
import type { Role } from '../model/roles.js';
import { ofType, tokenOf } from '../syntax/parts.js';
import { spanOf } from '../syntax/span.js';

export const ANY_PARAM: Role = { subject: 'A param', dimension: 'number', mayBeZero: true };

export function* checkRanges(outline: Outline, numbers: Numbers): Iterable<Problem> {
  const params = ofType(
    ofType(outline.file.statements, 'Param').map(({ value }) => value),
    'Literal',
  );
  const blamed = new Set<Literal>();
  for (const slots of [
    outline.slots,
    params.map((literal) => ({ value: literal, literal, role: ANY_PARAM })),
  ]) {
    for (const slot of slots) {
      const rule = brokenRule(numbers.of(slot.literal), slot.role);
      if (!rule || blamed.has(slot.literal)) continue;
      blamed.add(slot.literal);
      yield outOfRange(slot, rule, outline, numbers);
    }
  }
}

/** The rule that a value breaks, as the start of a sentence. */
export function brokenRule(
  value: number,
  { subject, share, mayBeZero, below = Infinity }: Role,
): string | undefined {
  if (!Number.isFinite(value)) return `${subject} must be a finite number, below 1e308`;
  if (share && (value < share[0] || value > share[1])) {
    return `${subject} must lie between ${formatPercent(share[0])} and ${formatPercent(share[1])}`;
  }
  if (value < 0 && mayBeZero) return `${subject} cannot be negative`;
  if (value <= 0 && !mayBeZero) return `${subject} must be above 0`;
  return value >= below ? `${subject} must be below ${below}` : undefined;
}

function outOfRange(
  { value, literal, role }: Slot,
  rule: string,
  { source }: Outline,
  numbers: Numbers,
): Problem {
  const number = numbers.own(literal);
  const param = paramOf(literal);
  const digits = number === literal.number ? source.slice(tokenOf(literal, 0)) : digitsOf(number);
  const isBareShare = role.share && !writtenDimension(literal) && number > 1 && number < Infinity;
  const subject = param ? `the param ${quoted(param.name)}` : 'this';
  const found = isBareShare
    ? `${digits}, which means ${formatPercent(number, 6)}`
    : digits + (literal.percent ? '%' : '');
  const isPercentMeant = isBareShare && !brokenRule(shifted(number, -2), role);
  return {
    code: 'out-of-range',
    message: `${rule}, but ${subject} is ${found}.`,
    span: spanOf(literal),
    related: value === literal ? [] : [{ message: 'It is used here.', span: spanOf(value) }],
    fixes: isPercentMeant ? changeTo(spanOf(literal), `${digits}%`) : [],
  };
}
