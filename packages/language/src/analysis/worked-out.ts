import type { TimeUnit } from '@rat/core';
import type { ModelFile, Param, Value } from '../generated/ast.js';
import { ArithmeticError, dimensionOf, Evaluator } from '../model/evaluator.js';
import { outermost } from '../model/expressions.js';
import { outlineOf } from '../model/outline.js';
import type { Role } from '../model/roles.js';
import { closureOf } from '../services/imports.js';
import { syntaxOf } from '../syntax/parsed-file.js';
import { checkParamCircles } from '../validation/checks/names.js';

export interface WorkedOut {
  /** In `unit`; a date's is its `Day`. */
  readonly value: number;
  /** Undefined for a bare number that nothing settles. */
  readonly dimension: Role['dimension'] | undefined;
  readonly unit: TimeUnit | null;
  /** In the unit in which it was written: "17.14 weeks", "99.9%", "2027-03-26". */
  readonly words: string;
}

/**
 * A value or a param of the model `root`, as written. Undefined where it has none, as in a half-typed file.
 * `unit` is the model's, where its data gave it one.
 */
export function workedOut(
  root: ModelFile,
  node: Value | Param,
  unit?: TimeUnit | null,
): WorkedOut | undefined {
  if (closureOf(root).files.some((file) => syntaxOf(file).problems.length > 0)) return undefined;
  const values = new Evaluator(outlineOf(root), unit);
  if ([...checkParamCircles(values)].length > 0) return undefined;
  const whole =
    node.$type !== 'Param' && outermost(node) === node && node.$container.$type === 'Param'
      ? node.$container
      : node;
  try {
    const measure = whole.$type === 'Param' ? values.measureOfParam(whole) : values.measure(whole);
    const dimension = dimensionOf(measure);
    if (!Number.isFinite(measure.amount) || (!dimension && measure.power !== 'bare')) return undefined;
    return { value: measure.amount, dimension, unit: values.unit, words: values.inWords(measure, 6) };
  } catch (error) {
    if (error instanceof ArithmeticError) return undefined;
    throw error;
  }
}
