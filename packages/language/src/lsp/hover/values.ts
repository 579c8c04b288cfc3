/** Hovers on params, arithmetic and ranges. */
import { listed, type TimeUnit } from '@rat/core';
import { groupedBy } from '@rat/presenter';
import { UriUtils, type AstNode, type ReferenceDescription, type URI } from 'langium';
import * as ast from '../../generated/ast.js';
import type { ModelFile, Param, Value } from '../../generated/ast.js';
import { ArithmeticError, dimensionOf, Evaluator } from '../../model/evaluator.js';
import { isConstant, outermost } from '../../model/expressions.js';
import { outlineOf } from '../../model/outline.js';
import { closureOf, pathBetween } from '../../services/imports.js';
import { syntaxOf } from '../../syntax/parts.js';
import { checkParamCircles } from '../../validation/checks/names.js';
import type { Results } from '../environment.js';
import type { Block } from '../markup.js';
import { textOf } from '../tokens.js';
import { heading } from './plan.js';

const MOST_LINES = 8;

export function describeParam(
  node: ast.Param,
  uses: readonly ReferenceDescription[],
  seenFrom: URI,
  results: Results | undefined,
): Block[] {
  const places = [...groupedBy(uses, ({ sourceUri }) => sourceUri.toString()).values()].map((inFile) => {
    const [{ sourceUri }] = inFile;
    const lines = [...new Set(inFile.map(({ segment }) => String(segment.range.start.line + 1)))];
    const file = UriUtils.equals(sourceUri, seenFrom) ? '' : ` of ${pathBetween(seenFrom, sourceUri)}`;
    return `line${lines.length > 1 ? 's' : ''} ${listed(lines, 'and', MOST_LINES)}${file}`;
  });
  const param = results?.analysis.params.find(({ name }) => name === node.name);
  const use = param ? `, as a ${param.unit === 'date' ? 'date' : param.dimension}` : '';
  const computed = node.value && !isConstant(node.value) ? inWords(node, results) : undefined;
  return [
    ...heading(node),
    ...(node.value ? [{ code: textOf(node.value) + (computed ? ` = ${computed}` : '') }] : []),
    {
      text: places.length === 0 ? 'Nothing uses it.' : `Used on ${listed(places, 'and', MOST_LINES)}${use}.`,
    },
  ];
}

/** The arithmetic or the range that the node is a part of. */
export function computedAround(node: AstNode): ast.ValueOrRange | undefined {
  if (!ast.isValue(node)) return ast.isValueRange(node) ? node : undefined;
  const whole = outermost(node);
  if (ast.isValueRange(whole.$container)) return whole.$container;
  return ast.isLiteral(whole) || ast.isParamUse(whole) ? undefined : whole;
}

export function describeComputed(value: ast.ValueOrRange, results: Results | undefined): Block[] {
  if (value.$type !== 'ValueRange') {
    const words = inWords(value, results);
    return words ? [{ code: `${textOf(value)} = ${words}` }] : [];
  }
  // Only a valid model is sure to have ends that are positive and of one dimension.
  if (!results?.analysis.model) return [];
  const values = new Evaluator(results.nodes, results.analysis.model.unit);
  const [low, high] = [values.measure(value.low), values.measure(value.high)];
  const [from, to, middle] = [low, high, { ...high, amount: values.of(value) }].map((end) =>
    values.inWords(end, 3),
  );
  return [{ text: `An estimate: 90% likely to be from ${from} to ${to}. The middle of that is ${middle}.` }];
}

function inWords(node: ast.Value | ast.Param, results: Results | undefined): string | undefined {
  return results && workedOut(results.nodes.file, node, results.analysis.model?.unit);
}

/**
 * A value or a param of the model `root`, in words: "17.14 weeks". Undefined where it has none, as in a half-typed file.
 * `unit` is the model's, where its data gave it one.
 */
function workedOut(root: ModelFile, node: Value | Param, unit?: TimeUnit | null): string | undefined {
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
    return values.inWords(measure, 6);
  } catch (error) {
    if (error instanceof ArithmeticError) return undefined;
    throw error;
  }
}
