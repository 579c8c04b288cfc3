import type { Family } from '@rat/core';
import { curveAt, hasShape, SCALE_BOUNDS, SHAPE_BOUNDS, type Point } from './coordinates.js';
import { timingLikelihood } from './likelihood.js';
import { maximise } from './maximise.js';
import type { Sample } from './sample.js';

export interface Estimate {
  readonly point: Point;
  /** Present where the likelihood has no peak: a point further back along the way on which the estimate ran off. */
  readonly ranOffFrom?: Point;
}

interface Candidate extends Point {
  readonly value: number;
}

/** Outwards from the middle, so that each search for a shape starts from its neighbour's answer. */
const SCANNED_SCALES = [-1, 0, 1, 2.5, 5, 9, 14, SCALE_BOUNDS.max, -2, -3.5, -6, -10, -15, SCALE_BOUNDS.min];

const TOLERANCE = 1e-6;

/** Extreme shapes can make a plateau on which a search is lost. This slope per failure leads it back. */
const TILT = 1e-9;

/** How far along a coordinate to look for a fall in the likelihood. */
const LOOKOUT = 4;

/** Maximum likelihood, by a search over time scales of the likelihood at each one's best shape. */
export function estimate(family: Family, sample: Sample): Estimate {
  const likelihood = (point: Point): number => timingLikelihood(curveAt(family, point), sample);
  const profile = hasShape(family)
    ? shapeProfile(family, likelihood, TILT * sample.failures)
    : (scale: number) => ({ scale, shape: 0, value: likelihood({ scale, shape: 0 }) });
  const scan = (family.fitting.hasTimeScale ? SCANNED_SCALES : [0]).map(profile);
  let best = highest(scan);
  const isAsGood = (value: number): boolean => value > best.value - 1e-6 - 10 * TILT * sample.failures;

  if (family.fitting.hasTimeScale) {
    const limits = scan.filter(({ scale }) => scale === SCALE_BOUNDS.min || scale === SCALE_BOUNDS.max);
    const inner = highest(scan.filter((candidate) => !limits.includes(candidate)));
    best = highest([
      best,
      profile(maximise((x) => profile(x).value, inner.scale, 0.5, SCALE_BOUNDS, TOLERANCE).x),
    ]);
    const limit = highest(limits);
    if (isAsGood(limit.value)) return { point: limit, ranOffFrom: profile(limit.scale / 2) };
  }
  for (const side of hasShape(family) ? [-LOOKOUT, LOOKOUT] : []) {
    const further = { scale: best.scale, shape: best.shape + side };
    if (isAsGood(likelihood(further))) return { point: further, ranOffFrom: best };
  }
  return { point: best };
}

function shapeProfile(
  family: Family,
  likelihood: (point: Point) => number,
  tilt: number,
): (scale: number) => Candidate {
  const typicalShapes = family.fitting.shapes.map(Math.log);
  const solved: Candidate[] = [];
  return (scale) => {
    const tilted = (shape: number): number => likelihood({ scale, shape }) - tilt * Math.abs(shape);
    const nearest = solved.toSorted((a, b) => Math.abs(a.scale - scale) - Math.abs(b.scale - scale)).at(0);
    const starts = [...typicalShapes, ...(nearest ? [nearest.shape] : [])];
    const start = highest(starts.map((shape) => ({ scale, shape, value: tilted(shape) })));
    const step = start.shape === nearest?.shape ? Math.min(0.5, Math.abs(nearest.scale - scale) + 1e-3) : 0.5;
    const top = maximise(tilted, start.shape, step, SHAPE_BOUNDS, TOLERANCE);
    const found = { scale, shape: top.x, value: top.value + tilt * Math.abs(top.x) };
    solved.push(found);
    return found;
  };
}

function highest(candidates: readonly Candidate[]): Candidate {
  return candidates.reduce((best, candidate) => (candidate.value > best.value ? candidate : best));
}
