/** Hovers on params, arithmetic and ranges. */
import { listed, medianOf } from '@rat/core';
import { formatDay, formatParam, groupedBy } from '@rat/presenter';
import { UriUtils, type AstNode, type ReferenceDescription, type URI } from 'langium';
import * as ast from '../../generated/ast.js';
import { ArithmeticError, Evaluator, notationOf, type Measure } from '../../model/evaluator.js';
import { isConstant, outermost } from '../../model/expressions.js';
import { pathBetween } from '../../services/imports.js';
import { checkParamCircles, checkReferences } from '../../validation/checks/names.js';
import type { Block } from '../markup.js';
import type { Results } from '../results.js';
import { textOf } from '../tokens.js';
import { heading } from './plan.js';

const MOST_LINES = 8;

export function describeParam(node: ast.Param, uses: readonly ReferenceDescription[], seenFrom: URI, results: Results | undefined): Block[] {
  const places = [...groupedBy(uses, ({ sourceUri }) => sourceUri.toString()).values()].map((inFile) => {
    const [{ sourceUri }] = inFile;
    const lines = [...new Set(inFile.map(({ segment }) => String(segment.range.start.line + 1)))];
    const file = UriUtils.equals(sourceUri, seenFrom) ? '' : ` of ${pathBetween(seenFrom, sourceUri)}`;
    return `line${lines.length > 1 ? 's' : ''} ${listed(lines, 'and', MOST_LINES)}${file}`;
  });
  const param = results?.analysis.params.find(({ name }) => name === node.name);
  const use = param ? `, as a ${param.unit === 'date' ? 'date' : param.dimension}` : '';
  const computed = node.value && !isConstant(node.value) ? workedOut(results, (values) => inWords(values, values.measureOfParam(node))) : undefined;
  return [
    ...heading(node),
    ...(node.value ? [{ code: textOf(node.value) + (computed ? ` = ${computed}` : '') }] : []),
    { text: places.length === 0 ? 'Nothing uses it.' : `Used on ${listed(places, 'and', MOST_LINES)}${use}.` },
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
  const blocks = workedOut(results, (values): Block[] => {
    if (value.$type !== 'ValueRange') return [{ code: `${textOf(value)} = ${inWords(values, values.measure(value))}` }];
    const [low, high] = [values.measure(value.low), values.measure(value.high)];
    const median = { ...high, amount: medianOf({ low: low.amount, high: high.amount }) };
    if (!(median.amount > 0) || low.power !== high.power) return [];
    const [from, to, middle] = [low, high, median].map((measure) => inWords(values, measure));
    return [{ text: `An estimate: 90% likely to be from ${from} to ${to}. The middle of that is ${middle}.` }];
  });
  return blocks ?? [];
}

/** Undefined where the values cannot be worked out, which the diagnostics explain. */
function workedOut<Result>(results: Results | undefined, work: (values: Evaluator) => Result): Result | undefined {
  if (!results) return undefined;
  const values = new Evaluator(results.nodes);
  if (!results.analysis.model && [...checkReferences(values), ...checkParamCircles(values)].length > 0) return undefined;
  try {
    return work(values);
  } catch (error) {
    if (error instanceof ArithmeticError) return undefined;
    throw error;
  }
}

function inWords(values: Evaluator, measure: Measure): string {
  if (!Number.isFinite(measure.amount)) return 'no number';
  if (measure.power === 'date') return formatDay(measure.amount);
  return formatParam(notationOf(measure), values.written(measure), values.unit);
}
