/** A source as the solver sees it: the rate that it ships with, r(x), after a further x of testing. It never rises. */
export interface RateCurve {
  /** Testing up to here buys nothing, because the curve's peak is still ahead. */
  readonly flatUntil: number;
  /** r is concave before this time and convex after it. */
  readonly convexFrom: number;
  /** Testing past here buys nothing, because the rate is constant or negligible. May be Infinity. */
  readonly horizon: number;
  rate(time: number): number;
  /** The least time that brings the rate to `rate` or below. */
  timeAtRate(rate: number): number;
  moveToTime(point: Point, time: number): void;
  /** To where the convex part has this gain, which must be below its gain at `convexFrom`. */
  moveToGain(point: Point, gain: number): void;
}

/** A place on a rate curve. Loops reuse one, so that they allocate nothing. */
export class Point {
  // NaN makes the engine store these as floats from the start.
  time = NaN;
  rate = NaN;
  /** −r′: how much one more unit of time lowers the rate. */
  gain = NaN;
  /** r″ / −r′: the share of the gain that one more unit of time uses up. */
  gainDecay = NaN;
}
