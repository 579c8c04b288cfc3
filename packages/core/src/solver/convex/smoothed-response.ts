import type { Reduced } from './reduced.js';
import { Response } from './response.js';

/** Enough to bisect a distance across the whole range of floating point. */
const MAX_STEPS = 200;

/**
 * The response with a logarithmic barrier at both ends of each source's range: it minimises
 * timePrice·x + ratePrice·r(x) − barrier·(ln(x − lower) + ln(upper − x)). That rounds off the kinks where a source
 * starts or stops being tested, and gives even a straight stretch of curve one best time.
 */
export class SmoothedResponse extends Response {
  readonly barrier: Float64Array;
  /** The time less the nearer end of its range. Kept apart, as it may be far below the time's own rounding. */
  readonly offset: Float64Array;
  private readonly gainAtMiddle: Float64Array;

  constructor(problem: Reduced) {
    super(problem);
    this.barrier = new Float64Array(problem.sourceCount);
    this.offset = new Float64Array(problem.sourceCount);
    this.gainAtMiddle = problem.lower.map((lower, i) => {
      problem.curves[i].moveToTime(this.point, (lower + problem.upper[i]) / 2);
      return this.point.gain;
    });
  }

  /**
   * At distance d from the nearer end, solves d·push(d) = barrier, where push is the net force towards that end.
   * Each step takes push as linear and solves the quadratic; a bracket guards the steps.
   */
  override place(i: number): void {
    const { problem, point } = this;
    const timePrice = this.timePrice[i];
    const ratePrice = this.ratePrice[i];
    const barrier = this.barrier[i];
    const width = problem.upper[i] - problem.lower[i];
    const side = timePrice >= ratePrice * this.gainAtMiddle[i] ? 1 : -1;
    const end = side > 0 ? problem.lower[i] : problem.upper[i];

    let near = 0;
    let far = width / 2;
    let distance = side * this.offset[i] > 0 ? side * this.offset[i] : Math.min(far, barrier / timePrice);
    let lastMove = Infinity;
    let stiffness = NaN;
    let move = 0;
    for (let step = 0; step < MAX_STEPS; step++) {
      problem.curves[i].moveToTime(point, end + side * distance);
      const farForce = barrier / (width - distance);
      const push = side * (timePrice - ratePrice * point.gain) + farForce;
      stiffness = ratePrice * point.gain * point.gainDecay + farForce / (width - distance);
      if (push * distance < barrier) near = distance;
      else far = distance;

      const next = positiveRoot(stiffness, push - stiffness * distance, barrier);
      move = next - distance;
      // What remains after a move this small is of its square, and the move itself is applied below.
      if (Math.abs(move) * (point.gainDecay + 1 / distance) <= 1e-8) break;
      move = 0;
      if (far - near <= 1e-15 * distance) break;

      const size = Math.abs(Math.log(next / distance));
      const trusted = next > near && next < far && (size < lastMove / 2 || step < 4);
      lastMove = size;
      if (trusted) distance = next;
      else if (far === Infinity) distance *= 2 + step * step;
      else distance = near > 0 ? Math.sqrt(near) * Math.sqrt(far) : Math.min(next, far / 2);
    }
    distance += move;
    this.offset[i] = side * distance;
    this.time[i] = end + side * distance;
    this.rate[i] = point.rate - side * move * point.gain;
    this.gain[i] = point.gain;
    this.inverseCurvature[i] = 1 / (stiffness + barrier / distance / distance);
  }

  /** The barriers' force on a source, towards more time. */
  force(i: number): number {
    const offset = this.offset[i];
    const toFarEnd = this.problem.upper[i] - this.problem.lower[i] - Math.abs(offset);
    return this.barrier[i] * (1 / offset - Math.sign(offset) / toFarEnd);
  }
}

/** Of a·x² + b·x = c, for a ≥ 0 and c > 0, without cancellation or underflow. */
export function positiveRoot(a: number, b: number, c: number): number {
  const cross = 2 * Math.sqrt(a) * Math.sqrt(c);
  const size = Math.abs(b) + cross;
  if (size === 0) return Infinity;
  const root = size * Math.sqrt((b / size) ** 2 + (cross / size) ** 2);
  return b >= 0 ? (2 * c) / (b + root) : (root - b) / (2 * a);
}
