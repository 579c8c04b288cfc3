/** Tells where a unit passes between a model and its data without either saying so. */
import type { TimeUnit } from '@rat/core';
import type { DataFit } from '@rat/fitting';
import type { FitCall } from '../../generated/ast.js';
import { originOf } from '../../model/expressions.js';
import type { Outline } from '../../model/outline.js';
import { spanOf } from '../../syntax/span.js';
import { addUnitLine } from '../../validation/checks/units.js';
import { rewritten } from '../../validation/checks/values.js';
import type { Problem } from '../../validation/problem.js';
import { changeTo, quoted } from '../../validation/wording.js';
import { settingArgument, spanAt, type Subject } from './data-fixes.js';
import { boundOf } from '../../model/data-exports.js';
import { optionOf } from '../../model/fit-options.js';

export function* assumedUnitProblems(
  subject: Subject & { call: FitCall },
  { data: { path }, ownUnit }: DataFit,
  { unit, declaredUnit }: Outline,
): Iterable<Problem> {
  const { declaration, call } = subject;
  if (!unit || ownUnit === unit) return;
  if (!ownUnit) {
    const message = `Nothing says what the times in ${quoted(path)} are in, so they are taken as ${unit}s, the first unit that this model names.`;
    const fixes = [settingArgument(call, 'unit', unit)];
    if (!declaredUnit) yield { code: 'data-unit-assumed', message, span: spanOf(call), fixes };
    return;
  }
  // A bare bound is in the model's unit, like any bare number, but may well have been copied from the file.
  for (const option of ['since', 'until'] as const) {
    const isFirstUse = declaration && subject.calls.find((other) => !optionOf(other, option)) === call;
    const bound = optionOf(call, option)?.value ?? (isFirstUse ? boundOf(declaration, option) : undefined);
    const literal = bound && originOf(bound);
    if (literal?.$type !== 'Literal' || literal.unit || literal.number === 0) continue;
    const message = `'${option}' is taken to be in ${unit}s, like every bare time in this model, though the times in ${quoted(path)} are in ${ownUnit}s.`;
    const fixes = [unit, ownUnit].flatMap((meant) =>
      changeTo(spanOf(literal), rewritten(literal, 'time', meant)),
    );
    yield { code: 'data-unit-assumed', message, span: spanAt(subject, { option }), fixes };
  }
}

/** A model whose numbers are bare takes the unit of its data, if all of that agrees on one. */
export function adoptedUnitProblems(fitted: ReadonlyMap<FitCall, DataFit>, outline: Outline): Problem[] {
  const timed = [...fitted].flatMap(([call, { data }]) =>
    data.history.unit ? [{ call, path: data.path, unit: data.history.unit }] : [],
  );
  if (timed.length === 0) return [];
  const [first] = timed;
  const other = timed.find(({ unit }) => unit !== first.unit);
  const units = new Set<TimeUnit>([...timed.map(({ unit }) => unit), 'day', 'week', 'month', 'year']);
  const fixes = [...units].map((unit) => addUnitLine(outline, unit));
  const fact = `The times in ${quoted(first.path)} are in ${first.unit}s`;
  if (other) {
    const message = `${fact}, and those in ${quoted(other.path)} in ${other.unit}s. Say with a 'unit' line what this model's numbers are in.`;
    return [{ code: 'mixed-units', message, span: spanOf(other.call), fixes }];
  }
  const message = `${fact}, so this model's bare numbers are taken to be in ${first.unit}s too. A 'unit' line settles it.`;
  return [{ code: 'data-unit-assumed', message, span: spanOf(first.call), fixes }];
}
