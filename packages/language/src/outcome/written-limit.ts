import { formatNumber, formatRate, formatTime, ownerOf, type Limit, type Threshold } from '@rat/core';
import { shortened } from '../diagnostics/wording.js';
import type * as ast from '../generated/ast.js';
import { inModelUnit, inOwnUnit, literalOf, writtenTimeUnit } from '../model/literals.js';
import { boundOf, valueFor } from '../model/lower.js';
import type { Solved } from './explain.js';
import { roundedTowards } from './rounding.js';

type LimitKind = 'target' | 'budget' | 'cap' | 'minimum' | 'fixed time';

/** A sum such as 0.1 + 0.2 may miss its round value by this much; the solver allows a thousand times more. */
const ROUNDING_NOISE = 1e-12;
/** How far past a value that is only approached a fix must be, for the solver to tell them apart. */
const CLEARANCE = 1e-5;
const ALL_DIGITS = 12;

/** A limit of the model, spoken of in the unit and form in which the file gives it. */
export class WrittenLimit {
  readonly node: ast.Limit;
  readonly literal: ast.Literal;
  readonly limit: Limit;
  /** Null at the top level. */
  readonly owner: string | null;

  constructor(
    index: number,
    private readonly solved: Solved,
  ) {
    this.node = solved.outline.limits[index];
    this.literal = literalOf(this.node.value);
    this.limit = solved.model.limits[index];
    const owner = ownerOf(solved.model, this.limit);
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
    return this.inWords(this.solved.numbers.own(this.literal));
  }

  get aim(): string {
    return this.labelled(this.amount);
  }

  /** "A3's target of 6/year" */
  get description(): string {
    return `${this.node.quantity === 'mtbf' ? this.name.replace(/target$/, 'MTBF target') : this.name} of ${this.amount}`;
  }

  /** Says what an amount is of, unless its unit does. */
  labelled(amount: string): string {
    if (this.node.quantity === 'mtbf') return `an MTBF of ${amount}`;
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
    // Enough digits to stay on its own side of what is written, of the fix, and of a reliability of 100%.
    const confusable = [this.solved.numbers.own(this.literal), safe ?? Infinity, this.ceiling];
    const room = Math.min(...confusable.map((number) => Math.abs(number - exact)));
    return this.inWords(
      exact,
      [3, 4, 6, 8].find((digits) => Math.abs(Number(exact.toPrecision(digits)) - exact) < room),
    );
  }

  /** The round number to write in the literal's place, so that the bound is on the safe side of the threshold. */
  safeNumber(threshold: Threshold): number | undefined {
    const { numbers } = this.solved;
    const sign = this.rises(threshold) ? 1 : -1;
    const margin = (threshold.reached ? -ROUNDING_NOISE : CLEARANCE) * threshold.value;
    const works = (number: number): boolean => {
      const bound = this.boundAt(number);
      const past = sign * (bound - threshold.value);
      return (
        Number.isFinite(bound) &&
        number !== numbers.own(this.literal) &&
        (threshold.reached ? past >= margin : past > margin)
      );
    };
    // A higher rate is a lower MTBF or reliability.
    const direction = this.limit.form ? -1 : sign;
    return roundedTowards(this.numberFor(threshold.value), direction, works, this.ceiling);
  }

  /** The bound that it would set with this number in the literal's place. */
  boundAt(number: number): number {
    const { numbers } = this.solved;
    return boundOf(this.node, inModelUnit(number, this.literal, numbers.unit), numbers);
  }

  /** Near the middle of two numbers, by ratio. Undefined where no round number lies strictly between them. */
  roundNumberBetween(a: number, b: number): number | undefined {
    const middle = Math.sqrt(a) * Math.sqrt(b) || (a + b) / 2;
    const isBetween = (number: number): boolean => Math.min(a, b) < number && number < Math.max(a, b);
    return roundedTowards(middle, 1, isBetween, this.ceiling);
  }

  private get ceiling(): number {
    return this.node.over ? inOwnUnit(1, this.literal, null) : Infinity;
  }

  private numberFor(bound: number): number {
    const { numbers } = this.solved;
    return inOwnUnit(valueFor(this.node, bound, numbers), this.literal, numbers.unit);
  }

  /** A number in the literal's unit. */
  inWords(number: number, digits = ALL_DIGITS): string {
    const { numbers } = this.solved;
    const { quantity, over } = this.node;
    const unitOf = (literal: ast.Literal) => writtenTimeUnit(literal) ?? numbers.unit;
    if (over) {
      const mission = formatTime(numbers.own(literalOf(over)), unitOf(literalOf(over)), ALL_DIGITS);
      return `${formatNumber(number, digits)}${this.literal.percent ? '%' : ''} over ${mission}`;
    }
    if (this.literal.fit) return `${formatNumber(number, digits)} FIT`;
    return (quantity === 'failureRate' ? formatRate : formatTime)(number, unitOf(this.literal), digits);
  }
}
