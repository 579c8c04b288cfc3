import { Point } from '../curves/rate-curve.js';
import { objectiveAt } from '../problem.js';
import type { Reduced } from './reduced.js';

/**
 * How the sources answer a multiplier on each row. The multipliers add up to a price on each source's time and one
 * on its rate; the source then minimises timePrice·x + ratePrice·r(x) on its own.
 */
export class Response {
  readonly timePrice: Float64Array;
  readonly ratePrice: Float64Array;
  readonly time: Float64Array;
  readonly rate: Float64Array;
  readonly gain: Float64Array;
  /** How far the time moves per unit of (gain·ratePrice − timePrice); 0 at either end of its range. */
  readonly inverseCurvature: Float64Array;
  /** Each row's sum. */
  readonly sum: Float64Array;
  protected readonly point = new Point();

  constructor(readonly problem: Reduced) {
    const perSource = (): Float64Array => new Float64Array(problem.sourceCount);
    this.timePrice = perSource();
    this.ratePrice = perSource();
    this.time = perSource();
    this.rate = perSource();
    this.gain = perSource();
    this.inverseCurvature = perSource();
    this.sum = new Float64Array(problem.rowCount);
  }

  respondTo(multipliers: Float64Array, withObjective = true): void {
    this.setPrices(multipliers, withObjective);
    for (let i = 0; i < this.problem.sourceCount; i++) this.place(i);
    this.addUpRows();
  }

  setPrices(multipliers: Float64Array, withObjective: boolean): void {
    const { cost, weight, rowCount, rowStart, member, share, isBudget } = this.problem;
    if (withObjective) {
      this.timePrice.set(cost);
      this.ratePrice.set(weight);
    } else {
      this.timePrice.fill(0);
      this.ratePrice.fill(0);
    }
    for (let row = 0; row < rowCount; row++) {
      const multiplier = multipliers[row];
      if (multiplier === 0) continue;
      const prices = isBudget[row] ? this.timePrice : this.ratePrice;
      for (let k = rowStart[row], end = rowStart[row + 1]; k < end; k++)
        prices[member[k]] += multiplier * share[k];
    }
  }

  /** Tests a source until its gain falls to timePrice / ratePrice. One whose gain starts below that gets no time. */
  place(i: number): void {
    const { problem, point } = this;
    const timePrice = this.timePrice[i];
    const ratePrice = this.ratePrice[i];
    this.inverseCurvature[i] = 0;
    if (timePrice >= ratePrice * problem.gainAtLower[i]) {
      this.time[i] = problem.lower[i];
      this.rate[i] = problem.rateAtLower[i];
      this.gain[i] = problem.gainAtLower[i];
      return;
    }
    const curve = problem.curves[i];
    if (timePrice > 0) curve.moveToGain(point, timePrice / ratePrice);
    if (timePrice > 0 && point.time < problem.upper[i])
      this.inverseCurvature[i] = point.gainDecay > 0 ? 1 / (timePrice * point.gainDecay) : 0;
    else curve.moveToTime(point, problem.upper[i]);
    this.time[i] = Math.max(point.time, problem.lower[i]);
    this.rate[i] = point.rate;
    this.gain[i] = point.gain;
  }

  addUpRows(): void {
    for (let row = 0; row < this.problem.rowCount; row++) this.sum[row] = this.rowSum(row);
  }

  rowSum(row: number): number {
    const { rowStart, member, share, isBudget } = this.problem;
    const terms = isBudget[row] ? this.time : this.rate;
    let sum = 0;
    for (let k = rowStart[row], end = rowStart[row + 1]; k < end; k++) sum += share[k] * terms[member[k]];
    return sum;
  }

  objective(): number {
    return this.problem.offset + objectiveAt(this.problem, this.time, this.rate);
  }

  /** Σ multiplier·(sum − bound) */
  pricedExcess(multipliers: Float64Array): number {
    let total = 0;
    for (let row = 0; row < multipliers.length; row++) {
      if (multipliers[row] > 0) total += multipliers[row] * (this.sum[row] - this.problem.bound[row]);
    }
    return total;
  }

  /** After `respondTo` with the same multipliers: a lower bound on the optimum, by weak duality. */
  dualValue(multipliers: Float64Array): number {
    return this.objective() + this.pricedExcess(multipliers);
  }
}
