import type { Family } from '@rat/core';
import { differences, runningSums } from '../arithmetic.js';
import { curveAt, hasShape, type Point } from '../fitting/coordinates.js';
import type { Sample } from '../fitting/sample.js';

const STEP = 1e-3;

/** Cells for the information's integral end at these shares of the failures, and of the time. */
const FAILURE_SHARES = [0.02, 0.08, 0.25, 0.5, 0.75, 0.95];
const TIME_SHARES = [0.35, 0.65, 0.88, 1];

/**
 * ln of Jeffreys's prior, up to a constant, for the timing of failures: the root of the determinant of Fisher's information.
 * It is the same in any coordinates, and it fades where the data could no longer tell curves apart, which
 * keeps the posterior proper although the likelihood levels off there.
 */
export function jeffreysPrior(family: Family, sample: Sample): (point: Point) => number {
  const quantiles = failureQuantiles(sample);
  const median = quantiles[FAILURE_SHARES.indexOf(0.5)];
  const ends = [...quantiles, ...TIME_SHARES].sort((a, b) => a - b);
  const widths = differences(ends);
  const times = ends.map((end, i) => end - widths[i] / 2);

  /** How ln λ answers to a step in one coordinate, less a constant that would only drown its variance. */
  function scoreOf({ scale, shape }: Point, scaleStep: number, shapeStep: number): (time: number) => number {
    const above = curveAt(family, { scale: scale + scaleStep, shape: shape + shapeStep });
    const below = curveAt(family, { scale: scale - scaleStep, shape: shape - shapeStep });
    const atMedian = above.logRate(median) - below.logRate(median);
    return (time) => above.logRate(time) - below.logRate(time) - atMedian;
  }

  // The information is the covariance of the scores u and v over the times at which the curve expects failures.
  return (point) => {
    const curve = curveAt(family, point);
    const byScale = family.fitting.hasTimeScale ? scoreOf(point, STEP, 0) : undefined;
    const byShape = hasShape(family) ? scoreOf(point, 0, STEP) : undefined;
    const sums = { mass: 0, u: 0, v: 0, uu: 0, uv: 0, vv: 0 };
    for (let i = 0; i < times.length; i++) {
      const mass = curve.rate(times[i]) * widths[i];
      if (mass === 0) continue;
      const u = byScale?.(times[i]) ?? 0;
      const v = byShape?.(times[i]) ?? 0;
      sums.mass += mass;
      sums.u += mass * u;
      sums.v += mass * v;
      sums.uu += mass * u * u;
      sums.uv += mass * u * v;
      sums.vv += mass * v * v;
    }
    const { mass, u, v, uu, uv, vv } = sums;
    const covariance = (product: number, a: number, b: number): number =>
      product / mass - (a / mass) * (b / mass);
    const variances = (byScale ? covariance(uu, u, u) : 1) * (byShape ? covariance(vv, v, v) : 1);
    const determinant = variances - covariance(uv, u, v) ** 2;
    return determinant > 0 && determinant < Infinity ? Math.log(determinant) / 2 : -Infinity;
  };
}

function failureQuantiles({ failures, instants, intervals }: Sample): number[] {
  const spans = [...intervals, ...instants.map(({ time, count }) => ({ from: time, to: time, count }))];
  spans.sort((a, b) => a.to - b.to);
  const totals = runningSums(spans.map(({ count }) => count));
  return FAILURE_SHARES.map((share) => {
    // The nudge keeps rounding from choosing between two spans when a total meets the share exactly.
    const wanted = (share + 1e-9) * failures;
    const index = totals.findIndex((total) => total >= wanted);
    const { from, to, count } = spans[index];
    return to - ((to - from) * (totals[index] - wanted)) / count;
  });
}
