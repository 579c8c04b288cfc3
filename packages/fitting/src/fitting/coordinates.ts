import type { Curve, Family, GrowthParameters } from '@rat/core';
import type { Bounds } from './maximise.js';

/** A place in a family's fitting form: the logarithms of its time scale, as a share of the data's length, and shape. */
export interface Point {
  readonly scale: number;
  readonly shape: number;
}

/** An estimate that reaches a billion times the data's length, or a billionth of it, has run off. */
export const SCALE_BOUNDS: Bounds = { min: -21, max: 21 };

/** Wide enough for a shape to follow the time scale all the way to its bounds. */
export const SHAPE_BOUNDS: Bounds = { min: -25, max: 200 };

export function hasShape({ fitting }: Family): boolean {
  return fitting.shapes.length > 0;
}

export function parameterCount(family: Family): number {
  return 1 + Number(family.fitting.hasTimeScale) + Number(hasShape(family));
}

/** The curve at a point, at size 1 and on the sample's clock. */
export function curveAt(family: Family, { scale, shape }: Point): Curve {
  return family.curve(family.fitting.parameters(1, Math.exp(scale), Math.exp(shape)));
}

/** The arguments of the curve at a point that expects `failures` by `end`. */
export function parametersAt(family: Family, point: Point, failures: number, end: number): GrowthParameters {
  const size = failures / curveAt(family, point).failures(1);
  return family.fitting.parameters(size, end * Math.exp(point.scale), Math.exp(point.shape));
}

/** The first argument that a `.rat` file would refuse, if any. */
export function illegalArgument(family: Family, parameters: GrowthParameters): string | undefined {
  return Object.keys(parameters).find(
    (name) => !(parameters[name] > 0 && parameters[name] < (family.arguments[name].below ?? Infinity)),
  );
}
