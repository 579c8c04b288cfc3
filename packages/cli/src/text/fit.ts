import {
  curveOf,
  ELAPSED,
  FAMILIES,
  formatNumber,
  formatRate,
  formatTime,
  type Growth,
  type TimeUnit,
} from '@rat/core';
import type { ChosenFit, FittedData, RankedFit } from '@rat/fitting';
import { printable } from './cells.js';
import type { Style } from './style.js';
import { paragraphs, table, type Column } from './table.js';

export function fitText(data: FittedData, style: Style): string {
  const { description, trend, chosen, problem, warnings, history } = data;
  const ranked = data.fits.filter((fit) => fit.status === 'ok');
  const failed = data.fits.filter((fit) => fit.status !== 'ok');
  return paragraphs(
    [style.bold(printable(data.path)), printable(description), ...(trend ? [trend.summary] : [])],
    chosen ? chosenLines(chosen, history.unit, style) : [style.red(printable(problem ?? ''))],
    table(RANKING, ranked, style),
    table(
      [
        { title: 'Not fitted', kind: 'name', cell: ({ family }) => family },
        { title: 'Why', kind: 'text', cell: ({ reason }) => reason },
      ],
      failed,
      style,
    ),
    warnings.map(({ message }) => `${style.yellow('warning')}: ${printable(message)}`),
  );
}

/** Each parameter with its 90% interval. */
export function parametersInWords({ growth, intervals }: ChosenFit, unit: TimeUnit | null): string {
  return Object.entries(growth.parameters)
    .map(([name, value]) => {
      const { low, high } = intervals[name];
      return `${name} ${argument(growth, name, value, unit, 3)} (${formatNumber(low, 3)} to ${formatNumber(high, 3)})`;
    })
    .join(', ');
}

const RANKING: readonly Column<RankedFit>[] = [
  { title: 'Family', kind: 'name', cell: ({ family }) => family },
  { title: 'AIC', cell: ({ aic }) => aic.toFixed(1) },
  { title: 'Weight', cell: ({ weight }) => `${Math.round(100 * weight)}%` },
  { title: 'Log-likelihood', cell: ({ logLikelihood }) => logLikelihood.toFixed(2) },
  { title: 'Fit p', cell: ({ goodness }) => goodness?.pValue.toFixed(2) ?? '' },
  { title: 'Held-out error', cell: ({ holdout }) => (holdout ? `${Math.round(100 * holdout.error)}%` : '') },
  {
    title: 'Parameters',
    kind: 'text',
    cell: ({ parameters }) =>
      Object.entries(parameters)
        .map(([name, value]) => `${name} ${formatNumber(value)}`)
        .join(', '),
  },
];

function chosenLines(chosen: ChosenFit, unit: TimeUnit | null, style: Style): string[] {
  const { growth, rate } = chosen;
  const args = Object.entries({ ...growth.parameters, elapsed: growth.elapsed }).map(
    ([name, value]) => `${name}: ${argument(growth, name, value, unit, 6)}`,
  );
  const now = formatRate(curveOf(growth).rate(growth.elapsed), unit, 3);
  return [
    `Best fit: ${style.bold(`growth ${growth.family}(${args.join(', ')})`)}`,
    `With 90% intervals: ${parametersInWords(chosen, unit)}.`,
    `The failure rate at the end of the data is ${now} (${formatNumber(rate.low, 3)} to ${formatNumber(rate.high, 3)}).`,
  ];
}

function argument(
  { family }: Growth,
  name: string,
  value: number,
  unit: TimeUnit | null,
  digits: number,
): string {
  const { dimension } = FAMILIES[family].arguments[name] ?? ELAPSED;
  if (dimension === 'number') return formatNumber(value, digits);
  return (dimension === 'time' ? formatTime : formatRate)(value, unit, digits);
}
