import { listed } from '@rat/core';
import { valueErrors } from './stages.js';
import type { Problem } from '../diagnostics/problem.js';
import { didYouMean, nearest } from '../diagnostics/suggestions.js';
import { quoted, shortened } from '../diagnostics/wording.js';
import type { Literal } from '../generated/ast.js';
import { symbolsOf } from '../services/symbols.js';
import { spanOf } from '../syntax/span.js';
import { literalOf, paramOf } from '../model/literals.js';
import { Numbers } from '../model/numbers.js';
import type { Outline } from '../model/outline.js';

/** The numbers in force with some params set, and what is wrong with that setting. */
export function withOverrides(
  outline: Outline,
  { unit }: Numbers,
  set: Readonly<Record<string, number>>,
): { numbers: Numbers; errors: Problem[] } {
  const params = symbolsOf(outline.file).Param;
  const overrides = new Map<Literal, number>();
  const errors: Problem[] = [];
  for (const [name, number] of Object.entries(set)) {
    const value = params.get(name.normalize('NFC'))?.value;
    if (value?.$type === 'Literal') overrides.set(value, number);
    else if (!value) errors.push(unknownParam(name, [...params.keys()]));
    else {
      const message = `${quoted(name)} takes its value from ${quoted(paramOf(literalOf(value))?.name ?? '')}, so set that one.`;
      errors.push({ code: 'invalid-override', message, span: spanOf(value) });
    }
  }
  const numbers = new Numbers(unit, overrides);
  if (errors.length > 0) return { numbers, errors };

  const setting = listed(
    Object.entries(set).map(([name, number]) => `${shortened(name)} set to ${number}`),
    'and',
    4,
  );
  return {
    numbers,
    errors: valueErrors(outline, numbers).map(({ message, span, related }) => ({
      code: 'invalid-override',
      message: `With ${setting}: ${message}`,
      span,
      related,
    })),
  };
}

function unknownParam(name: string, known: readonly string[]): Problem {
  const others =
    known.length > 0
      ? ` This model has ${listed(known.map(quoted), 'and', 8)}.`
      : ' This model has no params.';
  const message = `There is no param named ${quoted(name)} to set.${didYouMean(nearest(name, known)) || others}`;
  return { code: 'invalid-override', message, span: { offset: 0, end: 0 } };
}
