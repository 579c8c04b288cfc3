import { isoDateOf, listed } from '@rat/core';
import { Evaluator } from '../model/evaluator.js';
import { isValidDay, type Constant } from '../model/expressions.js';
import { constantOf } from '../model/params.js';
import { symbolsOf } from '../services/symbols.js';
import { spanOf } from '../syntax/span.js';
import { didYouMean, nearest, quoted, shortened } from '../syntax/wording.js';
import { settableInstead } from '../validation/checks/sweeps.js';
import type { Problem } from '../validation/problem.js';
import { valueErrors } from '../validation/validator.js';

const code = 'invalid-override';

/** The values in force with some params set, and what is wrong with that setting. */
export function withOverrides(
  { outline, unit }: Evaluator,
  set: Readonly<Record<string, number>>,
): { values: Evaluator; errors: Problem[] } {
  const params = symbolsOf(outline.file).Param;
  const overrides = new Map<Constant, number>();
  const errors: Problem[] = [];
  const settings: string[] = [];
  for (const [name, number] of Object.entries(set)) {
    const param = params.get(name.normalize('NFC'));
    const constant = param && constantOf(param);
    const isDate = constant?.$type === 'ParamUse';
    if (!param) errors.push(unknownParam(name, [...params.keys()]));
    else if (!constant)
      errors.push({ code, message: settableInstead(param, 'set').message, span: spanOf(param.value) });
    else if (isDate && !isValidDay(number))
      errors.push({
        code,
        message: `${quoted(name)} is a date, and ${number} stands for none.`,
        span: spanOf(constant),
      });
    else {
      overrides.set(constant, number);
      settings.push(`${shortened(name)} set to ${isDate ? isoDateOf(number) : number}`);
    }
  }
  const values = new Evaluator(outline, unit, overrides);
  if (errors.length > 0) return { values, errors };
  const start = `With ${listed(settings, 'and', 4)}`;
  return {
    values,
    errors: valueErrors(values).map(({ message, span, related }) => ({
      code,
      message: `${start}: ${message}`,
      span,
      related,
    })),
  };
}

function unknownParam(name: string, known: readonly string[]): Problem {
  const others =
    known.length > 0
      ? ` This model has ${listed(known.map(quoted), 'and', 8)}.`
      : ` This model has no params: declare one, as in 'param budget = 10', and write its name in place of the number.`;
  const message = `There is no param named ${quoted(name)} to set.${didYouMean(nearest(name, known)) || others}`;
  return { code, message, span: { offset: 0, end: 0 } };
}
