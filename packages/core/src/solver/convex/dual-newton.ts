import { Point } from '../curves/rate-curve.js';
import type { Certified, Certifier } from './certificate.js';
import { NewtonSystem } from './newton-system.js';
import { OneLimit } from './one-limit.js';
import type { Reduced } from './reduced.js';
import { Response } from './response.js';

/** Convergence is quadratic where the method suits, so past these counts the interior-point method is quicker. */
const MAX_ITERATIONS = 30;
const MAX_SETBACKS = 6;
/** A relative residual near the rounding of a row's sum. */
const CONVERGED = 1e-13;
/** A residual this small that no longer falls is rounding. */
const NOISE = 1e-12;
/** Further from the answer than this, meeting one row at a time does better than a quadratic model. */
const NEWTON_RANGE = 0.5;
/** Each round is another linear solve, and the line search clips what is left. */
const MAX_DROPPING_ROUNDS = 3;
/** Backtracking gives up below this share of the Newton step. */
const SHORTEST_STEP = 0.01;
/** The Levenberg-Marquardt ridge, as a share of the curvature times the residual. */
const DAMPING = 0.1;

/**
 * The fast path: Newton's method on the multipliers of the rows that bind. It leaves exact zeros and makes good use
 * of a nearby start, but may stall where rows are degenerate or a curve is nearly straight; it then gives up.
 */
export class DualNewton {
  private readonly response: Response;
  private readonly oneLimit: OneLimit;
  private readonly system: NewtonSystem;

  constructor(
    private readonly problem: Reduced,
    private readonly certifier: Certifier,
    private readonly checkpoint?: () => void,
  ) {
    this.response = new Response(problem);
    this.oneLimit = new OneLimit(this.response);
    this.system = new NewtonSystem(this.response);
  }

  /** Improves `multipliers` in place. */
  run(multipliers: Float64Array): Certified | undefined {
    const { response, certifier } = this;
    response.respondTo(multipliers);
    let previous = Infinity;
    let setbacks = 0;
    for (let iteration = 0; iteration < MAX_ITERATIONS && setbacks < MAX_SETBACKS; iteration++) {
      this.checkpoint?.();
      let residual = this.residual(multipliers);
      if (residual <= (residual < previous / 2 ? CONVERGED : NOISE)) {
        return certifier.optimal(response.time, multipliers, response.dualValue(multipliers));
      }
      const infeasible = certifier.infeasible(multipliers, response);
      if (infeasible) return infeasible;

      // Newton's model cannot see a source start or stop being tested, so the rows that it misjudged are met singly.
      if (multipliers.length === 1 || residual > Math.min(NEWTON_RANGE, previous / 10)) {
        const tolerance = multipliers.length === 1 ? 0 : 0.1 * Math.min(residual, previous, 1);
        this.oneLimit.sweep(multipliers, tolerance);
        response.addUpRows();
        residual = this.residual(multipliers);
      }
      if (residual <= CONVERGED || !this.newtonStep(multipliers, residual)) {
        response.respondTo(multipliers);
        setbacks++;
      }
      previous = residual;
    }
    return undefined;
  }

  /** The worst relative distance of a row from optimal: past its bound, or short of it though it has a price. */
  private residual(multipliers: Float64Array): number {
    let worst = 0;
    for (let row = 0; row < multipliers.length; row++) {
      const excess = this.response.sum[row] / this.problem.bound[row] - 1;
      worst = Math.max(worst, multipliers[row] > 0 ? Math.abs(excess) : excess);
    }
    return worst;
  }

  /** Says whether some fraction of the step raised the dual value. If none did, the response is left out of date. */
  private newtonStep(multipliers: Float64Array, residual: number): boolean {
    const { response } = this;
    const step = this.direction(multipliers, residual);
    if (!step) return false;
    const before = response.dualValue(multipliers);
    const size = multipliers.reduce(
      (sum, multiplier, row) => sum + multiplier * this.problem.bound[row],
      Math.abs(before),
    );
    const trial = new Float64Array(multipliers.length);
    for (let length = 1; length > SHORTEST_STEP; length /= 3) {
      for (let row = 0; row < trial.length; row++)
        trial[row] = Math.max(0, multipliers[row] + length * step[row]);
      response.respondTo(trial);
      if (response.dualValue(trial) >= before - 1e-14 * size && this.residual(trial) < Infinity) {
        multipliers.set(trial);
        return true;
      }
    }
    return false;
  }

  /** Rows whose multiplier the step would take below zero are held at zero, and the step is worked out again. */
  private direction(multipliers: Float64Array, residual: number): Float64Array | undefined {
    const { system } = this;
    const { bound, rowCount } = this.problem;
    const { sum } = this.response;
    const candidates: number[] = [];
    for (let row = 0; row < rowCount; row++)
      if (multipliers[row] > 0 || sum[row] > bound[row]) candidates.push(row);
    system.measure(candidates);
    // A row with no member free to move has no curvature to go by.
    const isStuck = (row: number): boolean => !(system.curvature[row] > 0);
    if (candidates.some((row) => isStuck(row) && Math.abs(sum[row] / bound[row] - 1) >= residual))
      return undefined;
    let rows = candidates.filter((row) => !isStuck(row));

    // A ridge that fades with the residual copes with dependent rows, yet keeps the convergence quadratic.
    const damping = DAMPING * Math.min(residual, 1);
    const ridge = system.curvature.map((curvature) => damping * curvature);
    const excess = new Float64Array(rowCount);
    const dropped = new Float64Array(rowCount);
    const step = new Float64Array(rowCount);
    for (let round = 0; round < MAX_DROPPING_ROUNDS; round++) {
      const shift = round > 0 ? system.timeChange(dropped) : undefined;
      for (const row of rows)
        excess[row] = sum[row] - bound[row] + (shift ? system.sumChange(row, shift) : 0);
      system.solve(rows, ridge, excess, step, Math.min(0.05, Math.max(residual, 1e-4)));
      const kept = rows.filter((row) => multipliers[row] + step[row] >= 0);
      if (kept.length === rows.length) break;
      for (const row of rows)
        if (multipliers[row] + step[row] < 0) step[row] = dropped[row] = -multipliers[row];
      rows = kept;
    }
    return step;
  }
}

/**
 * A start for the budgets' multipliers where rates are the objective: at zero, every time would be endless. Each
 * source is given an even share of its tightest budget, and splits the worth of more time among its budgets.
 */
export function firstMultipliers(problem: Reduced): Float64Array {
  const { sourceCount, rowCount, rowStart, member, isBudget, bound, curves, lower, upper, weight } = problem;
  const multipliers = new Float64Array(rowCount);
  if (!weight.some((share) => share > 0)) return multipliers;

  const time = upper.slice();
  const budgets = new Int32Array(sourceCount);
  for (let row = 0; row < rowCount; row++) {
    if (!isBudget[row]) continue;
    const evenShare = bound[row] / (rowStart[row + 1] - rowStart[row]);
    for (let k = rowStart[row]; k < rowStart[row + 1]; k++) {
      time[member[k]] = Math.min(time[member[k]], lower[member[k]] + evenShare);
      budgets[member[k]]++;
    }
  }
  const point = new Point();
  const worth = time.map((time, i) => {
    curves[i].moveToTime(point, time);
    return (weight[i] * point.gain) / budgets[i];
  });
  for (let row = 0; row < rowCount; row++) {
    if (!isBudget[row]) continue;
    for (let k = rowStart[row]; k < rowStart[row + 1]; k++) multipliers[row] += worth[member[k]];
    multipliers[row] /= rowStart[row + 1] - rowStart[row];
  }
  return multipliers;
}
