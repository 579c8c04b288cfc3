import { listed } from '@rat/core';
import type { Param, Sweep, Value } from '../../generated/ast.js';
import { dimensionOf, type Evaluator } from '../../model/evaluator.js';
import { originOf, paramsBehind } from '../../model/expressions.js';
import { inModelUnit, writtenDimension } from '../../model/literals.js';
import { constantOf, notationOfParam, sweepEnd } from '../../model/params.js';
import { textOf } from '../../model/places.js';
import { writeName } from '../../syntax/names.js';
import { resolved } from '../../syntax/parts.js';
import { spanOf } from '../../syntax/span.js';
import { changeTo, quoted } from '../../syntax/wording.js';
import type { Problem } from '../problem.js';
import { ANY_PARAM, brokenRule, describe, DIMENSIONS } from './values.js';

const MAX_SWEEP_STEPS = 10_000;
const MOST_NAMED = 4;

export function* checkSweeps(values: Evaluator): Iterable<Problem> {
  for (const sweep of values.outline.all('Sweep')) {
    const problem =
      paramProblem(sweep) ??
      endProblem(sweep, sweep.from, values) ??
      endProblem(sweep, sweep.to, values) ??
      seriesProblem(sweep, values);
    if (problem) yield problem;
  }
}

/** For a param that has no number of its own: what to set or sweep in its place. */
export function settableInstead(param: Param, verb: 'set' | 'sweep'): { message: string; names: string[] } {
  const names = [...paramsBehind([param.value])].filter(constantOf).map(({ name }) => name);
  const message =
    names.length === 0
      ? `${quoted(param.name)} is worked out from other numbers. To ${verb} it, give it a number of its own.`
      : `${quoted(param.name)} takes its value from ${listed(names.map(quoted), 'and', MOST_NAMED)}, so ${verb} ${names.length === 1 ? 'that one' : 'one of those'}, or give it a value of its own.`;
  return { message, names: names.slice(0, MOST_NAMED) };
}

function paramProblem({ param: reference }: Sweep): Problem | undefined {
  const param = resolved(reference);
  if (constantOf(param)) return undefined;
  const [span, { message, names }] = [spanOf(reference), settableInstead(param, 'sweep')];
  return {
    code: 'invalid-sweep',
    message,
    span,
    fixes: names.flatMap((name) => changeTo(span, writeName(name))),
  };
}

function endProblem(sweep: Sweep, end: Value, values: Evaluator): Problem | undefined {
  const param = resolved(sweep.param);
  const [span, text] = [spanOf(end), quoted(textOf(end))];
  const [own, measure] = [values.measureOfParam(param), values.measure(end)];
  const notation = notationOfParam(param, values);
  const wanted = dimensionOf(own) ?? notation.dimension;
  const origin = originOf(end);
  const isBare = measure.power === 'bare' || (origin.$type === 'Literal' && !writtenDimension(origin));
  const isUnused = own.power === 'bare' && !values.outline.isOperand(param);
  if (isBare ? wanted === 'date' : !isUnused && dimensionOf(measure) !== wanted) {
    const message = `${quoted(param.name)} is ${DIMENSIONS[wanted]}, but ${text} is ${describe({ ...measure, unit: null })}.`;
    return { code: 'wrong-dimension', message, span };
  }
  const value = inModelUnit(sweepEnd(sweep, end, values), notation, values.unit);
  const roles = wanted === 'date' ? [] : [...values.outline.usesOf(param).map(({ role }) => role), ANY_PARAM];
  const rule = roles.map((role) => brokenRule(value, role)).find(Boolean);
  if (rule)
    return {
      code: 'out-of-range',
      message: `${rule}, but the sweep takes ${quoted(param.name)} to ${text}.`,
      span,
    };
  if (!sweep.log || value !== 0) return undefined;
  return {
    code: 'invalid-sweep',
    message: "A 'log' sweep multiplies at each step, so neither end can be 0.",
    span,
  };
}

function seriesProblem(sweep: Sweep, values: Evaluator): Problem | undefined {
  const steps = values.of(sweep.steps);
  if (Number.isInteger(steps) && steps >= 2 && steps <= MAX_SWEEP_STEPS) return undefined;
  const message = `'steps' counts the values, both ends included: a whole number from 2 to ${MAX_SWEEP_STEPS}.`;
  return { code: 'invalid-sweep', message, span: spanOf(sweep.steps) };
}
