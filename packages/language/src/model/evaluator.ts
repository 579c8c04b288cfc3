import { convert, dayOf, medianOf, type Dimension, type TimeUnit } from '@rat/core';
import type { Binary, Literal, Param, Value, ValueOrRange } from '../generated/ast.js';
import { originOf, paramOf, paramsIn, type Constant } from './expressions.js';
import {
  inModelUnit,
  inOwnUnit,
  inWords,
  timeUnitOf,
  writtenDimension,
  writtenUnit,
  type Notation,
} from './literals.js';
import type { Outline } from './outline.js';
import { fileOf } from './places.js';
import { roleOf, type Role } from './roles.js';

/** A value worked out. */
export interface Measure {
  /** In the model's unit; a date's is its `Day`, and a bare one's is as written. */
  readonly amount: number;
  /** The power of time: 1 for a time, −1 for a rate. A bare number takes its power from where it stands. */
  readonly power: number | 'bare' | 'date';
  /** The unit that it was written in, for showing it. A bare one's is its file's, where that is not the model's. */
  readonly unit: Notation['unit'];
  /** Of a bare one: the number that would carry the unit, where only one could. */
  readonly carrier?: Literal;
  /** Of a bare one: its numbers come from files with different units, so `unit` is a guess. */
  readonly isUnitGuessed?: boolean;
}

const POWERS = { time: 1, rate: -1, number: 0, date: 'date' } as const;

/** An operation that has no result. */
export class ArithmeticError extends Error {
  constructor(
    readonly node: Binary,
    readonly kind: 'division-by-zero' | 'wrong-dimension',
    readonly operands: readonly [Measure, Measure],
  ) {
    super(kind);
  }
}

/** Told of each bare value that is taken as a time or a rate. */
type BareListener = (value: Value, measure: Measure, dimension: Dimension) => void;

/** A difference this small, relative to its terms, is the noise of converting units: 6 weeks - 42 days is 0. */
const CANCELLATION = 1e-14;

/** Works out values at one setting of the params. Their names must be known, and form no circle. */
export class Evaluator {
  private readonly params = new Map<Param, Measure | ArithmeticError>();
  private readonly hasOtherUnits: boolean;

  constructor(
    readonly outline: Outline,
    readonly unit: TimeUnit | null = outline.unit,
    private readonly overrides: ReadonlyMap<Constant, number> = new Map(),
    private readonly onBare?: BareListener,
  ) {
    this.hasOtherUnits = [...outline.declaredUnits.values()].some((other) => other && other !== unit);
  }

  /** The same, with one more constant set. */
  with(constant: Constant, number: number): Evaluator {
    return new Evaluator(this.outline, this.unit, new Map([...this.overrides, [constant, number]]));
  }

  /** The number in force, in the constant's own unit. A date that cannot be read is NaN. */
  own(constant: Constant): number {
    const written = constant.$type === 'Literal' ? constant.number : dayOf(constant.param.$refText);
    return this.overrides.get(constant) ?? written ?? NaN;
  }

  /** In the model's unit; for a date its `Day`, and for a range its median. */
  of(value: ValueOrRange): number {
    if (value.$type !== 'ValueRange') return this.measure(value).amount;
    return medianOf({ low: this.of(value.low), high: this.of(value.high) });
  }

  /** Throws an ArithmeticError, but not once the checks have passed. */
  measure(value: Value, role: Role | undefined = roleOf(value)): Measure {
    const power = role && role.dimension !== 'date' ? POWERS[role.dimension] : undefined;
    const measure = this.evaluate(value, power);
    return power === undefined ? measure : this.settled(value, measure, power);
  }

  /** A bare param has the dimension of its first use as a whole value. */
  measureOfParam(param: Param): Measure {
    // Params wait on a stack for those that they follow from, as a chain may be longer than the call stack.
    for (const waiting = [param]; !this.params.has(param);) {
      const next = waiting[waiting.length - 1];
      const unknown = paramsIn(next.value).filter((other) => !this.params.has(other));
      if (unknown.length > 0) waiting.push(...unknown);
      else this.params.set(waiting.pop() as Param, this.params.get(next) ?? this.attempt(next));
    }
    const result = this.params.get(param) as Measure | ArithmeticError;
    if (result instanceof ArithmeticError) throw result;
    return result;
  }

  /** A measure's number in the unit in which it was written. */
  written(measure: Measure): number {
    return measure.power === 'bare'
      ? measure.amount
      : inOwnUnit(measure.amount, notationOf(measure), this.unit);
  }

  notationOf(value: Value): Notation {
    return notationOf(this.measure(value));
  }

  /** "17.1 weeks", "99.9%", "2027-03-26" */
  inWords(measure: Measure, digits?: number): string {
    return inWords(this.written(measure), notationOf(measure), this.unit, digits);
  }

  private attempt(param: Param): Measure | ArithmeticError {
    try {
      const isOrigin = paramOf(originOf(param.value)) === param;
      return this.measure(param.value, isOrigin ? this.outline.usesOf(param).at(0)?.role : undefined);
    } catch (error) {
      if (error instanceof ArithmeticError) return error;
      throw error;
    }
  }

  /** `power` is what the place calls for, where that is known. */
  private evaluate(value: Value, power?: number): Measure {
    switch (value.$type) {
      case 'Literal':
        return this.literal(value);
      case 'ParamUse':
        if (value.param.ref) return this.measureOfParam(value.param.ref);
        return { amount: this.own(value), power: 'date', unit: 'date' };
      case 'Parenthesized':
        return this.evaluate(value.value, power);
      case 'Negation': {
        const measure = this.evaluate(value.value, power);
        return { ...measure, amount: measure.power === 'date' ? NaN : 0 - measure.amount };
      }
      case 'Binary':
        return value.operator === '+' || value.operator === '-'
          ? this.sum(value, power)
          : this.product(value);
    }
  }

  private literal(literal: Literal): Measure {
    const dimension = writtenDimension(literal);
    if (dimension) {
      const unit = writtenUnit(literal);
      const amount = inModelUnit(this.own(literal), { dimension, unit }, this.unit);
      return { amount, power: POWERS[dimension], unit };
    }
    const own = this.hasOtherUnits && this.outline.declaredUnits.get(fileOf(literal));
    const unit = own && own !== this.unit ? own : null;
    return { amount: this.own(literal) + 0, power: 'bare', unit, carrier: literal };
  }

  /** Gives a bare measure its power. */
  private settled(value: Value, measure: Measure, power: number): Measure {
    if (measure.power !== 'bare') return measure;
    if (power === 0) return { amount: measure.amount, power, unit: null };
    const dimension = power > 0 ? 'time' : 'rate';
    this.onBare?.(value, measure, dimension);
    let { amount } = measure;
    for (let i = 0; i < Math.abs(power); i++)
      amount = inModelUnit(amount, { dimension, unit: measure.unit }, this.unit);
    return { amount, power, unit: measure.unit };
  }

  /** A bare term takes the dimension of the other. A time moves a date, and two dates differ by a time. */
  private sum(node: Binary, wanted: number | undefined): Measure {
    const terms = [this.evaluate(node.left, wanted), this.evaluate(node.right, wanted)] as const;
    const known = terms.find(({ power }) => power !== 'bare')?.power ?? wanted;
    const power = known === 'date' ? POWERS.time : known;
    const [left, right] =
      typeof power === 'number'
        ? [this.settled(node.left, terms[0], power), this.settled(node.right, terms[1], power)]
        : terms;
    const add = (a: number, b: number): number => {
      const total = node.operator === '+' ? a + b : a - b;
      return Math.abs(total) < CANCELLATION * Math.abs(a) ? 0 : total;
    };
    const days = ({ amount }: Measure): number =>
      wholeIfClose(convert(amount, 'time', this.unit ?? 'day', 'day'));

    if (left.power === 'date' && right.power === POWERS.time)
      return { ...left, amount: add(left.amount, days(right)) };
    if (left.power === POWERS.time && right.power === 'date' && node.operator === '+')
      return { ...right, amount: add(days(left), right.amount) };
    if (left.power !== right.power || (left.power === 'date' && node.operator === '+'))
      throw new ArithmeticError(node, 'wrong-dimension', [left, right]);
    const amount = add(left.amount, right.amount);
    if (left.power === 'date')
      return { amount: convert(amount, 'time', 'day', this.unit ?? 'day'), power: POWERS.time, unit: 'day' };
    return left.power === 'bare' ? bare(amount, node, left, right) : { ...left, amount };
  }

  /** Beside a time or a rate, a bare factor is a plain number: 12 / 4 weeks is a rate. */
  private product(node: Binary): Measure {
    const [left, right] = [this.evaluate(node.left), this.evaluate(node.right)];
    if (left.power === 'date' || right.power === 'date')
      throw new ArithmeticError(node, 'wrong-dimension', [left, right]);
    const isDivision = node.operator === '/';
    if (isDivision && right.amount === 0) throw new ArithmeticError(node, 'division-by-zero', [left, right]);

    const amount = (isDivision ? left.amount / right.amount : left.amount * right.amount) + 0;
    if (left.power === 'bare' && right.power === 'bare') return bare(amount, node, left, right);
    if (left.power === 'bare' && right.power === 0) return { ...left, amount };
    if (left.power === 0 && right.power === 'bare')
      return { ...right, amount, ...(isDivision && { carrier: undefined }) };
    const [a, b] = [left.power === 'bare' ? 0 : left.power, right.power === 'bare' ? 0 : right.power];
    const power = isDivision ? a - b : a + b;
    const { unit } = a === power || b === 0 ? left : right;
    return { amount, power, unit: power === 0 ? null : power === POWERS.rate ? unit : timeUnitOf(unit) };
  }
}

/** In `2 * budget` the param is more likely to be the time than the 2 is, so its file's unit counts. */
function bare(amount: number, node: Binary, left: Measure, right: Measure): Measure {
  const { unit } = node.left.$type === 'Literal' ? right : left;
  const isUnitGuessed = left.unit !== right.unit || left.isUnitGuessed === true || right.isUnitGuessed;
  return { amount, power: 'bare', unit, isUnitGuessed };
}

/** Takes out the noise of converting units, as from 3 days written in a model in weeks. */
export function wholeIfClose(number: number): number {
  const whole = Math.round(number);
  return Math.abs(number - whole) < 1e-9 ? whole : number;
}

/** Undefined for a bare number, and for what has no name here, such as a time multiplied by a time. */
export function dimensionOf({ power }: Measure): Role['dimension'] | undefined {
  return (Object.keys(POWERS) as Role['dimension'][]).find((dimension) => POWERS[dimension] === power);
}

export function notationOf(measure: Measure): Notation {
  const dimension = dimensionOf(measure);
  if (dimension === 'date') return { dimension: 'number', unit: 'date' };
  return dimension ? { dimension, unit: measure.unit } : { dimension: 'number', unit: null };
}

/** Works out every value anew, and tells of the bare ones that are taken as times or rates. */
export function visitBareValues({ outline, unit }: Evaluator, onBare: BareListener): void {
  const values = new Evaluator(outline, unit, new Map(), onBare);
  for (const { value, role } of outline.slots) values.measure(value, role);
}
