import { formatNumber, formatPercent, type Dimension } from '@rat/core';
import type { Literal, Value } from '../../generated/ast.js';
import {
  ArithmeticError,
  dimensionOf,
  wholeIfClose,
  type Evaluator,
  type Measure,
} from '../../model/evaluator.js';
import { isConstant, isValidDay, originOf, paramOf, paramsBehind } from '../../model/expressions.js';
import { digitsOf, shifted, timeUnitOf, writtenDimension, writtenUnit } from '../../model/literals.js';
import type { Slot } from '../../model/outline.js';
import { constantOf, numberSpanOf } from '../../model/params.js';
import { textOf } from '../../model/places.js';
import type { Role } from '../../model/roles.js';
import { tokenOf } from '../../syntax/parts.js';
import { replacing, spanning, spanOf } from '../../syntax/span.js';
import { capitalized, changeTo, quoted } from '../../syntax/wording.js';
import type { Problem, QuickFix } from '../problem.js';

export const DIMENSIONS = {
  time: 'a time',
  rate: 'a rate',
  number: 'a plain number',
  date: 'a date',
} as const;

export const ANY_PARAM: Role = { subject: 'A param', dimension: 'number', mayBeZero: true };

/** Each value gets at most one message: on its arithmetic, or else its dimension, or else its size. */
export function* checkValues(values: Evaluator): Iterable<Problem> {
  const { outline } = values;
  const blamed = new Set<Value>();
  function problemOf(value: Value, check: () => Problem | undefined): Problem | undefined {
    let culprit: Value | undefined;
    let problem: Problem | undefined;
    try {
      problem = check();
    } catch (error) {
      if (!(error instanceof ArithmeticError)) throw error;
      [culprit, problem] = [error.node, arithmeticProblem(error)];
    }
    if (!problem) return undefined;
    return blamed.size < blamed.add(culprit ?? originOf(value)).size ? problem : undefined;
  }

  for (const slot of outline.slots) {
    const problem = problemOf(slot.value, () => slotProblem(slot, values));
    if (problem) yield problem;
  }
  for (const param of outline.all('Param')) {
    const problem = problemOf(param.value, () => {
      const [measure, value] = [values.measureOfParam(param), constantOf(param)];
      return value?.$type === 'Literal'
        ? sizeProblem({ value, role: ANY_PARAM }, measure, values)
        : undefined;
    });
    if (problem) yield problem;
  }
  for (const end of outline.all('Sweep').flatMap(({ from, to }) => [from, to])) {
    const problem = problemOf(end, () => void values.measure(end));
    if (problem) yield problem;
  }
}

function slotProblem(slot: Slot, values: Evaluator): Problem | undefined {
  const { value, role } = slot;
  const measure = values.measure(value, role);
  if (measure.power === 'date' && (role.dimension === 'date' || role.mayBeDate))
    return isConstant(originOf(value)) ? undefined : partDayProblem(value, measure);
  const isRight = role.dimension !== 'date' && dimensionOf(measure) === role.dimension;
  return isRight ? sizeProblem(slot, measure, values) : wrongDimension(slot, measure, values);
}

/** "a time", or for what has no name "a time multiplied by a time". */
export function describe(measure: Measure): string {
  const dimension = measure.power === 'bare' ? 'number' : dimensionOf(measure);
  if (measure.unit === '%') return 'a percentage';
  if (dimension) return DIMENSIONS[dimension];
  return Number(measure.power) > 0 ? 'a time multiplied by a time' : 'a rate divided by a time';
}

function arithmeticProblem({ node, kind, operands }: ArithmeticError): Problem {
  const [left, right] = [node.left, node.right].map((operand) => quoted(textOf(operand)));
  if (kind === 'division-by-zero') {
    const message = `This divides by zero${node.right.$type === 'Literal' ? '' : `, since ${right} comes to 0`}.`;
    return { code: kind, message, span: spanOf(node) };
  }
  const verb = { '+': 'added', '-': 'subtracted', '*': 'multiplied', '/': 'divided' }[node.operator];
  const message = `${left} is ${describe(operands[0])} and ${right} is ${describe(operands[1])}, so they cannot be ${verb}.`;
  return { code: kind, message, span: spanOf(node) };
}

function wrongDimension(slot: Slot, measure: Measure, { outline }: Evaluator): Problem {
  const { value, role } = slot;
  const [origin, span] = [originOf(value), spanOf(value)];
  const param = paramOf(origin);
  const uses = param ? outline.usesOf(param) : [slot];
  const literal = origin.$type === 'Literal' ? origin : undefined;
  const isSettledByUse = literal && !writtenDimension(literal) && uses[0] !== slot;
  const cause = isSettledByUse
    ? `already used as ${describe(measure)} on ${outline.lineName(uses[0].value, span)}`
    : describe(measure);
  const canRewrite =
    literal && !literal.fit && !literal.percent && uses.every((use) => use.role.dimension === role.dimension);
  return {
    code: 'wrong-dimension',
    message: `${capitalized(DIMENSIONS[role.dimension])}${role.mayBeDate ? ' or a date' : ''} belongs here, but ${quoted(textOf(span))} is ${cause}.`,
    span,
    related: param && [{ message: 'The param is declared here.', span: spanOf(param) }],
    fixes: asOtherArgument(value, measure) ?? [
      ...(canRewrite && role.dimension !== 'date'
        ? changeTo(literal, rewritten(literal, role.dimension))
        : []),
      ...asMtbf(value, measure),
    ],
  };
}

/** The literal's number and unit, as a value of the dimension. */
export function rewritten(
  literal: Literal,
  dimension: Dimension,
  unit = timeUnitOf(writtenUnit(literal)),
): string {
  const digits = textOf(numberSpanOf(literal));
  if (!unit || dimension === 'number') return digits;
  return dimension === 'rate' ? `${digits}/${unit}` : `${digits} ${unit}${literal.number === 1 ? '' : 's'}`;
}

/** A time given as a `decay` is a half-life, and the other way round. Keeping only its digits would change the curve. */
function asOtherArgument({ $container }: Value, measure: Measure): QuickFix[] | undefined {
  const argument = $container.$type === 'ValueRange' ? $container.$container : $container;
  if (argument.$type !== 'Argument') return undefined;
  const given = `${argument.name} ${dimensionOf(measure) ?? ''}`;
  const name = given === 'decay time' ? 'halfLife' : given === 'halfLife rate' ? 'decay' : undefined;
  return name && changeTo(tokenOf(argument, 0), name);
}

/** A time given as a failure rate may well be the time between failures. */
function asMtbf({ $container: limit }: Value, measure: Measure): QuickFix[] {
  if (dimensionOf(measure) !== 'time' || limit.$type !== 'Limit') return [];
  if (limit.quantity !== 'failureRate' || limit.relation !== '<=') return [];
  const start = spanning(tokenOf(limit, 0), tokenOf(limit, 1));
  return [{ title: 'Make it a limit on the MTBF', edits: [replacing(start, 'mtbf >=')] }];
}

/** The rule that a value breaks, as the start of a sentence. */
export function brokenRule(value: number, role: Role): string | undefined {
  const { subject, share, mayBeZero, isWhole, below = Infinity } = role;
  if (!Number.isFinite(value)) return `${subject} must be a finite number, below 1e308`;
  if (share && (value < share[0] || value > share[1]))
    return `${subject} must lie between ${formatPercent(share[0])} and ${formatPercent(share[1])}`;
  if (value < 0 && mayBeZero) return `${subject} cannot be negative`;
  if (value <= 0 && !mayBeZero) return `${subject} must be above 0`;
  if (isWhole && !Number.isInteger(wholeIfClose(value))) return `${subject} must be a whole number`;
  return value >= below ? `${subject} must be below ${below}` : undefined;
}

function sizeProblem({ value, role }: Slot, measure: Measure, values: Evaluator): Problem | undefined {
  const rule = brokenRule(measure.amount, role);
  if (!rule) return undefined;
  const origin = originOf(value);
  // A negative param has a message of its own, and what follows from it needs none.
  const inputs = [...paramsBehind([origin])].map(constantOf);
  if (inputs.some((input) => input?.$type === 'Literal' && values.own(input) < 0)) return undefined;
  const param = paramOf(origin);
  const start = `${rule}, but ${param ? `the param ${quoted(param.name)}` : 'this'}`;
  const problem = {
    code: 'out-of-range',
    span: spanOf(origin),
    related: param && value !== origin ? [{ message: 'It is used here.', span: spanOf(value) }] : [],
  } as const;
  if (origin.$type !== 'Literal')
    return { ...problem, message: `${start} comes to ${values.inWords(measure)}.` };

  const number = values.own(origin);
  const digits = number === origin.number ? textOf(numberSpanOf(origin)) : digitsOf(number);
  const isBareShare = role.share && !writtenDimension(origin) && number > 1 && number < Infinity;
  const found = isBareShare
    ? `${digits}, which means ${formatPercent(number, 6)}`
    : digits + (origin.percent ? '%' : '');
  const meant = isBareShare
    ? [shifted(number, -2)]
    : role.isWhole
      ? [Math.ceil(number), Math.floor(number)]
      : [];
  return {
    ...problem,
    message: `${start} is ${found}.`,
    fixes: meant
      .filter((candidate) => !brokenRule(candidate, role))
      .flatMap((candidate) => changeTo(problem.span, isBareShare ? `${digits}%` : String(candidate))),
  };
}

function partDayProblem(value: Value, { amount }: Measure): Problem | undefined {
  if (isValidDay(amount)) return undefined;
  const message = Number.isInteger(amount)
    ? 'This comes to no date between 1970 and 9999.'
    : `A date can only be moved by whole days, but this comes to ${formatNumber(amount - Math.floor(amount), 3)} of a day past one.`;
  return { code: 'out-of-range', message, span: spanOf(originOf(value)) };
}
