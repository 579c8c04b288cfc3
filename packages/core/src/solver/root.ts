/** The Illinois method takes a few dozen at most; this ends a search on a function that jumps. */
const MAX_STEPS = 200;

/**
 * Where a function that is above 0 at `outside` and at most 0 at `inside` crosses over, by the Illinois method.
 * The answer is on the inside. Infinite values are allowed, and are met with bisection.
 */
export function crossing(
  excess: (x: number) => number,
  outside: number,
  inside: number,
  tolerance = 1e-15,
): number {
  let above = excess(outside);
  let below = excess(inside);
  let lastMoved: 'outside' | 'inside' | undefined;
  for (let step = 0; step < MAX_STEPS && below < 0; step++) {
    const width = outside - inside;
    const resolution = tolerance * Math.max(Math.abs(outside), Math.abs(inside));
    if (Math.abs(width) <= 2 * resolution) break;

    // Keeping clear of both ends makes the bracket close on a root that the secant has already found.
    const margin = resolution / Math.abs(width);
    const secant = below / (below - above);
    const trusted = Number.isFinite(above - below) && step % 8 !== 7;
    const x = inside + width * (trusted ? Math.min(Math.max(secant, margin), 1 - margin) : 0.5);
    const value = excess(x);
    if (value <= 0) {
      if (lastMoved === 'inside') above /= 2;
      [inside, below, lastMoved] = [x, value, 'inside'];
    } else {
      if (lastMoved === 'outside') below /= 2;
      [outside, above, lastMoved] = [x, value, 'outside'];
    }
  }
  return inside;
}

/** The first point past `from` at which a falling function is at most 0; Infinity if there is none. */
export function crossingAfter(excess: (x: number) => number, from: number, firstStep: number): number {
  if (excess(from) <= 0) return from;
  let outside = from;
  for (let step = firstStep; from + step < Infinity; step *= 4) {
    if (excess(from + step) <= 0) return crossing(excess, outside, from + step);
    outside = from + step;
  }
  return Infinity;
}
