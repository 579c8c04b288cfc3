import { Point, type RateCurve } from '../curves/rate-curve.js';
import { crossingAfter } from '../root.js';

/** Whether a curve fails to be convex over a range of times. */
export function isBent(curve: RateCurve, lower: number, upper: number): boolean {
  return lower < curve.convexFrom && upper > Math.max(lower, curve.flatUntil);
}

/**
 * The highest convex curve under a bent one, over a range: a straight line from the range's start to where it
 * touches the curve again, and the curve itself from there.
 */
export class Envelope implements RateCurve {
  readonly flatUntil = 0;
  readonly convexFrom = 0;
  readonly horizon: number;
  private readonly touch: number;
  private readonly start: number;
  private readonly slope: number;

  constructor(
    private readonly curve: RateCurve,
    readonly lower: number,
    readonly upper: number,
  ) {
    this.horizon = curve.horizon;
    this.start = curve.rate(lower);
    const point = new Point();
    const steeperThanLine = (time: number): number => {
      curve.moveToTime(point, time);
      return point.gain * (time - lower) - (this.start - point.rate);
    };
    const touchesWithin = upper > curve.convexFrom && (upper === Infinity || steeperThanLine(upper) < 0);
    this.touch = touchesWithin
      ? Math.min(upper, crossingAfter(steeperThanLine, curve.convexFrom, curve.convexFrom - lower))
      : upper;
    this.slope = (this.start - curve.rate(this.touch)) / (this.touch - lower);
  }

  rate(time: number): number {
    return time < this.touch ? this.start - this.slope * (time - this.lower) : this.curve.rate(time);
  }

  timeAtRate(rate: number): number {
    const onLine = this.lower + Math.max(0, this.start - rate) / this.slope;
    return onLine < this.touch ? onLine : this.curve.timeAtRate(rate);
  }

  moveToTime(point: Point, time: number): void {
    if (time > this.touch) return this.curve.moveToTime(point, time);
    point.time = time;
    point.rate = this.rate(time);
    point.gain = this.slope;
    point.gainDecay = 0;
  }

  moveToGain(point: Point, gain: number): void {
    if (this.touch < this.upper) this.curve.moveToGain(point, gain);
    else this.moveToTime(point, this.upper);
  }
}
