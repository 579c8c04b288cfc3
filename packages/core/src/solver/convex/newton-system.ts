import { conjugateGradients, factor, substitute, writeDense, type Gram } from './linear-algebra.js';
import type { Response } from './response.js';

/** Iteration is tried only where a factorisation would cost more than this many of its steps. */
const FEWEST_ITERATIONS = 5;
/** Conjugate gradients that take longer than this have lost their conjugacy to rounding. */
const MOST_ITERATIONS = 2000;
/** Rows in a dense factorisation: 32 MB, and about a second. */
const LARGEST_DENSE = 2000;

/**
 * The curvature of the dual, H = Σ inverseCurvature·v·vᵀ over the sources. A source's v holds share·gain in its
 * rate rows and −1 in its budgets, whose shares `reduce` checks to be 1.
 * H is how fast the rows' sums fall as their multipliers rise.
 */
export class NewtonSystem {
  /** The diagonal of H, as of `measure`. */
  readonly curvature: Float64Array;
  private readonly rootInverseCurvature: Float64Array;
  private readonly column: Int32Array;
  private readonly value: Float64Array;
  private dense = new Float64Array(0);

  constructor(private readonly response: Response) {
    const { rowCount, sourceCount, member } = response.problem;
    this.curvature = new Float64Array(rowCount);
    this.rootInverseCurvature = new Float64Array(sourceCount);
    this.column = new Int32Array(member.length);
    this.value = new Float64Array(member.length);
  }

  /** Call whenever the response has changed. */
  measure(rows: readonly number[]): void {
    const { inverseCurvature, gain, problem } = this.response;
    const { rowStart, member, share, isBudget } = problem;
    const { rootInverseCurvature } = this;
    for (let i = 0; i < inverseCurvature.length; i++)
      rootInverseCurvature[i] = Math.sqrt(inverseCurvature[i]);
    for (const row of rows) {
      let sum = 0;
      for (let k = rowStart[row], end = rowStart[row + 1]; k < end; k++) {
        const entry = rootInverseCurvature[member[k]] * (isBudget[row] ? 1 : share[k] * gain[member[k]]);
        sum += entry * entry;
      }
      this.curvature[row] = sum;
    }
  }

  /** Solves (H + diag(ridge))·step = rightSide within `rows`. All three are indexed by row. */
  solve(
    rows: readonly number[],
    ridge: Float64Array,
    rightSide: Float64Array,
    step: Float64Array,
    tolerance: number,
  ): void {
    const size = rows.length;
    const scale = new Float64Array(size);
    const scaled = new Float64Array(size);
    for (let k = 0; k < size; k++) {
      scale[k] = 1 / Math.sqrt(this.curvature[rows[k]] + ridge[rows[k]]);
      scaled[k] = scale[k] * rightSide[rows[k]];
    }
    const solution = this.solveScaled(this.pack(rows, ridge, scale), scaled, tolerance);
    for (let k = 0; k < size; k++) step[rows[k]] = scale[k] * solution[k];
  }

  /** How each source's time moves with a step in the multipliers, to first order. */
  timeChange(step: Float64Array): Float64Array {
    const { inverseCurvature, gain, problem } = this.response;
    const { rowCount, rowStart, member, share, isBudget } = problem;
    const change = new Float64Array(inverseCurvature.length);
    for (let row = 0; row < rowCount; row++) {
      if (step[row] === 0) continue;
      for (let k = rowStart[row], end = rowStart[row + 1]; k < end; k++) {
        change[member[k]] += isBudget[row] ? -step[row] : step[row] * share[k] * gain[member[k]];
      }
    }
    for (let i = 0; i < change.length; i++) change[i] *= inverseCurvature[i];
    return change;
  }

  /** How a row's sum moves with the times, to first order. */
  sumChange(row: number, timeChange: Float64Array): number {
    const { gain, problem } = this.response;
    const { rowStart, member, share, isBudget } = problem;
    let change = 0;
    for (let k = rowStart[row], end = rowStart[row + 1]; k < end; k++) {
      change += timeChange[member[k]] * (isBudget[row] ? 1 : -share[k] * gain[member[k]]);
    }
    return change;
  }

  private solveScaled(gram: Gram, rightSide: Float64Array, tolerance: number): Float64Array {
    const { size } = gram;
    const entries = gram.rowStart[size];
    const denseWork = size ** 3 / 6 + entries ** 2 / (2 * gram.columnCount);
    const affordable = denseWork / (2 * entries + 6 * size);
    if (affordable >= FEWEST_ITERATIONS) {
      const solution = new Float64Array(size);
      const converged = conjugateGradients(
        gram,
        rightSide,
        solution,
        tolerance,
        Math.min(affordable, MOST_ITERATIONS),
      );
      // An unfinished iteration still points uphill.
      if (converged || size > LARGEST_DENSE) return solution;
    }
    if (this.dense.length < size * size) this.dense = new Float64Array(size * size);
    writeDense(gram, this.dense);
    factor(this.dense, size);
    substitute(this.dense, rightSide);
    return rightSide;
  }

  private pack(rows: readonly number[], ridge: Float64Array, scale: Float64Array): Gram {
    const { gain, problem } = this.response;
    const { member, share, isBudget } = problem;
    const { rootInverseCurvature, column, value } = this;
    const rowStart = new Int32Array(rows.length + 1);
    const scaledRidge = new Float64Array(rows.length);
    let entry = 0;
    for (let position = 0; position < rows.length; position++) {
      const row = rows[position];
      for (let k = problem.rowStart[row], end = problem.rowStart[row + 1]; k < end; k++) {
        const i = member[k];
        if (rootInverseCurvature[i] === 0) continue;
        column[entry] = i;
        value[entry++] =
          scale[position] * (rootInverseCurvature[i] * (isBudget[row] ? -1 : share[k] * gain[i]));
      }
      rowStart[position + 1] = entry;
      scaledRidge[position] = ridge[row] * scale[position] * scale[position];
    }
    return {
      size: rows.length,
      columnCount: problem.sourceCount,
      rowStart,
      column,
      value,
      ridge: scaledRidge,
    };
  }
}
