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
export function multiply(
  gram: Gram,
  vector: Float64Array,
  product: Float64Array,
  scratch: Float64Array,
): void {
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
