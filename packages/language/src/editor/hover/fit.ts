import { curveOf, FAMILIES, formatNumber, formatRate, formatTime, type Dimension } from '@rat/core';
import type { ChosenFit, FittedData, Interval } from '@rat/fitting';
import type { FitCall } from '../../generated/ast.js';
import { formsMatching } from '../calls.js';
import type { Figures } from '../figures.js';
import type { Block } from '../markup.js';
import { growthCallOf } from '../sources.js';

/** The chosen fit with its intervals, and how the data was read. */
export function describeFitCall(call: FitCall, figures: Figures | undefined): Block[] {
  const index = figures?.nodes.sources.findIndex((source) => growthCallOf(source) === call) ?? -1;
  const origin = figures?.model.sources[index]?.fit;
  const data = origin && figures?.fits[origin.dataSet];
  if (!data?.chosen) return [];

  const { family, parameters } = data.chosen.growth;
  const [{ formula }] = formsMatching(family, Object.keys(parameters));
  const rivals = data.fits.filter(({ status }) => status === 'ok').length;
  const choice = rivals > 1 ? `, the best of ${rivals} families by AIC` : '';
  return [
    { text: `Fitted as ${family}${choice}: ${formula}` },
    { list: estimates(data, data.chosen) },
    { text: data.description },
    ...data.warnings.map(({ message }) => ({ text: message })),
  ];
}

function estimates({ history: { unit } }: FittedData, { growth, intervals, rate }: ChosenFit): string[] {
  const estimate = (label: string, dimension: Dimension, value: number, { low, high }: Interval): string => {
    const show = (amount: number): string =>
      dimension === 'number'
        ? formatNumber(amount, 3)
        : (dimension === 'time' ? formatTime : formatRate)(amount, unit, 3);
    return `${label}: ${show(value)} (90% interval ${formatNumber(low, 3)} to ${show(high)})`;
  };
  const { arguments: known } = FAMILIES[growth.family];
  return [
    ...Object.entries(growth.parameters).map(([name, value]) =>
      estimate(name, known[name].dimension, value, intervals[name]),
    ),
    estimate("Rate at the data's end", 'rate', curveOf(growth).rate(growth.elapsed), rate),
  ];
}
