import { convert, formatNumber, timeUnitNamed } from '@rat/core';
import { CstUtils } from 'langium';
import { isBinary, isParamUse, type Binary, type Literal, type ModelFile } from '../../generated/ast.js';
import { writtenDimension } from '../../model/literals.js';
import { textOf } from '../../model/places.js';
import { roleOf } from '../../model/roles.js';
import { symbolsOf } from '../../services/symbols.js';
import { quote } from '../../syntax/names.js';
import { isQuotedValue, syntaxOf, type NameReference } from '../../syntax/parts.js';
import type { SyntaxProblem } from '../../syntax/problem.js';
import type { Token } from '../../syntax/scanner.js';
import { replacing, spanOf, type Span } from '../../syntax/span.js';
import { changeTo, nearest, quoted } from '../../syntax/wording.js';
import { unitsMeantBy, unknownUnitMessage } from './numbers.js';

// Text that parses as arithmetic, and was meant as something else.

/** `1-3 weeks` and `1/2 week`. The tokens show where to look, which spares a walk of the whole tree. */
export function* misreadValues(file: ModelFile, tokens: readonly Token[]): Iterable<SyntaxProblem> {
  for (let index = 0; file.$cstNode && index < tokens.length; index++) {
    const { image, offset } = tokens[index];
    if ((image !== '-' && image !== '/') || tokens[index + 1].kind === 'word') continue;
    const node = CstUtils.findLeafNodeAtOffset(file.$cstNode, offset)?.astNode;
    const problem = isBinary(node) && (image === '-' ? dashForRange(node) : fractionOfUnit(node));
    if (problem) yield problem;
  }
}

/**
 * For a name that is not declared: `5/yeer`, `budget/week`, or `web-api` where "web-api" is.
 * Both halves of `web-api` give a problem with one and the same span.
 */
export function misreadName(reference: NameReference): SyntaxProblem | undefined {
  const { holder, $refText: name } = reference;
  if (!isParamUse(holder) || !isBinary(holder.$container) || isQuotedValue(holder)) return undefined;
  const parent = holder.$container;
  const params = symbolsOf(syntaxOf(holder).file).Param;

  for (let whole: unknown = parent; isBinary(whole); whole = whole.$container) {
    const text = textOf(whole);
    if (!params.has(text)) continue;
    const message = `${quoted(text)} needs double quotes: without them, it is read as arithmetic.`;
    const fixes = [{ title: 'Put it in quotes', edits: [replacing(whole, quote(text))] }];
    return { code: 'unquoted-name', message, span: spanOf(whole), fixes };
  }

  if (parent.operator !== '/' || parent.right !== holder) return undefined;
  const span = spanOf(reference);
  if (timeUnitNamed(name) && parent.$container.$type === 'Workday') {
    const message = "A workday is the time that one tester gives in a day, so it needs no '/day'.";
    return { code: 'unexpected-text', message, span, fixes: changeTo(parent, textOf(parent.left)) };
  }
  if (timeUnitNamed(name)) {
    const message = `A unit follows a number. Write '/ 1 ${name}', or give the unit where the number is written.`;
    return { code: 'unexpected-text', message, span, fixes: changeTo(span, `1 ${name}`) };
  }
  const divided = parent.left.$type === 'Binary' ? parent.left.right : parent.left;
  if (divided.$type !== 'Literal' || writtenDimension(divided) || nearest(name, params.keys()))
    return undefined;
  const units = unitsMeantBy(name);
  // With spaces around the slash and no unit like it, a param is as likely.
  if (units.length === 0 && !textOf(parent).startsWith(`${textOf(parent.left)}/`)) return undefined;
  const fixes = units.flatMap((unit) => changeTo(span, unit));
  return { code: 'unknown-unit', message: unknownUnitMessage(name, units), span, fixes };
}

function dashForRange(node: Binary): SyntaxProblem | undefined {
  const { left, right, $container: holder } = node;
  let low = textOf(left);
  if (holder.$type === 'Period') {
    if (holder.last || !isQuotedValue(left) || !isQuotedValue(right)) return undefined;
  } else {
    const mayBeRange = holder.$type === 'Argument' || (holder.$type === 'Limit' && holder.relation === '=');
    if (!mayBeRange || left.$type !== 'Literal' || right.$type !== 'Literal' || !isBelow(left, right))
      return undefined;
    if (!writtenDimension(left)) low += textOf(right).replace(/^[\d.]+(e[+-]?\d+)?/i, '');
  }
  return rewritten(
    "A range is written with 'to', as '-' subtracts",
    spanOf(node),
    `${low} to ${textOf(right)}`,
  );
}

function fractionOfUnit(node: Binary): SyntaxProblem | undefined {
  const { left, right } = node;
  if (left.$type !== 'Literal' || right.$type !== 'Literal' || roleOf(node)?.dimension !== 'time')
    return undefined;
  if (writtenDimension(left) || right.unit === undefined || right.perUnit || right.number === 0)
    return undefined;
  const digits = /^[\d.]+/.exec(textOf(right))?.[0] ?? '';
  const span = {
    offset: spanOf(node).offset,
    end: spanOf(right).offset + digits.length,
    root: spanOf(node).root,
  };
  const rule = `${quoted(textOf(node))} is a rate, since the unit belongs to the number before it`;
  return rewritten(rule, span, formatNumber(left.number / right.number, 6));
}

function rewritten(rule: string, span: Span, text: string): SyntaxProblem {
  const message = `${rule}: write ${quoted(text)}.`;
  return { code: 'miswritten-number', message, span, fixes: changeTo(span, text) };
}

/** Whether the difference would be negative, which no argument or rate can be. */
function isBelow(low: Literal, high: Literal): boolean {
  const [from, to] = [timeUnitNamed(low.unit ?? ''), timeUnitNamed(high.unit ?? '')];
  if (!from || !to) return low.number < high.number;
  return (
    low.perUnit === high.perUnit && convert(low.number, low.perUnit ? 'rate' : 'time', from, to) < high.number
  );
}
