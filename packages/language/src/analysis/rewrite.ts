import type { Literal, Param, Value } from '../generated/ast.js';
import { ArithmeticError, type Evaluator } from '../model/evaluator.js';
import {
  isConstant,
  leavesOf,
  originOf,
  paramOf,
  paramsBehind,
  paramsIn,
  type Constant,
} from '../model/expressions.js';
import { digitsOf, inWords, writtenDimension, type Notation } from '../model/literals.js';
import type { Outline } from '../model/outline.js';
import { constantOf, notationOfParam, numberSpanOf, numberText } from '../model/params.js';
import { fileOf, textOf } from '../model/places.js';
import { writeName } from '../syntax/names.js';
import { replacing } from '../syntax/span.js';
import { quoted, shortened } from '../syntax/wording.js';
import type { QuickFix } from '../validation/problem.js';
import { roundedTowards } from './written-limit.js';

interface Wording {
  /** What the value is called, unless a param gives it. */
  readonly subject: string;
  readonly amount: string;
}

/**
 * Gives a value another number or date, in the unit and spelling that it has.
 * Undefined for arithmetic, which `adjustments` changes.
 */
export function rewrite(
  value: Value,
  number: number,
  { subject, amount }: Wording,
  values: Evaluator,
): QuickFix | undefined {
  const origin = originOf(value);
  if (!isConstant(origin)) return undefined;
  const param = paramOf(origin);
  const [digits, text] = [numberSpanOf(origin), numberText(origin, number)];
  if (!param || changesItsParam(value, values.outline)) {
    const name = param ? `param ${shortened(writeName(param.name))}` : subject;
    return { title: `Change ${name} to ${amount}`, edits: [replacing(digits, text)] };
  }
  const units = values.outline.declaredUnits;
  const [from, to] = [origin, value].map((node) => units.get(fileOf(node)) ?? values.unit);
  const isBareElsewhere = origin.$type === 'Literal' && !writtenDimension(origin) && from !== to;
  const spelt = isBareElsewhere
    ? inWords(number, { ...notationOfParam(param, values), unit: from }, null, 15)
    : text + textOf(origin).slice(digits.end - digits.offset);
  return { title: `Change ${subject} to ${amount}`, edits: [replacing(value, spelt)] };
}

/**
 * A param is changed where that can only loosen limits. One that also feeds a curve, say, is left alone,
 * and the number is written in its place.
 */
export function changesItsParam(value: Value, outline: Outline): boolean {
  const param = paramOf(originOf(value));
  if (!param || outline.isOperand(param)) return false;
  const slots = outline.usesOf(param);
  const limit = value.$container;
  if (slots.length === 1) return true;
  if (limit.$type !== 'Limit' || limit.relation === '=') return false;
  return slots.every(
    ({ value: { $container: other, $containerProperty: property } }) =>
      other.$type === 'Limit' &&
      property === 'value' &&
      other.quantity === limit.quantity &&
      other.relation === limit.relation,
  );
}

/** A change to one number in a piece of arithmetic. */
interface Adjustment {
  /** "Change param testers to 4" */
  readonly fix: QuickFix;
  readonly values: Evaluator;
}

const MOST_INPUTS = 3;
/** Enough doublings to cross any range that a model spans, and halvings to pin a number down. */
const SEARCH_STEPS = 60;

/** For each number that the arithmetic follows from and that serves nothing else: the least change that `works`. */
export function adjustments(
  value: Value,
  values: Evaluator,
  works: (changed: Evaluator) => boolean,
): Adjustment[] {
  return inputsOf(value, values.outline).flatMap((input) => {
    const param = paramOf(input);
    const notation = param ? notationOfParam(param, values) : values.notationOf(input);
    const worksAt = (number: number): boolean => {
      try {
        return works(values.with(input, number));
      } catch (error) {
        if (error instanceof ArithmeticError) return false;
        throw error;
      }
    };
    const number = nearestWorking(values.own(input), notation, worksAt);
    if (number === undefined) return [];
    const name = param ? `param ${shortened(writeName(param.name))}` : quoted(textOf(input));
    const title = `Change ${name} to ${inWords(number, notation, values.unit, 15)}`;
    const edits = [replacing(numberSpanOf(input), digitsOf(number))];
    return { fix: { title, edits }, values: values.with(input, number) };
  });
}

/** The params that it follows from and that nothing else does. With none at all, its first time or rate. */
function inputsOf(value: Value, outline: Outline): Literal[] {
  const origin = originOf(value);
  if (paramOf(origin) && !changesItsParam(value, outline)) return [];
  const behind = paramsBehind([origin]);
  const literals = (nodes: readonly (Constant | undefined)[]): Literal[] =>
    nodes.filter((node) => node?.$type === 'Literal');
  if (behind.size === 0) return literals(leavesOf(origin)).filter(writtenDimension).slice(0, 1);

  const served = servedValues(outline);
  const own = [...behind].filter((param) => served.get(param) === origin);
  return literals(own.map(constantOf)).slice(0, MOST_INPUTS);
}

const servedByOutline = new WeakMap<Outline, Map<Param, Value | 'several'>>();

/** For each param, the one value in the model that follows from it. Each param is passed at most twice. */
function servedValues(outline: Outline): Map<Param, Value | 'several'> {
  const known = servedByOutline.get(outline);
  if (known) return known;
  const served = new Map<Param, Value | 'several'>();
  for (const { value } of outline.slots) {
    const [origin, waiting] = [originOf(value), paramsIn(value)];
    for (let param = waiting.pop(); param; param = waiting.pop()) {
      const before = served.get(param);
      if (before === origin || before === 'several') continue;
      served.set(param, before ? 'several' : origin);
      waiting.push(...paramsIn(param.value));
    }
  }
  servedByOutline.set(outline, served);
  return served;
}

/** A whole plain number, such as a count of testers, stays whole. */
function nearestWorking(
  start: number,
  { dimension, unit }: Notation,
  works: (number: number) => boolean,
): number | undefined {
  for (let step = 1; step <= SEARCH_STEPS; step++) {
    for (const direction of [1, -1] as const) {
      let [fails, passes] = [start, (start || 1) * 2 ** (direction * step)];
      if (!works(passes)) continue;
      for (let i = 0; i < SEARCH_STEPS; i++) {
        const middle = (fails + passes) / 2;
        if (works(middle)) passes = middle;
        else fails = middle;
      }
      if (dimension !== 'number' || unit !== null || !Number.isInteger(start))
        return roundedTowards(passes, direction, works, unit === '%' ? 100 : Infinity);
      return [Math.round(passes), Math.round(passes) + direction].find((whole) => whole > 0 && works(whole));
    }
  }
  return undefined;
}
