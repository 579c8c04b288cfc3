import type { Curve } from '../../growth/family.js';
import { crossingAfter } from '../root.js';
import { NEGLIGIBLE_RATE } from '../tolerances.js';
import type { RateCurve, Point } from './rate-curve.js';

const MAX_NEWTON_STEPS = 100;

/** Any growth curve, inverted numerically. */
export class GeneralRateCurve implements RateCurve {
  readonly flatUntil: number;
  readonly convexFrom: number;
  readonly horizon: number;
  /** A time over which the curve changes markedly, for searches to start with. */
  private readonly span: number;

  constructor(
    private readonly curve: Curve,
    private readonly elapsed: number,
  ) {
    const top = Math.max(elapsed, curve.peak);
    this.flatUntil = top - elapsed;
    const span = 1 / (Math.abs(curve.logSlope(top)) + Math.sqrt(Math.abs(curve.logCurvature(top))));
    this.span = span > 0 && span < Infinity ? span : top;
    // r″/r = (ln r)″ + (ln r)′²
    const concavity = (x: number): number =>
      -curve.logCurvature(elapsed + x) - curve.logSlope(elapsed + x) ** 2;
    this.convexFrom = crossingAfter(concavity, this.flatUntil, this.span);
    this.horizon = this.timeAtRate(NEGLIGIBLE_RATE);
  }

  rate(time: number): number {
    return time === Infinity ? 0 : this.curve.rate(this.elapsed + Math.max(time, this.flatUntil));
  }

  timeAtRate(rate: number): number {
    if (rate >= this.rate(0)) return 0;
    if (rate <= 0) return Infinity;
    const target = Math.log(rate);
    return crossingAfter((x) => this.curve.logRate(this.elapsed + x) - target, this.flatUntil, this.span);
  }

  moveToTime(point: Point, time: number): void {
    point.time = time;
    point.rate = this.rate(time);
    const slope = time < this.flatUntil || point.rate === 0 ? 0 : -this.curve.logSlope(this.elapsed + time);
    point.gain = Math.max(0, slope * point.rate);
    point.gainDecay =
      slope > 0 ? Math.max(0, slope + this.curve.logCurvature(this.elapsed + time) / slope) : 0;
  }

  /** Newton's method on ln(gain) against ln(time since testing began), kept within a bracket. */
  moveToGain(point: Point, gain: number): void {
    let early = this.convexFrom;
    let late = Infinity;
    let time = early + this.span;
    for (let step = 0; step < MAX_NEWTON_STEPS; step++) {
      this.moveToTime(point, time);
      const excess = Math.log(point.gain / gain);
      if (excess > 0) early = time;
      else late = time;

      const age = this.elapsed + time;
      const growth = excess / (point.gainDecay * age);
      const next = time + age * Math.expm1(Math.min(growth, 2 + step));
      if (Math.abs(excess) < 1e-15 || Math.abs(next - time) <= 1e-15 * age || late - early <= 1e-15 * age)
        return;
      time = next > early && next < late ? next : (early + late) / 2;
    }
  }
}
