/** With a unit diagonal, a smaller pivot is only rounding: its row repeats earlier ones. */
const LEAST_PIVOT = 1e-14;

/** The matrix V·Vᵀ + diag(ridge) with a sparse V, stored by rows and scaled so that the diagonal is 1. */
export interface Gram {
  readonly size: number;
  readonly columnCount: number;
  readonly rowStart: Int32Array;
  readonly column: Int32Array;
  readonly value: Float64Array;
  readonly ridge: Float64Array;
}

/** product = gram · vector. `scratch` has one place for each column. */
function multiply(gram: Gram, vector: Float64Array, product: Float64Array, scratch: Float64Array): void {
  const { size, rowStart, column, value, ridge } = gram;
  scratch.fill(0);
  for (let row = 0; row < size; row++) {
    const factor = vector[row];
    for (let k = rowStart[row], end = rowStart[row + 1]; k < end; k++)
      scratch[column[k]] += factor * value[k];
  }
  for (let row = 0; row < size; row++) {
    let sum = ridge[row] * vector[row];
    for (let k = rowStart[row], end = rowStart[row + 1]; k < end; k++) sum += value[k] * scratch[column[k]];
    product[row] = sum;
  }
}

/** Writes out the lower triangle, row by row, in time proportional to the pairs of entries that share a column. */
export function writeDense(gram: Gram, dense: Float64Array): void {
  const { size, columnCount, rowStart, column, value } = gram;
  dense.fill(0, 0, size * size);
  // Each column's entries so far are chained through `previous`, latest first.
  const latest = new Int32Array(columnCount).fill(-1);
  const previous = new Int32Array(rowStart[size]);
  const rowOf = new Int32Array(rowStart[size]);
  for (let row = 0; row < size; row++) {
    for (let k = rowStart[row], end = rowStart[row + 1]; k < end; k++) {
      const entry = value[k];
      for (let other = latest[column[k]]; other >= 0; other = previous[other]) {
        dense[row * size + rowOf[other]] += entry * value[other];
      }
      previous[k] = latest[column[k]];
      latest[column[k]] = k;
      rowOf[k] = row;
    }
    dense[row * size + row] = 1;
  }
}

export function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

/** Overwrites the lower triangle of a matrix with unit diagonal by L, where L·Lᵀ is the matrix. */
export function factor(matrix: Float64Array, size: number): void {
  for (let i = 0; i < size; i++) {
    const row = i * size;
    for (let j = 0; j <= i; j++) {
      const other = j * size;
      let sum = matrix[row + j];
      for (let k = 0; k < j; k++) sum -= matrix[row + k] * matrix[other + k];
      matrix[row + j] = j < i ? sum / matrix[other + j] : Math.sqrt(Math.max(sum, LEAST_PIVOT));
    }
  }
}

/** Overwrites `vector` by the solution of L·Lᵀ·x = vector. */
export function substitute(factors: Float64Array, vector: Float64Array): void {
  const size = vector.length;
  for (let i = 0; i < size; i++) {
    let sum = vector[i];
    for (let k = 0; k < i; k++) sum -= factors[i * size + k] * vector[k];
    vector[i] = sum / factors[i * size + i];
  }
  for (let i = size - 1; i >= 0; i--) {
    const solved = (vector[i] /= factors[i * size + i]);
    for (let k = 0; k < i; k++) vector[k] -= factors[i * size + k] * solved;
  }
}

/** Fills `solution`, which starts at 0, and says whether the residual fell by `tolerance` within `maxSteps`. */
export function conjugateGradients(
  gram: Gram,
  rightSide: Float64Array,
  solution: Float64Array,
  tolerance: number,
  maxSteps: number,
): boolean {
  const residual = rightSide.slice();
  const direction = rightSide.slice();
  const product = new Float64Array(gram.size);
  const scratch = new Float64Array(gram.columnCount);
  let squared = dot(residual, residual);
  const goal = squared * tolerance * tolerance;
  for (let step = 0; step < maxSteps && squared > goal; step++) {
    multiply(gram, direction, product, scratch);
    const length = squared / dot(direction, product);
    if (!(length > 0 && length < Infinity)) return false;
    for (let i = 0; i < gram.size; i++) {
      solution[i] += length * direction[i];
      residual[i] -= length * product[i];
    }
    const next = dot(residual, residual);
    for (let i = 0; i < gram.size; i++) direction[i] = residual[i] + (next / squared) * direction[i];
    squared = next;
  }
  return squared <= goal;
}
