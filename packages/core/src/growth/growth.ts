import type { Dimension } from '../units.js';
import { FAMILIES, type FamilyName } from './families.js';
import type { Curve, GrowthParameters } from './family.js';

/** A growth model as plain data. */
export interface Growth {
  readonly family: FamilyName;
  /** The arguments of one of the family's signatures. */
  readonly parameters: GrowthParameters;
  readonly elapsed: number;
}

export function curveOf({ family, parameters }: Growth): Curve {
  return FAMILIES[family].curve(parameters);
}

/** The rate that a source ships with, by further testing time: the highest that its curve still has ahead. */
export function shippedRate(growth: Growth | number): (testTime: number) => number {
  if (typeof growth === 'number') return () => growth;
  const curve = curveOf(growth);
  return (testTime) => curve.rate(Math.max(growth.elapsed + testTime, curve.peak));
}

/** The same curve with every time multiplied by `factor`, as in a change of unit. Not for pareto's e0 form. */
export function rescaled({ family, parameters, elapsed }: Growth, factor: number): Growth {
  const factors: Record<Dimension, number> = { time: factor, rate: 1 / factor, number: 1 };
  const scaled = Object.entries(parameters).map(
    ([name, value]) => [name, value * factors[FAMILIES[family].arguments[name].dimension]] as const,
  );
  return { family, parameters: Object.fromEntries(scaled), elapsed: elapsed * factor };
}
