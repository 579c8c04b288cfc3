import { isOwnBound, type Box, type OwnBounds } from '../box.js';
import { Point } from '../curves/rate-curve.js';
import type { Constraint, AllocationProblem } from '../problem.js';
import { BINDING } from '../tolerances.js';

/** Prices for the constraints that presolve took out: the least that make their sources' times the best ones. */

export function priceForcing(
  problem: AllocationProblem,
  box: Box,
  forcing: readonly number[],
  times: Float64Array,
  prices: Float64Array,
): void {
  if (forcing.length === 0) return;
  const margins = new Margins(problem, times, prices);
  for (const index of forcing.toReversed()) {
    const constraint = problem.constraints[index];
    prices[index] = constraint.members
      .filter((source) => box.lower[source] < box.upper[source])
      .reduce((price, source) => Math.max(price, margins.priceToHold(constraint, source)), 0);
    margins.charge(constraint, prices[index]);
  }
}

export function priceOwnBounds(
  problem: AllocationProblem,
  own: OwnBounds,
  times: Float64Array,
  prices: Float64Array,
): void {
  if (!problem.constraints.some(isOwnBound)) return;
  const margins = new Margins(problem, times, prices);
  times.forEach((time, source) => {
    const atLower = time <= own.lower[source] * (1 + BINDING) ? own.lowerFrom[source] : -1;
    const atUpper = time >= own.upper[source] * (1 - BINDING) ? own.upperFrom[source] : -1;
    if (atLower < 0 && atUpper < 0) return;
    const wantsMore = margins.surplus(source) > 0;
    const index = wantsMore ? atUpper : atLower;
    if (index < 0) return;
    const constraint = problem.constraints[index];
    prices[index] =
      constraint.quantity === 'testTime'
        ? Math.abs(margins.surplus(source))
        : margins.priceToHold(constraint, source);
  });
}

/** What one more unit of time on a source would gain and cost, at the prices so far. */
export class Margins {
  readonly price: Record<Constraint['quantity'], Float64Array>;
  private readonly point = new Point();

  constructor(
    private readonly problem: AllocationProblem,
    private readonly times: Float64Array,
    prices: Float64Array,
  ) {
    this.price = { testTime: problem.cost.slice(), failureRate: problem.weight.slice() };
    problem.constraints.forEach((constraint, index) => this.charge(constraint, prices[index]));
  }

  charge({ quantity, members, shares }: Constraint, price: number): void {
    if (price > 0) for (const source of members) this.price[quantity][source] += price * shares[source];
  }

  surplus(source: number): number {
    return this.price.failureRate[source] * this.gain(source) - this.price.testTime[source];
  }

  priceToHold({ quantity, shares }: Constraint, source: number): number {
    if (quantity === 'testTime') return this.surplus(source);
    const pull = shares[source] * this.gain(source);
    return pull > 0 ? -this.surplus(source) / pull : 0;
  }

  private gain(source: number): number {
    this.problem.curves[source].moveToTime(this.point, this.times[source]);
    return this.point.gain;
  }
}
