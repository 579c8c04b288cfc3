/** With a unit diagonal, a smaller pivot is only rounding: its row repeats earlier ones. */
const LEAST_PIVOT = 1e-14;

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
