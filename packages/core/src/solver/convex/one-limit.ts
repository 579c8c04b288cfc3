import type { Response } from './response.js';

/** Enough for the bracket alone to close. */
const MAX_STEPS = 100;
/** So often, the bracket is split whatever the closed form says, in case that only creeps. */
const SPLIT_EVERY = 8;
/** The range of a multiplier, a little inside that of floating point. */
const LEAST = 1e-300;
const GREATEST = 1e300;

/**
 * The paper's method for a single limit: find the multiplier at which the row's sum meets its bound, each member
 * being tested until its gain falls to the same level. With several rows, the others' multipliers stay as they are.
 *
 * A step is the paper's closed form for the members now being tested. On exponential curves it is exact, and repeats
 * only while members join or drop out; on other convex curves it is a Newton step.
 */
export class OneLimit {
  /** The members' prices without this row's part. */
  private readonly otherPrice: Float64Array;

  constructor(private readonly response: Response) {
    this.otherPrice = new Float64Array(response.problem.sourceCount);
  }

  /** Meets each row in turn, which never lowers the dual value. */
  sweep(multipliers: Float64Array, tolerance: number): void {
    for (let row = 0; row < multipliers.length; row++)
      multipliers[row] = this.meet(row, multipliers[row], tolerance);
  }

  private meet(row: number, multiplier: number, tolerance: number): number {
    const bound = this.response.problem.bound[row];
    let bracket: Bracket | undefined;
    for (let step = 1; step <= MAX_STEPS; step++) {
      const sum = this.response.rowSum(row);
      if (Math.abs(sum - bound) <= tolerance * bound || (multiplier === 0 && sum < bound)) break;
      if (!bracket) this.takeOutOfPrices(row, multiplier);
      bracket ??= new Bracket();
      bracket.record(multiplier, sum > bound);
      if (bracket.isClosed) break;

      let next = step % SPLIT_EVERY === 0 ? NaN : Math.max(0, this.closedForm(row, multiplier, sum));
      if (bracket.hasNoScale && !bracket.contains(next)) next = this.firstGuess(row);
      multiplier = bracket.contains(next) ? next : bracket.split();
      this.putIntoPrices(row, multiplier);
    }
    return multiplier;
  }

  /** NaN where no member is free to move. */
  private closedForm(row: number, multiplier: number, sum: number): number {
    const { problem, inverseCurvature, gain, rate, timePrice, ratePrice } = this.response;
    const { rowStart, member, share } = problem;
    const isBudget = problem.isBudget[row] === 1;
    /** −d sum / d multiplier */
    let slope = 0;
    /** −d sum / d ln price, were all members' prices to move in proportion */
    let logSlope = 0;
    let testedRate = 0;
    for (let k = rowStart[row], end = rowStart[row + 1]; k < end; k++) {
      const i = member[k];
      if (inverseCurvature[i] === 0) continue;
      const pull = isBudget ? inverseCurvature[i] : share[k] * (inverseCurvature[i] * gain[i]) * gain[i];
      slope += pull * share[k];
      logSlope += pull * (isBudget ? timePrice[i] : ratePrice[i]);
      testedRate += share[k] * rate[i];
    }
    // Times fall with the logarithm of their price; rates fall in inverse proportion to theirs.
    const excess = sum - problem.bound[row];
    const moving = excess < testedRate ? testedRate : sum;
    const logChange = (isBudget ? excess : -moving * Math.log1p(-excess / moving)) / logSlope;
    const price = logSlope / slope;
    return price <= multiplier * (1 + 1e-12)
      ? multiplier * Math.exp(logChange)
      : multiplier + price * Math.expm1(logChange);
  }

  /** A multiplier of the right size, for a row that has none and whose members are all at an end of their range. */
  private firstGuess(row: number): number {
    const { problem, timePrice, ratePrice } = this.response;
    const { rowStart, member, gainAtLower, rateAtLower } = problem;
    let total = 0;
    for (let k = rowStart[row]; k < rowStart[row + 1]; k++) {
      const i = member[k];
      total += problem.isBudget[row]
        ? ratePrice[i] * rateAtLower[i]
        : (timePrice[i] * rateAtLower[i]) / gainAtLower[i];
    }
    return total / problem.bound[row];
  }

  private takeOutOfPrices(row: number, multiplier: number): void {
    const { problem, timePrice, ratePrice } = this.response;
    const { rowStart, member, share } = problem;
    const [prices, own] = problem.isBudget[row] ? [timePrice, problem.cost] : [ratePrice, problem.weight];
    for (let k = rowStart[row], end = rowStart[row + 1]; k < end; k++) {
      const i = member[k];
      const rest = prices[i] - multiplier * share[k];
      // A remainder this small is only rounding.
      this.otherPrice[i] = rest > 1e-14 * prices[i] ? rest : own[i];
    }
  }

  private putIntoPrices(row: number, multiplier: number): void {
    const { response } = this;
    const { rowStart, member, share, isBudget } = response.problem;
    const prices = isBudget[row] ? response.timePrice : response.ratePrice;
    for (let k = rowStart[row], end = rowStart[row + 1]; k < end; k++) {
      prices[member[k]] = this.otherPrice[member[k]] + multiplier * share[k];
      response.place(member[k]);
    }
  }
}

/** What is known of a multiplier, which may be 0 or lie anywhere in six hundred decades. */
class Bracket {
  /** −1 while even 0 may be enough. */
  private tooLow = -1;
  private tooHigh = Infinity;
  private leap = 2;

  record(multiplier: number, isTooLow: boolean): void {
    if (isTooLow) this.tooLow = multiplier;
    else this.tooHigh = multiplier;
  }

  get isClosed(): boolean {
    return this.tooLow >= Math.min(this.tooHigh * (1 - 1e-15), GREATEST) || this.tooHigh <= LEAST;
  }

  /** All that is known is that 0 is too low. */
  get hasNoScale(): boolean {
    return this.tooLow === 0 && this.tooHigh === Infinity;
  }

  contains(multiplier: number): boolean {
    return multiplier > this.tooLow && multiplier < Math.min(this.tooHigh, GREATEST);
  }

  /** The geometric middle. Towards an open end, each leap is the square of the last. */
  split(): number {
    if (this.tooLow < 0) return 0;
    if (this.tooLow > 0 && this.tooHigh < Infinity) return Math.sqrt(this.tooLow) * Math.sqrt(this.tooHigh);
    this.leap *= this.leap;
    if (this.tooHigh < Infinity) return Math.max(this.tooHigh / this.leap, LEAST);
    return Math.min(Math.max(this.tooLow, LEAST) * this.leap, GREATEST);
  }
}
