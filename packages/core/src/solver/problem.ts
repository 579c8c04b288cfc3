import type { Limit, Quantity } from '../model.js';
import type { RateCurve } from './curves/rate-curve.js';

/** Minimise Σ cost·x + weight·r(x) over times x ≥ 0, one for each curve, under the constraints. */
export interface AllocationProblem {
  readonly curves: readonly RateCurve[];
  readonly cost: Float64Array;
  readonly weight: Float64Array;
  readonly constraints: readonly Constraint[];
  /** Further budgets, too many to list: those of a calendar. */
  readonly capacity?: Capacity;
}

export interface Capacity {
  /** The budgets to start from. They leave no source an endless time. */
  firstBudgets(): Budget[];
  /** Some budgets that the times pass; none if they fit. */
  violatedBy(times: Float64Array): Budget[];
}

export interface Budget extends Constraint {
  /** How fast its bound grows with the capacity's size, which for a calendar is its days. */
  readonly slope: number;
  /** Its price in an earlier solve, to start from. */
  readonly lastPrice?: number;
  readonly recordPrice?: (price: number) => void;
}

/** A limit on Σ x, or on Σ share·r(x), over some sources. */
export interface Constraint extends Pick<Limit, 'relation' | 'bound'> {
  readonly quantity: Quantity;
  readonly members: readonly number[];
  /** Indexed by source, and so shared between constraints. All 1 for times. */
  readonly shares: Float64Array;
}

export type Solution =
  | Optimum
  /** `suspects` are constraints that cannot all hold, the most telling first. */
  | { readonly status: 'infeasible'; readonly suspects: readonly number[] }
  | { readonly status: 'stopped'; readonly reason: 'work-limit' | 'numerical'; readonly best?: Allocation };

export interface Optimum extends Allocation {
  readonly status: 'optimal';
}

/** Times that hold every constraint. */
export interface Allocation {
  /** Infinity where testing is free and nothing caps it. */
  readonly times: Float64Array;
  readonly value: number;
  /** Proven: no times do better. */
  readonly bound: number;
  /** For each constraint, how far the objective falls per unit by which it is loosened. */
  readonly prices: Float64Array;
  /** How far it falls per unit of the capacity's size. */
  readonly capacityPrice?: number;
}

export interface Search {
  /** Prices to start from. */
  readonly start?: ArrayLike<number>;
  readonly checkpoint?: () => void;
  /** For a global search, in place of the usual limit. */
  readonly workLimit?: number;
}

/** A budget, a cap or a fixed time: whatever keeps its members from being tested for ever. */
export function capsTime({ quantity, relation }: Constraint): boolean {
  return quantity === 'testTime' && relation !== '>=';
}

export function allocationOf(solution: Solution): Allocation | undefined {
  if (solution.status === 'infeasible') return undefined;
  return solution.status === 'optimal' ? solution : solution.best;
}

export function ratesAt(curves: readonly RateCurve[], times: Float64Array): Float64Array {
  const rates = new Float64Array(times.length);
  for (let i = 0; i < rates.length; i++) rates[i] = curves[i].rate(times[i]);
  return rates;
}

export function sumOf(
  { quantity, members, shares }: Constraint,
  times: Float64Array,
  rates: Float64Array,
): number {
  const terms = quantity === 'testTime' ? times : rates;
  let sum = 0;
  for (let k = 0; k < members.length; k++) sum += shares[members[k]] * terms[members[k]];
  return sum;
}

export function objectiveAt(
  { cost, weight }: Pick<AllocationProblem, 'cost' | 'weight'>,
  times: Float64Array,
  rates: Float64Array,
): number {
  let sum = 0;
  for (let i = 0; i < times.length; i++) sum += (cost[i] > 0 ? cost[i] * times[i] : 0) + weight[i] * rates[i];
  return sum;
}

export function holds({ relation, bound }: Constraint, sum: number, tolerance: number): boolean {
  return (
    (relation === '>=' || sum <= bound * (1 + tolerance)) &&
    (relation === '<=' || sum >= bound * (1 - tolerance))
  );
}
