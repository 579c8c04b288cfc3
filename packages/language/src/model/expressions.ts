import type { AstNode } from 'langium';
import type { Literal, Param, ParamUse, Value, ValueOrRange } from '../generated/ast.js';
import { dateTextOf } from '../syntax/parts.js';
import { roleOf } from './roles.js';

/** What a slider can move: a number, or a date, which is a quoted name that no param has. */
export type Constant = Literal | ParamUse;

export function isConstant(value: Value): value is Constant {
  return value.$type === 'Literal' || (value.$type === 'ParamUse' && !value.param.ref);
}

/** The constant or the arithmetic that a value comes down to, through parentheses and the names of params. */
export function originOf(value: Value): Value {
  let current = value;
  for (;;) {
    if (current.$type === 'Parenthesized') current = current.value;
    else if (current.$type === 'ParamUse' && current.param.ref) current = current.param.ref.value;
    else return current;
  }
}

/** The param whose whole value this is. */
export function paramOf({ $container }: Value): Param | undefined {
  if ($container.$type === 'Parenthesized') return paramOf($container);
  return $container.$type === 'Param' ? $container : undefined;
}

/** The whole expression that a value is a part of. */
export function outermost(value: Value): Value {
  let current = value;
  while (isCompound(current.$container)) current = current.$container;
  return current;
}

function isCompound(node: AstNode): node is Exclude<Value, Constant> {
  return node.$type === 'Binary' || node.$type === 'Parenthesized' || node.$type === 'Negation';
}

/** The numbers, dates and names in an expression, from left to right. */
export function leavesOf(value: Value, leaves: (Literal | ParamUse)[] = []): (Literal | ParamUse)[] {
  if (value.$type === 'Binary') return leavesOf(value.right, leavesOf(value.left, leaves));
  if (isCompound(value)) return leavesOf(value.value, leaves);
  leaves.push(value);
  return leaves;
}

/** The params that an expression names itself. */
export function paramsIn(value: Value): Param[] {
  return leavesOf(value).flatMap((leaf) => (leaf.$type === 'ParamUse' && leaf.param.ref) || []);
}

/** Those that the values follow from, through other params too, the nearest first. */
export function paramsBehind(values: readonly Value[]): Set<Param> {
  const params = new Set(values.flatMap(paramsIn));
  for (const param of params) for (const next of paramsIn(param.value)) params.add(next);
  return params;
}

/** A range's two ends, or the value itself. */
export function endsOf(value: ValueOrRange): Value[] {
  return value.$type === 'ValueRange' ? [value.low, value.high] : [value];
}

/** Whether it is quoted text that names no param, and either stands where a date can or looks like one. */
export function isDate(use: ParamUse): boolean {
  const text = dateTextOf(use);
  if (text === undefined) return false;
  const role = roleOf(outermost(use));
  return role?.dimension === 'date' || role?.mayBeDate === true || LIKE_A_DATE.test(text);
}

const LIKE_A_DATE = /\d[-./]\d+[-./]\d|^(?=.*\d).*\b(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)/i;

/** 9999-12-31: a later date has no spelling. */
const LAST_DAY = 2_932_896;

export function isValidDay(day: number): boolean {
  return Number.isInteger(day) && day >= 0 && day <= LAST_DAY;
}
