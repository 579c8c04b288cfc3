import { curveOf, FAMILIES, formatNumber, type Dimension } from '@rat/core';
import type { FittedData, Interval } from '@rat/fitting';
import { formatDimension } from './quantities.js';

/** What a data set says, and how it was read. */
export function dataSetFacts(data: FittedData): { title: string; facts: string[]; notes: string[] } {
  const { chosen, history, description, warnings } = data;
  const notes = [description, ...warnings.map(({ message }) => message)];
  if (!chosen) return { title: 'No curve fits', facts: [], notes };
  const { growth, intervals, rate } = chosen;
  const estimate = (label: string, dimension: Dimension, value: number, { low, high }: Interval): string =>
    `${label}: ${formatDimension(dimension, value, history.unit, 3)} (90% interval ${formatNumber(low, 3)} to ${formatDimension(dimension, high, history.unit, 3)})`;
  const facts = [
    ...Object.entries(growth.parameters).map(([name, value]) =>
      estimate(name, FAMILIES[growth.family].arguments[name].dimension, value, intervals[name]),
    ),
    estimate("Rate at the data's end", 'rate', curveOf(growth).rate(growth.elapsed), rate),
  ];
  return { title: `Fitted as ${growth.family}`, facts, notes };
}
