import { dot, multiply, type Gram } from './gram.js';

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
