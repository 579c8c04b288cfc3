import { NEGLIGIBLE_RATE } from '../tolerances.js';
import type { RateCurve, Point } from './rate-curve.js';

/** r(x) = initial · e^(−decay·x) */
export class ExponentialRateCurve implements RateCurve {
  readonly flatUntil = 0;
  readonly convexFrom = 0;
  readonly horizon: number;

  constructor(
    private readonly initial: number,
    private readonly decay: number,
  ) {
    this.horizon = decay > 0 ? this.timeAtRate(NEGLIGIBLE_RATE) : 0;
  }

  rate(time: number): number {
    return this.initial * Math.exp(-this.decay * time);
  }

  timeAtRate(rate: number): number {
    return rate >= this.initial ? 0 : logRatio(this.initial, rate) / this.decay;
  }

  moveToTime(point: Point, time: number): void {
    point.time = time;
    point.rate = this.rate(time);
    point.gain = this.decay * point.rate;
    point.gainDecay = this.decay;
  }

  moveToGain(point: Point, gain: number): void {
    point.rate = gain / this.decay;
    point.time = logRatio(this.initial, point.rate) / this.decay;
    point.gain = gain;
    point.gainDecay = this.decay;
  }
}

/** r(x) = initial · (1 + x/scale)^(−shape) */
export class PowerRateCurve implements RateCurve {
  readonly flatUntil = 0;
  readonly convexFrom = 0;
  readonly horizon: number;

  constructor(
    private readonly initial: number,
    private readonly scale: number,
    private readonly shape: number,
  ) {
    this.horizon = this.timeAtRate(NEGLIGIBLE_RATE);
  }

  rate(time: number): number {
    return this.initial * Math.exp(-this.shape * Math.log1p(time / this.scale));
  }

  timeAtRate(rate: number): number {
    return rate >= this.initial ? 0 : this.scale * Math.expm1(logRatio(this.initial, rate) / this.shape);
  }

  moveToTime(point: Point, time: number): void {
    point.time = time;
    point.rate = this.rate(time);
    point.gain = (this.shape * point.rate) / (this.scale + time);
    point.gainDecay = (this.shape + 1) / (this.scale + time);
  }

  moveToGain(point: Point, gain: number): void {
    const { initial, scale, shape } = this;
    // The gain is (initial · shape / scale) · (1 + x/scale)^(−shape − 1).
    point.time = scale * Math.expm1(logRatio((initial * shape) / scale, gain) / (shape + 1));
    point.rate = (gain * (scale + point.time)) / shape;
    point.gain = gain;
    point.gainDecay = (shape + 1) / (scale + point.time);
  }
}

/** ln(a/b), without the rounding of two logarithms unless the quotient overflows. */
function logRatio(a: number, b: number): number {
  const ratio = a / b;
  return ratio < Infinity ? Math.log(ratio) : Math.log(a) - Math.log(b);
}
