import { copyOf, type Box } from '../box.js';
import { holds, objectiveAt, ratesAt, sumOf, type Allocation, type AllocationProblem } from '../problem.js';
import { CONVEX_GAP, VIOLATION } from '../tolerances.js';
import { isBent } from './envelope.js';
import type { Relaxation, Relaxer } from './relaxation.js';

/** How far a time on a concave stretch may move in each round of polishing, as a share of the stretch. */
const POLISHING_REACH = [1e-2, 1e-3, 1e-4, 1e-6];
/** Each round fixes every underestimated source, so few are left after this many. */
const DIVING_ROUNDS = 8;

type Found = Omit<Allocation, 'bound'>;

/** The best plan found so far, on the true curves. */
export class Incumbent {
  private best?: Found;

  constructor(
    private readonly problem: AllocationProblem,
    private readonly whole: Box,
    private readonly relaxer: Relaxer,
  ) {}

  get value(): number {
    return this.best?.value ?? Infinity;
  }

  /** Tries a relaxation's times, which hold the budgets, and the times that truly give its rates, which hold the targets. */
  learnFrom(relaxation: Relaxation, tolerance = 0): void {
    const { times, prices, curves, underestimated } = relaxation;
    this.offer(times, prices, tolerance);
    if (underestimated.length === 0) return;
    const later = times.slice();
    for (const i of underestimated) {
      later[i] = Math.min(this.whole.upper[i], this.problem.curves[i].timeAtRate(curves[i].rate(times[i])));
    }
    this.offer(later, prices, tolerance);
  }

  /** Looks for a good plan early: puts each underestimated source on the nearer side of its bend, and solves again. */
  diveFrom(box: Box, first: Relaxation): void {
    const dive = copyOf(box);
    let relaxation = first;
    for (let round = 0; round < DIVING_ROUNDS && relaxation.underestimated.length > 0; round++) {
      for (const i of relaxation.underestimated) {
        const { convexFrom } = this.problem.curves[i];
        if (relaxation.times[i] < (dive.lower[i] + convexFrom) / 2) dive.upper[i] = dive.lower[i];
        else dive.lower[i] = Math.min(convexFrom, dive.upper[i]);
      }
      const next = this.relaxer.relax(dive);
      if (typeof next === 'string') return;
      this.learnFrom(next);
      relaxation = next;
    }
  }

  /** A gap of 1e-6 still leaves the times 1e-3 off. Solving again close to them makes them, and the prices, exact. */
  polished(): Found | undefined {
    for (const reach of POLISHING_REACH) {
      if (!this.best) return undefined;
      const relaxation = this.relaxer.relax(this.around(this.best.times, reach));
      if (typeof relaxation === 'string') continue;
      this.learnFrom(relaxation, CONVEX_GAP);
      if (relaxation.curves.every((curve, i) => curve === this.problem.curves[i])) break;
    }
    return this.best;
  }

  private around(times: Float64Array, reach: number): Box {
    const box = copyOf(this.whole);
    const { lower, upper } = box;
    this.problem.curves.forEach((curve, i) => {
      if (!isBent(curve, lower[i], upper[i])) return;
      const margin = reach * (curve.convexFrom - curve.flatUntil);
      if (times[i] <= Math.max(lower[i], curve.flatUntil)) {
        upper[i] = lower[i];
      } else if (times[i] > curve.convexFrom + margin) {
        lower[i] = curve.convexFrom;
      } else {
        lower[i] = Math.max(lower[i], times[i] - margin);
        upper[i] = Math.min(upper[i], times[i] + margin);
      }
    });
    return box;
  }

  private offer(offered: Float64Array, prices: Float64Array, tolerance: number): void {
    const { problem, whole } = this;
    // Time that ends before a curve's peak buys nothing.
    const times = offered.map((time, i) => (time <= problem.curves[i].flatUntil ? whole.lower[i] : time));
    const rates = ratesAt(problem.curves, times);
    const value = objectiveAt(problem, times, rates);
    if (!(value < this.value * (1 + tolerance))) return;
    if (
      problem.constraints.every((constraint) =>
        holds(constraint, sumOf(constraint, times, rates), 3 * VIOLATION),
      )
    ) {
      this.best = { times, prices, value };
    }
  }
}
