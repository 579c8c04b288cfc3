import { isFamilyName, timeUnitNamed } from '@rat/core';
import type { FitOption } from '../generated/ast.js';
import type { Evaluator } from '../model/evaluator.js';
import { textOf } from '../model/places.js';
import { quote } from '../syntax/names.js';
import { ofType, tokenOf } from '../syntax/parts.js';
import { spanOf } from '../syntax/span.js';
import { misnamedArguments, unknownFamily } from '../validation/checks/calls.js';
import type { Problem } from '../validation/problem.js';
import { unitsMeantBy, unknownUnitMessage } from '../validation/repairs/units.js';
import { changeTo, quoted } from '../validation/wording.js';
import { FIT_OPTIONS } from './fit-options.js';

/** What can be judged without the data. */
export function* checkFitCalls({ outline }: Evaluator): Iterable<Problem> {
  for (const call of ofType(outline.calls, 'FitCall')) {
    const hasData = call.options.some(({ name }) => name === 'data');
    const misnamed = misnamedArguments(
      'fit',
      call.options,
      Object.keys(FIT_OPTIONS),
      hasData ? [] : ['data'],
    );
    if (misnamed.length > 0) {
      yield* misnamed;
    } else if (hasData) {
      yield* call.options.flatMap((option) => optionProblem(option) ?? []);
    } else {
      const message = `'fit' needs a file, as in fit(data: "failures.csv").`;
      yield { code: 'missing-argument', message, span: spanOf(call) };
    }
  }
}

function optionProblem(option: FitOption): Problem | undefined {
  const { name, text = '', value, data } = option;
  const span = value ? spanOf(value) : tokenOf(option, 2);
  const invalid = (message: string, mended?: string): Problem => ({
    code: 'invalid-fit-argument',
    message,
    span,
    fixes: changeTo(span, mended),
  });
  if (value && name !== 'until') {
    return invalid(
      `${quoted(name)} takes a name, not a number.`,
      name === 'sheet' || name === 'component' ? quote(textOf(span)) : undefined,
    );
  }
  if (data?.$refText.trim() === '') return invalid("'data' needs the path of a file.");
  if (name === 'family' && text !== 'best' && !isFamilyName(text)) return unknownFamily(text, span);
  if (name !== 'unit' || timeUnitNamed(text)) return undefined;

  const suggestions = unitsMeantBy(text);
  const fixes = suggestions.flatMap((unit) => changeTo(span, unit));
  return { code: 'unknown-unit', message: unknownUnitMessage(text, suggestions), span, fixes };
}
