import { ELAPSED, FAMILIES, formatNumber, type Growth, type TimeUnit } from '@rat/core';
import type { DataFix, DataWarning, FittedData, Fitting, Period, RankedFit } from '@rat/fitting';
import { flagsOf } from '@rat/fitting/findings';
import {
  BUGS_ARE_NOT_FAILURES,
  comingInWords,
  dataSetsOf,
  exactInWords,
  expectedInWords,
  exportFacts,
  formatCountRange,
  formatDimension,
  formatPeriod,
  formatRateNow,
  formatShare,
  INTERVAL_METHODS,
  nounOf,
  parametersOf,
  recordInWords,
  rowsInWords,
  seenInWords,
  verdictOn,
  type Analysis,
  type DataSet,
  type Figures,
} from '@rat/presenter';
import { printable } from './cells.js';
import type { Style } from './style.js';
import { capped, paragraphs, table, type Column, type Layout } from './table.js';

/** Under a plan: what each data set has shown, and what its testing should find. */
export function dataLines(analysis: Analysis, figures: Figures, layout: Layout): string[] {
  const { fits, exports = [] } = analysis;
  const dataSets = dataSetsOf(analysis);
  if (dataSets.length === 0) return [];
  const expected = ({ sources }: DataSet): string => {
    const range = sources.length === 1 ? figures.sources[sources[0]].expectedFailures : undefined;
    return range ? formatCountRange(range) : '';
  };
  const columns: Column<DataSet>[] = [
    { title: 'Data of', kind: 'name', cell: ({ name }) => name },
    { title: 'Seen', kind: 'text', cell: ({ data }) => seenInWords(data) },
    { title: 'Rate now (90% range)', kind: 'text', cell: ({ data }) => formatRateNow(data) ?? '' },
    { title: 'To expect', kind: 'text', cell: expected },
    {
      title: 'Curve',
      kind: 'text',
      cell: ({ data }) => (data.basis === 'family' && data.chosen?.growth.family) || '',
    },
  ];
  const isAlone = (data: FittedData): boolean =>
    fits.every((other) => other === data || other.path !== data.path);
  // The components of a declared export are all read alike, so one account stands for them unless all is asked for.
  const descriptions = new Set([
    ...exports.map(({ name, account }) => printable(`${name}: ${exportFacts(account).join(' ')}`)),
    ...fits
      .filter((data) => exports.length === 0 || layout.maxRows === Infinity || isAlone(data))
      .filter(({ description }) => !exports.some(({ account }) => account.description === description))
      .map(({ path, description }) => printable(`${path}: ${description}`)),
  ]);
  return [
    ...capped(dataSets, layout, (shown) => table(columns, shown, layout.style)),
    ...[
      expectedInWords(figures, fits),
      nounOf(fits) === 'bug' ? BUGS_ARE_NOT_FAILURES : undefined,
      exactInWords(figures),
    ]
      .filter((line) => line !== undefined)
      .map(printable),
    ...capped([...descriptions], layout, (shown) => shown.map((line) => layout.style.dim(line))),
  ];
}

export interface FitExtras {
  /** The same history with no family: what a plan would rest on. Absent where a family was asked for. */
  readonly forecast?: Fitting;
  /** What `--forecast` asked for, with the 1st to the 99th percentile of each. */
  readonly forecasts?: readonly (Period & { readonly percentiles: readonly number[] })[];
}

/** What was read, what to expect and how earlier forecasts fared; the families come last. */
export function fitText(
  data: FittedData,
  style: Style,
  { forecast, forecasts = [] }: FitExtras = {},
): string {
  const planned = { ...data, ...forecast };
  const rate = formatRateNow(planned);
  const failed = data.fits.filter((fit) => fit.status !== 'ok');
  return paragraphs(
    [
      style.bold(printable(`${data.path}: ${seenInWords(data)}`)),
      printable(data.description),
      rowsInWords(data),
    ],
    [
      ...data.dataWarnings.flatMap((warning) => dataWarningLines(warning, style)),
      ...planned.warnings.map(({ message, advice }) => warningLine(`${message} ${advice}`, style)),
    ],
    [
      ...(rate ? [`The rate at the end of the data is ${rate}.`] : []),
      ...comingInWords(planned),
      ...forecasts.map(({ percentiles, ...period }) => {
        const [low, median, high] = [5, 50, 95].map((percent) => percentiles[percent - 1]);
        return `${formatPeriod(data, period)}: ${formatCountRange({ low, median, high })}.`;
      }),
      ...(rate && nounOf([data]) === 'bug' ? [BUGS_ARE_NOT_FAILURES] : []),
    ],
    recordLines(planned, style),
    [
      style.bold('Statistics'),
      ...(data.trend ? [data.trend.summary] : []),
      ...(data.chosen ? chosenLines(data, data.chosen.growth, style) : [printable(data.problem ?? '')]),
      ...(forecast
        ? data.warnings.map(({ message }) => `Of that curve, not of the forecast: ${printable(message)}`)
        : []),
      style.dim(INTERVAL_METHODS[planned.basis]),
    ],
    table(
      RANKING,
      data.fits.filter((fit) => fit.status === 'ok'),
      style,
    ),
    table(
      [
        { title: 'Not fitted', kind: 'name', cell: ({ family }) => family },
        { title: 'Why', kind: 'text', cell: ({ reason }) => reason },
      ],
      failed,
      style,
    ),
  );
}

function warningLine(message: string, style: Style): string {
  return `${style.yellow('warning')}: ${printable(message)}`;
}

function dataWarningLines({ message, fixes }: DataWarning, style: Style): string[] {
  const flags = fixesAsFlags(fixes).map((text) => `  ${style.green('fix')}: ${printable(text)}`);
  return [warningLine(message, style), ...flags];
}

/** Those of the fixes that flags can make, as flags. */
export function fixesAsFlags(fixes: readonly DataFix[]): string[] {
  return fixes.flatMap(({ edits }) => {
    const lines = edits.filter((edit) => edit.kind !== 'replace' && edit.kind !== 'unclaimed');
    return lines.length === edits.length ? lines.map(flagsOf).join(' ') : [];
  });
}

function recordLines(data: FittedData, style: Style): string[] {
  const summary = recordInWords(data);
  if (!summary) return [];
  const lines = table(
    [
      { title: 'Earlier forecast for', kind: 'text', cell: (past) => formatPeriod(data, past) },
      { title: 'Forecast', kind: 'text', cell: ({ forecast }) => formatCountRange(forecast) },
      { title: 'Came', cell: ({ seen }) => String(seen) },
      { title: '', kind: 'text', cell: verdictOn },
    ],
    data.projection?.record ?? [],
    style,
  );
  return [...lines, summary];
}

const RANKING: readonly Column<RankedFit>[] = [
  { title: 'Family', kind: 'name', cell: ({ family }) => family },
  { title: 'AIC', cell: ({ aic }) => aic.toFixed(1) },
  { title: 'Weight', cell: ({ weight }) => formatShare(weight) },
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

function chosenLines(data: FittedData, growth: Growth, style: Style): string[] {
  const parameters = parametersOf(data).map(({ name, value, interval }) => `${name} ${value} (${interval})`);
  return [
    `Best fit: ${style.bold(growthLine(growth, data.history.unit))}`,
    `With 90% intervals: ${parameters.join(', ')}.`,
  ];
}

/** As a model would have it. */
function growthLine({ family, parameters, elapsed }: Growth, unit: TimeUnit | null): string {
  const args = Object.entries({ ...parameters, elapsed }).map(([name, value]) => {
    const { dimension } = FAMILIES[family].arguments[name] ?? ELAPSED;
    return `${name}: ${formatDimension(dimension, value, unit, 6)}`;
  });
  return `growth ${family}(${args.join(', ')})`;
}
