import { isFamilyName, timeUnitNamed } from '@rat/core';
import { FIT_OPTIONS } from '../data/fit-options.js';
import type { Problem } from '../diagnostics/problem.js';
import { changeTo } from '../diagnostics/suggestions.js';
import { quoted } from '../diagnostics/wording.js';
import type { FitOption } from '../generated/ast.js';
import type { Outline } from '../model/outline.js';
import { unitsMeantBy, unknownUnitMessage } from '../syntax/mistakes/units.js';
import { quote } from '../syntax/names.js';
import { ofType, tokenOf } from '../syntax/parts.js';
import { spanOf } from '../syntax/span.js';
import { misnamedArguments, unknownFamily } from './calls.js';

/** What can be judged without the data. */
export function* checkFitCalls(outline: Outline): Iterable<Problem> {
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
      yield* call.options.flatMap((option) => optionProblem(option, outline) ?? []);
    } else {
      const message = `'fit' needs a file, as in fit(data: "failures.csv").`;
      yield { code: 'missing-argument', message, span: spanOf(call) };
    }
  }
}

function optionProblem(option: FitOption, { source }: Outline): Problem | undefined {
  const { name, text = '', literal } = option;
  const span = literal ? spanOf(literal) : tokenOf(option, 2);
  const invalid = (message: string, mended?: string): Problem => ({
    code: 'invalid-fit-argument',
    message,
    span,
    fixes: changeTo(span, mended),
  });
  if (literal && name !== 'until') {
    return invalid(
      `${quoted(name)} takes a name, not a number.`,
      name === 'sheet' || name === 'component' ? quote(source.slice(span)) : undefined,
    );
  }
  if (name === 'data' && text.trim() === '') return invalid("'data' needs the path of a file.");
  if (name === 'family' && !isFamilyName(text)) return unknownFamily(text, span);
  if (name !== 'unit' || timeUnitNamed(text)) return undefined;

  const suggestions = unitsMeantBy(text);
  const fixes = suggestions.flatMap((unit) => changeTo(span, unit));
  return { code: 'unknown-unit', message: unknownUnitMessage(text, suggestions), span, fixes };
}
