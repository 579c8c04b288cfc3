import { ownerOf, type InFile, type Limit, type Model, type SolveOptions, type Threshold } from '@rat/core';
import type * as ast from '../generated/ast.js';
import { notationOf, type Evaluator } from '../model/evaluator.js';
import { isConstant, originOf } from '../model/expressions.js';
import { inModelUnit, inOwnUnit, inWords, type Notation } from '../model/literals.js';
import { boundOf, valueFor, valueOf } from '../model/lower.js';
import type { Outline } from '../model/outline.js';
import { lineName } from '../model/places.js';
import { shortened } from '../syntax/wording.js';

/** A model as it was solved, with the file that it came from. */
export interface Solved extends Pick<SolveOptions, 'checkpoint' | 'outlook'> {
  readonly outline: Outline;
  readonly model: Model;
  readonly values: Evaluator;
}

type LimitKind = 'target' | 'budget' | 'cap' | 'minimum' | 'fixed time';

/** A sum such as 0.1 + 0.2 may miss its round value by this much; the solver allows a thousand times more. */
const ROUNDING_NOISE = 1e-12;
/** How far past a value that is only approached a fix must be, for the solver to tell them apart. */
const CLEARANCE = 1e-5;
/** Enough to tell at a glance, and few enough to look like something that a person would type. */
const ROUND_DIGITS = 3;
const COMPUTED_DIGITS = 4;
const ALL_DIGITS = 12;
const MOST_DIGITS = 15;

/** A limit other than the deadline, spoken of in the unit and form in which the file gives it. */
export class WrittenLimit {
  readonly node: ast.Limit;
  readonly value: ast.Value;
  /** The number or the arithmetic that gives its value. */
  readonly origin: ast.Value;
  readonly notation: Notation;
  /** Its value, in `notation`. */
  readonly number: number;
  readonly limit: Limit;
  /** Null at the top level. */
  readonly owner: string | null;

  constructor(
    readonly index: number,
    private readonly solved: Solved,
  ) {
    const { outline, model, values } = solved;
    const node = outline.limitsAndDeadline[index];
    if (node.$type !== 'Limit') throw new Error('A deadline is explained with the calendar.');
    this.node = node;
    this.value = valueOf(node);
    this.origin = originOf(this.value);
    const measure = values.measure(this.value);
    this.notation = notationOf(measure);
    this.number = isConstant(this.origin) ? values.own(this.origin) : values.written(measure);
    this.limit = model.limits[index];
    const owner = ownerOf(model, this.limit);
    this.owner = owner && shortened(owner);
  }

  get kind(): LimitKind {
    const { quantity, relation, scope } = this.limit;
    if (quantity === 'failureRate') return 'target';
    if (relation === '<=') return scope.kind === 'source' ? 'cap' : 'budget';
    return relation === '>=' ? 'minimum' : 'fixed time';
  }

  /** "A3's target", "the budget" */
  get name(): string {
    if (this.owner !== null) return `${this.owner}'s ${this.kind}`;
    return this.kind === 'target' ? "the system's target" : 'the budget';
  }

  /** "6/year", "99% over 4 hours", "2 weeks" */
  get amount(): string {
    return this.inWords(
      this.number,
      isConstant(this.origin) ? ALL_DIGITS : this.digitsFor(this.number, COMPUTED_DIGITS),
    );
  }

  get aim(): string {
    return this.labelled(this.amount);
  }

  /** "A3's target of 6/year" */
  get description(): string {
    const { quantity } = this.node;
    const form = quantity === 'mtbf' ? 'MTBF ' : quantity === 'availability' ? 'availability ' : '';
    return `${this.name.replace(/target$/, `${form}target`)} of ${this.amount}`;
  }

  /** "A3's target of 6/year (line 12)", for a message that stands at `place`. */
  citedFrom(place: InFile): string {
    return `${this.description} (${lineName(this.limit, place)})`;
  }

  /** Says what an amount is of, unless its unit does. */
  labelled(amount: string): string {
    if (this.node.quantity === 'mtbf') return `an MTBF of ${amount}`;
    if (this.node.quantity === 'availability') return `an availability of ${amount}`;
    if (this.node.over || this.solved.model.unit) return amount;
    return `a ${this.kind === 'target' ? 'failure rate' : 'testing time'} of ${amount}`;
  }

  /** Whether loosening it to the threshold raises its bound. Only a fixed time can go either way. */
  rises({ value }: Threshold): boolean {
    return this.limit.relation === '=' ? value >= this.limit.bound : this.limit.relation === '<=';
  }

  /** A threshold in words. One that can be reached has the digits of the fix that goes to it. */
  thresholdInWords(threshold: Threshold): string {
    const safe = this.safeNumber(threshold);
    if (threshold.reached && safe !== undefined) return this.inWords(safe);
    const exact = this.numberFor(threshold.value);
    // Enough digits to stay on its own side of what is written, of the fix, and of a share of 100%.
    const room = Math.min(
      ...[this.number, safe ?? Infinity, this.ceiling].map((number) => Math.abs(number - exact)),
    );
    const digits = [3, 4, 6, 8].find((count) => Math.abs(Number(exact.toPrecision(count)) - exact) < room);
    return this.inWords(exact, digits);
  }

  /** The round number to give as its value, so that the bound is on the safe side of the threshold. */
  safeNumber(threshold: Threshold): number | undefined {
    // A higher rate is a lower MTBF, reliability or availability.
    const direction = this.rises(threshold) && !this.limit.form ? 1 : -1;
    const works = (number: number): boolean =>
      number !== this.number && this.clears(this.boundAt(number), threshold);
    return roundedTowards(this.numberFor(threshold.value), direction, works, this.ceiling);
  }

  /** Whether a bound is on the safe side of the threshold. */
  clears(bound: number, threshold: Threshold): boolean {
    const past = (this.rises(threshold) ? 1 : -1) * (bound - threshold.value);
    const margin = (threshold.reached ? -ROUNDING_NOISE : CLEARANCE) * threshold.value;
    return Number.isFinite(bound) && (threshold.reached ? past >= margin : past > margin);
  }

  /** The bound that it would set with this number as its value. */
  boundAt(number: number): number {
    const { values } = this.solved;
    return boundOf(this.node, inModelUnit(number, this.notation, values.unit), values);
  }

  /** The inverse of `boundAt`. */
  numberFor(bound: number): number {
    const { values } = this.solved;
    return inOwnUnit(valueFor(this.node, bound, values), this.notation, values.unit);
  }

  /** Near the middle of two numbers, by ratio. Undefined where no round number lies strictly between them. */
  roundNumberBetween(a: number, b: number): number | undefined {
    const middle = Math.sqrt(a) * Math.sqrt(b) || (a + b) / 2;
    const isBetween = (number: number): boolean => Math.min(a, b) < number && number < Math.max(a, b);
    return roundedTowards(middle, 1, isBetween, this.ceiling);
  }

  /** A number in its own notation. */
  inWords(number: number, digits = ALL_DIGITS): string {
    const { values } = this.solved;
    const { over } = this.node;
    const amount = inWords(number, this.notation, values.unit, digits);
    return over ? `${amount} over ${values.inWords(values.measure(over), ALL_DIGITS)}` : amount;
  }

  /** As many more digits as a share has leading nines, so that 99.995% never reads 100%. */
  digitsFor(number: number, digits = ROUND_DIGITS): number {
    const nines = Math.floor(Math.log10(number / (this.ceiling - number)));
    return Math.min(ALL_DIGITS, digits + (nines > 0 ? nines : 0));
  }

  private get ceiling(): number {
    return this.notation.dimension === 'number' ? inOwnUnit(1, this.notation, null) : Infinity;
  }
}

/**
 * The roundest number at or past `exact`, going in `direction`, that `works`. Near `ceiling`, as a reliability
 * is near 100%, the digits that count are those of the distance to it.
 */
export function roundedTowards(
  exact: number,
  direction: 1 | -1,
  works: (candidate: number) => boolean,
  ceiling = Infinity,
): number | undefined {
  if (!Number.isFinite(exact)) return undefined;
  const size = Math.min(exact, ceiling - exact);
  if (size <= 0) return works(exact) ? exact : undefined;

  // The nudge keeps 0.0009999999999999 from counting as a decade lower than 0.001.
  const exponent = Math.floor(Math.log10(size) + 1e-6) - ROUND_DIGITS + 1;
  const step = Math.max(exponent, Math.floor(Math.log10(exact)) - MOST_DIGITS + 1);
  const nearest = Math.round(exact / 10 ** step);
  return [0, 1, 2]
    .map((further) => Number(`${nearest + direction * further}e${step}`))
    .find((candidate) => candidate > 0 && works(candidate));
}
