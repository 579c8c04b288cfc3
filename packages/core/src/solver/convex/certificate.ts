import { CONVEX_GAP, VIOLATION } from '../tolerances.js';
import type { Reduced } from './reduced.js';
import { Response } from './response.js';

/** A proof of infeasibility must stand this far clear of the rounding in its sums. */
const PROOF_MARGIN = 1e-13;

/** An answer to a reduced problem, with the multipliers that prove it. */
export type Certified =
  | {
      readonly status: 'optimal';
      readonly multipliers: Float64Array;
      readonly times: Float64Array;
      readonly value: number;
      readonly bound: number;
    }
  | { readonly status: 'infeasible'; readonly multipliers: Float64Array };

/** Checks feasibility and the duality gap before a result is called optimal, and the Farkas proof before infeasible. */
export class Certifier {
  private readonly scratch: Response;
  /** After presolve, only targets and budgets together can be infeasible. */
  private readonly mixed: boolean;

  constructor(private readonly problem: Reduced) {
    this.scratch = new Response(problem);
    this.mixed = problem.isBudget.includes(0) && problem.isBudget.includes(1);
  }

  lowerBound(multipliers: Float64Array): number {
    this.scratch.respondTo(multipliers);
    return this.scratch.dualValue(multipliers);
  }

  /** The times are optimal if they hold every row and come within the gap of a lower bound. */
  optimal(times: Float64Array, multipliers: Float64Array, bound: number): Certified | undefined {
    const { scratch, problem } = this;
    scratch.time.set(times);
    for (let i = 0; i < problem.sourceCount; i++) {
      scratch.rate[i] =
        times[i] === problem.lower[i] ? problem.rateAtLower[i] : problem.curves[i].rate(times[i]);
    }
    for (let row = 0; row < problem.rowCount; row++) {
      if (!(scratch.rowSum(row) <= problem.bound[row] * (1 + VIOLATION))) return undefined;
    }
    const value = scratch.objective();
    const proven = Math.max(bound, 0);
    if (!(value - proven <= CONVEX_GAP * value && value < Infinity)) return undefined;
    return {
      status: 'optimal',
      multipliers: multipliers.slice(),
      times: times.slice(),
      value,
      bound: Math.min(proven, value),
    };
  }

  /** If even the least of Σ multiplier·(sum − bound) is above 0, every choice of times breaks some row. */
  infeasible(multipliers: Float64Array, current: Response): Certified | undefined {
    if (!this.mixed || !(current.pricedExcess(multipliers) > 0)) return undefined;
    this.scratch.respondTo(multipliers, false);
    const size = multipliers.reduce(
      (total, multiplier, row) => total + multiplier * this.problem.bound[row],
      0,
    );
    const proven = this.scratch.pricedExcess(multipliers) > PROOF_MARGIN * size;
    return proven ? { status: 'infeasible', multipliers: multipliers.slice() } : undefined;
  }
}
