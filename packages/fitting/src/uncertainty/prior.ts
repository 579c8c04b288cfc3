import type { Family } from '@rat/core';
import { differences, runningSums, sum } from '../arithmetic.js';
import { curveAt, hasShape, type Point } from '../fitting/coordinates.js';
import type { Sample } from '../fitting/sample.js';

const STEP = 1e-3;

/** Cells for the information's integral end at these shares of the failures, and of the time. */
const FAILURE_SHARES = [0.01, 0.04, 0.12, 0.3, 0.5, 0.7, 0.9, 0.98];
const TIME_SHARES = [0.2, 0.4, 0.6, 0.8, 0.93, 1];

/**
 * ln of Jeffreys's prior for the timing of failures: the root of the determinant of Fisher's information.
 * It is the same in any coordinates, and it fades where the data could no longer tell curves apart, which
 * keeps the posterior proper although the likelihood levels off there.
 */
export function jeffreysPrior(family: Family, sample: Sample): (point: Point) => number {
  const ends = [...failureQuantiles(sample), ...TIME_SHARES].sort((a, b) => a - b);
  const widths = differences(ends);
  const times = ends.map((end, i) => end - widths[i] / 2);

  function score({ scale, shape }: Point, scaleStep: number, shapeStep: number): number[] {
    const above = curveAt(family, { scale: scale + scaleStep, shape: shape + shapeStep });
    const below = curveAt(family, { scale: scale - scaleStep, shape: shape - shapeStep });
    return times.map((time) => (above.logRate(time) - below.logRate(time)) / (2 * STEP));
  }

  return (point) => {
    const curve = curveAt(family, point);
    const masses = times.map((time, i) => curve.rate(time) * widths[i]);
    const total = sum(masses);
    const product = (a: number[], b: number[]): number =>
      masses.reduce((result, mass, i) => (mass > 0 ? result + (mass / total) * a[i] * b[i] : result), 0);

    // Gram-Schmidt: the determinant is the product of what each score adds to a constant and the scores before it.
    const basis = [times.map(() => 1)];
    if (hasShape(family)) basis.push(score(point, 0, STEP));
    if (family.fitting.hasTimeScale) basis.push(score(point, STEP, 0));
    let logVolume = 0;
    basis.forEach((vector, done) => {
      const squaredLength = product(vector, vector);
      logVolume += Math.log(squaredLength) / 2;
      for (const later of basis.slice(done + 1)) {
        const overlap = product(later, vector) / squaredLength;
        vector.forEach((value, i) => (later[i] -= overlap * value));
      }
    });
    return Number.isFinite(logVolume) ? logVolume : -Infinity;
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
