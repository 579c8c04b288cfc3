import { dot } from './linear-algebra.js';
import { NewtonSystem } from './newton-system.js';
import type { Reduced } from './reduced.js';
import { positiveRoot, SmoothedResponse } from './smoothed-response.js';

/** Rows are aimed this far past their bounds, so that a model on the very edge of feasible still has an inside. */
const OVERSHOOT = 3e-13;
/** No barrier falls below this share of what it guards, where rounding would drown it. */
const BARRIER_FLOOR = 3e-14;
/** A source is held at an end of its range if the barrier carries this share of the price on its time. */
const HELD = 1e-5;
/** In multiples of the Newton step: enough to cross three decades at once. */
const LONGEST_STEP = 1e3;
/** Enough halvings to exhaust a double's digits. */
const MAX_LINE_SEARCH_TRIALS = 60;
/** A slope that has fallen to this share of the first is near enough to the top. */
const NEAR_TOP = 0.3;

/**
 * The dual with a logarithmic barrier on every multiplier and every time. It is smooth and concave, so Newton steps
 * with a line search reach its top from anywhere; as the barrier's level falls, that top moves to the optimum.
 */
export class CentralPath {
  readonly response: SmoothedResponse;
  readonly multipliers: Float64Array;
  private readonly system: NewtonSystem;
  private readonly rows: readonly number[];
  private readonly barrier: Float64Array;
  private readonly gradient: Float64Array;
  private readonly ridge: Float64Array;
  private readonly step: Float64Array;

  constructor(
    private readonly problem: Reduced,
    public level: number,
  ) {
    this.response = new SmoothedResponse(problem);
    this.system = new NewtonSystem(this.response);
    this.rows = Array.from(problem.bound, (_, row) => row);
    this.multipliers = problem.bound.map((bound) => level / bound);
    this.barrier = new Float64Array(problem.rowCount).fill(level);
    this.gradient = new Float64Array(problem.rowCount);
    this.ridge = new Float64Array(problem.rowCount);
    this.step = new Float64Array(problem.rowCount);
    this.response.barrier.fill(level);
    this.evaluate();
  }

  /** Works out the Newton step, and returns the rise that it promises, in units of the barriers. */
  computeNewtonStep(): number {
    const { multipliers, barrier, gradient, step, system } = this;
    system.measure(this.rows);
    for (const row of this.rows) {
      // The barrier's secant to where the row alone would settle: right even when that is decades away.
      const curvature = system.curvature[row];
      const slack = barrier[row] / multipliers[row] - gradient[row];
      const settled = positiveRoot(curvature, slack - curvature * multipliers[row], barrier[row]);
      this.ridge[row] = barrier[row] / multipliers[row] / Math.min(settled, 100 * multipliers[row]);
    }
    system.solve(this.rows, this.ridge, gradient, step, 1e-3);
    return Math.abs(this.rows.reduce((rise, row) => rise + (gradient[row] * step[row]) / barrier[row], 0));
  }

  /** After `computeNewtonStep`: moves along the step to near the top, keeping every multiplier above zero. */
  lineSearch(): void {
    const { multipliers, step, gradient, rows } = this;
    const origin = multipliers.slice();
    const firstSlope = dot(gradient, step);
    const steepestFall = rows.reduce((most, row) => Math.max(most, -step[row] / origin[row]), 0);
    searchLine(
      (length) => {
        for (const row of rows) multipliers[row] = origin[row] + length * step[row];
        this.evaluate();
        return dot(gradient, step) / firstSlope;
      },
      Math.min(LONGEST_STEP, 0.99 / steepestFall),
    );
  }

  /** After `computeNewtonStep`: lowers the barriers by `factor`, and follows the path's tangent to near their new top. */
  reduceBarrier(factor: number): void {
    const { multipliers, barrier, response, system, problem } = this;
    this.level *= factor;
    const drift = response.barrier.map((old, i) => {
      const next = Math.min(
        old,
        Math.max(this.level, BARRIER_FLOOR * response.timePrice[i] * Math.abs(response.offset[i])),
      );
      const change = response.inverseCurvature[i] * response.force(i) * (next / old - 1);
      response.barrier[i] = next;
      return change;
    });
    for (const row of this.rows) {
      const next = Math.min(
        barrier[row],
        Math.max(this.level, BARRIER_FLOOR * multipliers[row] * problem.bound[row]),
      );
      this.gradient[row] += (next - barrier[row]) / multipliers[row] + system.sumChange(row, drift);
      barrier[row] = next;
    }
    system.solve(this.rows, this.ridge, this.gradient, this.step, 1e-2 * factor);
    for (const row of this.rows)
      multipliers[row] = Math.max(multipliers[row] + this.step[row], factor * multipliers[row]);
    this.evaluate();
  }

  /**
   * After `computeNewtonStep`: the times that one more step leads to. Moving the times themselves meets the rows more exactly than
   * the multipliers' last digits could. With `snap`, sources that only a barrier keeps off an end are put on it.
   */
  times(snap: boolean): Float64Array {
    const { response, system, problem } = this;
    const inverseCurvature = response.inverseCurvature.slice();
    const held = response.offset.map((offset, i) => (snap && this.isHeld(i) ? -offset : 0));
    held.forEach((move, i) => (response.inverseCurvature[i] = move === 0 ? inverseCurvature[i] : 0));
    system.measure(this.rows);
    const excess = this.gradient.map((gradient, row) => gradient + system.sumChange(row, held));
    const step = new Float64Array(problem.rowCount);
    system.solve(this.rows, this.ridge, excess, step, 1e-6);
    const change = system.timeChange(step);
    response.inverseCurvature.set(inverseCurvature);
    system.measure(this.rows);

    return response.time.map((time, i) => {
      if (held[i] !== 0) return held[i] < 0 ? problem.lower[i] : problem.upper[i];
      return Math.min(problem.upper[i], Math.max(problem.lower[i], time + change[i]));
    });
  }

  /** The prices on a source outside the objective may vanish with the barrier, and then tell nothing. */
  private isHeld(i: number): boolean {
    const { response, problem } = this;
    return (
      problem.cost[i] + problem.weight[i] > 0 && Math.abs(response.force(i)) > HELD * response.timePrice[i]
    );
  }

  private evaluate(): void {
    const { response, multipliers, problem } = this;
    response.respondTo(multipliers);
    for (const row of this.rows) {
      const slope =
        response.sum[row] - problem.bound[row] * (1 + OVERSHOOT) + this.barrier[row] / multipliers[row];
      // Rounding in a large row would otherwise hide the slope of a small one.
      this.gradient[row] = Math.abs(slope) <= 4e-15 * problem.bound[row] ? 0 : slope;
    }
  }
}

/**
 * Moves along a concave function to just short of its top, or to `longest`. `slopeAt` moves there and gives the slope
 * as a share of the slope at 0. Slopes stay exact after differences in value are lost in rounding.
 */
function searchLine(slopeAt: (length: number) => number, longest: number): void {
  let [short, shortSlope, long, longSlope] = [0, 1, Infinity, NaN];
  let length = Math.min(1, longest);
  for (let trial = 0; trial < MAX_LINE_SEARCH_TRIALS; trial++) {
    const slope = slopeAt(length);
    // Stopping short of the top is what guarantees a rise: past it, a gentle slope may follow a long fall.
    if (slope >= 0 && (slope <= NEAR_TOP || length === longest)) return;
    if (slope > 0) [short, shortSlope] = [length, slope];
    else [long, longSlope] = [length, slope];

    // The secant, aimed a little short, is right for a smooth overshoot. A sharp bend takes bisection.
    const secant = (shortSlope - 0.02) / (shortSlope - longSlope);
    const share = trial < 2 && secant > 0.1 ? secant : 0.5;
    length = long === Infinity ? Math.min(3 * length, longest) : short + share * (long - short);
  }
  slopeAt(short);
}
