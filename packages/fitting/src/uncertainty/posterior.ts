import type { Family } from '@rat/core';
import {
  curveAt,
  hasShape,
  illegalArgument,
  SCALE_BOUNDS,
  SHAPE_BOUNDS,
  type Point,
} from '../fitting/coordinates.js';
import { timingLikelihood } from '../fitting/likelihood.js';
import type { Sample } from '../fitting/sample.js';
import { tabulate, type Distribution } from './distribution.js';
import { jeffreysPrior } from './prior.js';

/** Turns two uniform numbers into a point, distributed as the likelihood times the prior. */
type Posterior = (forScale: number, forShape: number) => Point;

/** Undefined where the curve is so sharp that rounding leaves no density to be found around it. */
export function posteriorOf(family: Family, sample: Sample, best: Point): Posterior | undefined {
  const prior = jeffreysPrior(family, sample);
  function logDensity(point: Point): number {
    const parameters = family.fitting.parameters(1, Math.exp(point.scale), Math.exp(point.shape));
    if (illegalArgument(family, parameters)) return -Infinity;
    return timingLikelihood(curveAt(family, point), sample) + prior(point);
  }
  const step = 1.5 / Math.sqrt(sample.failures);
  const overShapes = (scale: number, start: number): Distribution =>
    tabulate((shape) => logDensity({ scale, shape }), start, step, SHAPE_BOUNDS);
  const overScales = (logMarginal: (scale: number) => number): Distribution =>
    tabulate(logMarginal, best.scale, 2 * step, SCALE_BOUNDS);

  if (!family.fitting.hasTimeScale) {
    const shapes = overShapes(best.scale, best.shape);
    if (shapes.logMass === -Infinity) return undefined;
    return (_, forShape) => ({ scale: best.scale, shape: shapes.locate(forShape).x });
  }
  if (!hasShape(family)) {
    const scales = overScales((scale) => logDensity({ scale, shape: best.shape }));
    if (scales.logMass === -Infinity) return undefined;
    return (forScale) => ({ scale: scales.locate(forScale).x, shape: best.shape });
  }

  // The likelihood is a narrow, bent ridge, so each time scale gets a table of shapes of its own.
  const slices: { readonly scale: number; readonly shapes: Distribution }[] = [];
  const scales = overScales((scale) => {
    const [near, next] = slices.toSorted((a, b) => Math.abs(a.scale - scale) - Math.abs(b.scale - scale));
    const slope = slices.length < 2 ? 0 : (next.shapes.mode - near.shapes.mode) / (next.scale - near.scale);
    const start = slices.length === 0 ? best.shape : near.shapes.mode + slope * (scale - near.scale);
    const shapes = overShapes(scale, start);
    slices.push({ scale, shapes });
    return shapes.logMass;
  });
  if (scales.logMass === -Infinity) return undefined;
  slices.sort((a, b) => a.scale - b.scale);
  return (forScale, forShape) => {
    const { x: scale, cell, share } = scales.locate(forScale);
    const [left, right] = [cell, cell + 1].map((i) => slices[i].shapes.locate(forShape).x);
    return { scale, shape: left + share * (right - left) };
  };
}
