/**
 * P(shape, x), the regularised lower incomplete gamma function. `logGamma` is ln Γ(shape).
 * Written here because @stdlib's is off by up to a fifth for large shapes, with x near the shape.
 */
export function incompleteGamma(shape: number, x: number, logGamma: number): number {
  const factor = Math.exp(shape * Math.log(x) - x - logGamma);
  if (!(factor > 0)) return x < shape ? 0 : 1;
  return x < shape + 4 ? factor * lowerSeries(shape, x) : 1 - factor * upperFraction(shape, x);
}

/** Both expansions take some multiple of √shape terms, so this serves shapes up to about a hundred million. */
const MOST_TERMS = 100_000;

/** Σ xⁿ / (shape · (shape + 1) ⋯ (shape + n)) */
function lowerSeries(shape: number, x: number): number {
  let term = 1 / shape;
  let total = term;
  for (let n = 1; n < MOST_TERMS && term > Number.EPSILON * total; n++) {
    term *= x / (shape + n);
    total += term;
  }
  return total;
}

/** Legendre's continued fraction, by Lentz's method. */
function upperFraction(shape: number, x: number): number {
  let numerators = Infinity;
  let denominators = 1 / (x + 1 - shape);
  let value = denominators;
  for (let n = 1; n < MOST_TERMS; n++) {
    const above = n * (shape - n);
    const below = x + 2 * n + 1 - shape;
    numerators = below + above / numerators;
    denominators = 1 / (below + above * denominators);
    value *= numerators * denominators;
    if (Math.abs(numerators * denominators - 1) < 4 * Number.EPSILON) break;
  }
  return value;
}
