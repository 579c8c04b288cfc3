import type { Problem } from '../diagnostics/problem.js';
import { changeTo } from '../diagnostics/suggestions.js';
import { quoted } from '../diagnostics/wording.js';
import type { Sweep, Value } from '../generated/ast.js';
import { MAX_SWEEP_STEPS } from '../limits.js';
import { inModelUnit, literalOf, paramOf, writtenDimension } from '../model/literals.js';
import type { Numbers } from '../model/numbers.js';
import type { Outline } from '../model/outline.js';
import { dimensionOf, sweepEnd } from '../model/params.js';
import { writeName } from '../syntax/names.js';
import { ofType, resolved } from '../syntax/parts.js';
import { spanOf } from '../syntax/span.js';
import { DIMENSIONS } from './dimensions.js';
import { ANY_PARAM, brokenRule } from './ranges.js';

export function* checkSweeps(outline: Outline, numbers: Numbers): Iterable<Problem> {
  for (const sweep of ofType(outline.file.statements, 'Sweep')) {
    const problem =
      paramProblem(sweep) ??
      endProblem(sweep, sweep.from, outline, numbers) ??
      endProblem(sweep, sweep.to, outline, numbers) ??
      seriesProblem(sweep, numbers);
    if (problem) yield problem;
  }
}

function paramProblem({ param: reference }: Sweep): Problem | undefined {
  const param = resolved(reference);
  const origin = paramOf(literalOf(param.value));
  if (!origin || origin === param) return undefined;
  return {
    code: 'invalid-sweep',
    message: `${quoted(param.name)} takes its value from ${quoted(origin.name)}, so sweep that one.`,
    span: spanOf(reference),
    fixes: changeTo(spanOf(reference), writeName(origin.name)),
  };
}

function endProblem(sweep: Sweep, end: Value, outline: Outline, numbers: Numbers): Problem | undefined {
  const param = resolved(sweep.param);
  const [span, text] = [spanOf(end), quoted(outline.source.slice(spanOf(end)))];
  const [wanted, actual] = [dimensionOf(param, outline), writtenDimension(literalOf(end))];
  if (wanted && actual && wanted !== actual) {
    const message = `${quoted(param.name)} is ${DIMENSIONS[wanted]}, but ${text} is ${DIMENSIONS[actual]}.`;
    return { code: 'wrong-dimension', message, span };
  }
  const value = inModelUnit(sweepEnd(sweep, end, numbers), literalOf(param.value), numbers.unit);
  const roles = [...(outline.uses.get(param) ?? []).map(({ role }) => role), ANY_PARAM];
  const rule = roles.map((role) => brokenRule(value, role)).find(Boolean);
  if (rule)
    return {
      code: 'out-of-range',
      message: `${rule}, but the sweep takes ${quoted(param.name)} to ${text}.`,
      span,
    };
  if (sweep.log && value === 0) {
    return {
      code: 'invalid-sweep',
      message: "A 'log' sweep multiplies at each step, so neither end can be 0.",
      span,
    };
  }
  return undefined;
}

function seriesProblem(sweep: Sweep, numbers: Numbers): Problem | undefined {
  const steps = numbers.of(sweep.steps);
  if (Number.isInteger(steps) && steps >= 2 && steps <= MAX_SWEEP_STEPS) return undefined;
  const message = `'steps' counts the values, both ends included: a whole number from 2 to ${MAX_SWEEP_STEPS}.`;
  return { code: 'invalid-sweep', message, span: spanOf(sweep.steps) };
}
