import type { RateCurve } from './curves/rate-curve.js';
import type { Constraint, AllocationProblem } from './problem.js';
import { NEGLIGIBLE_RATE, ROUNDING } from './tolerances.js';

/** The range of each source's time. */
export interface Box {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
}

/** The box that the constraints on single sources make. */
export interface OwnBounds extends Box {
  /** The constraint that sets each end, or −1. */
  readonly lowerFrom: Int32Array;
  readonly upperFrom: Int32Array;
  /** The first source whose own constraints leave it no time to take. */
  readonly emptyAt?: number;
}

export function isOwnBound({ members, shares }: Constraint): boolean {
  return members.length === 1 && shares[members[0]] > 0;
}

export function ownBounds({ curves, constraints }: AllocationProblem): OwnBounds {
  const lower = new Float64Array(curves.length);
  const upper = new Float64Array(curves.length).fill(Infinity);
  const lowerFrom = new Int32Array(curves.length).fill(-1);
  const upperFrom = new Int32Array(curves.length).fill(-1);
  let emptyAt: number | undefined;

  constraints.forEach((constraint, index) => {
    if (!isOwnBound(constraint)) return;
    const { quantity, relation, bound, members, shares } = constraint;
    const [source] = members;
    let least = relation === '<=' ? 0 : bound;
    if (quantity === 'failureRate') {
      least = leastTime(curves[source], bound / shares[source]);
    } else if (relation !== '>=' && bound < upper[source]) {
      [upper[source], upperFrom[source]] = [bound, index];
    }
    if (least > lower[source]) [lower[source], lowerFrom[source]] = [least, index];

    if (lower[source] === Infinity || lower[source] > upper[source] * (1 + ROUNDING)) emptyAt ??= source;
    else lower[source] = Math.min(lower[source], upper[source]);
  });
  return { lower, upper, lowerFrom, upperFrom, emptyAt };
}

/** Infinity where no time would do. A time that merely overflows proves no such thing, and is left to fail the final check. */
function leastTime(curve: RateCurve, rate: number): number {
  if (curve.rate(0) <= rate * (1 + ROUNDING)) return 0;
  if (rate <= NEGLIGIBLE_RATE || curve.horizon === 0) return Infinity;
  return Math.min(curve.timeAtRate(rate), Number.MAX_VALUE);
}

export function copyOf({ lower, upper }: Box): Box {
  return { lower: lower.slice(), upper: upper.slice() };
}
