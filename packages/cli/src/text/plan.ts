import { formatChance, formatNumber, type Model } from '@rat/core';
import {
  availabilityInWords,
  comparisonOf,
  formatLine,
  formatMission,
  formatMtbf,
  formatReliability,
  IDLE_LABELS,
  limitInWords,
  missionTime,
  plannedInWords,
  pressureOn,
  pricesOf,
  shareOfTime,
  unitName,
  withUnit,
  type Figures,
  type LimitFigures,
} from '@rat/presenter';
import { printable } from './cells.js';
import { capped, cappedTable, type Layout } from './table.js';

const MAX_PRICES = 5;

export function sourceLines(figures: Figures, layout: Layout): string[] {
  const { model, sources } = figures;
  const comparison = comparisonOf(figures);
  const lines = cappedTable(
    [
      { title: 'Component', kind: 'name', cell: ({ name }) => name },
      { title: timeTitle(model), cell: ({ testTime }) => formatNumber(testTime) },
      { title: 'Share', cell: (source) => (source.testTime > 0 ? shareOfTime(figures, source) : '') },
      { title: rateTitle('Rate now', model), cell: ({ initialRate }) => formatNumber(initialRate) },
      { title: rateTitle('Rate after', model), cell: ({ failureRate }) => formatNumber(failureRate) },
      { title: '', kind: 'text', cell: ({ idle }) => (idle ? IDLE_LABELS[idle] : '') },
    ],
    sources,
    layout,
    { by: 'testing time', size: ({ testTime }) => testTime },
  );
  return comparison ? [...lines, comparison] : lines;
}

export function applicationTable(figures: Figures, layout: Layout): string[] {
  const { model, applications } = figures;
  const mission = missionTime(figures);
  return cappedTable(
    [
      { title: 'Application', kind: 'name', cell: ({ name }) => name },
      { title: timeTitle(model), cell: ({ testTime }) => formatNumber(testTime) },
      { title: rateTitle('Rate after', model), cell: ({ failureRate }) => formatNumber(failureRate) },
      {
        title: `Reliability ${formatMission(mission, model.unit)}`,
        kind: 'text',
        cell: (row) => formatReliability(row, mission, model.unit),
      },
      { title: 'MTBF', kind: 'text', cell: (row) => formatMtbf(row, model.unit) },
      {
        title: 'Availability',
        kind: 'text',
        cell: ({ downtime }) => (downtime === undefined ? '' : availabilityInWords(downtime)),
      },
    ],
    applications,
    layout,
    { by: 'failure rate', size: ({ failureRate }) => failureRate },
  );
}

export function limitTable(
  model: Model,
  limits: readonly LimitFigures[],
  layout: Layout,
  remark: (limit: LimitFigures) => string,
): string[] {
  return cappedTable(
    [
      { title: 'File', kind: 'name', cell: ({ file }) => file ?? '' },
      { title: 'Line', cell: ({ line }) => String(line) },
      { title: 'Limit on', kind: 'name', cell: ({ name }) => name },
      { title: 'Asked', kind: 'text', cell: (limit) => limitInWords(model, limit) },
      {
        title: 'Planned',
        kind: 'text',
        cell: (limit) =>
          limit.form?.kind === 'availability'
            ? availabilityInWords(limit.value)
            : plannedInWords(model, limit),
      },
      { title: 'Chance', cell: ({ chance }) => (chance === undefined ? '' : formatChance(chance)) },
      { title: '', kind: 'text', cell: remark },
    ],
    limits,
    layout,
    { by: 'price', size: pressureOn },
  );
}

export function priceLines(figures: Figures, { style, maxRows }: Layout): string[] {
  const { lead, rows } = pricesOf(figures);
  if (rows.length === 0) return [];
  const lines = capped(rows, { style, maxRows: maxRows === Infinity ? maxRows : MAX_PRICES }, (shown) =>
    shown.map(({ limit, sentence }) => printable(`${limit.name}, ${formatLine(limit)}: ${sentence}`)),
  );
  return [style.bold('What the limits cost'), lead, ...lines];
}

function timeTitle({ unit }: Model): string {
  return withUnit('Testing', unitName('time', unit));
}

function rateTitle(title: string, { unit }: Model): string {
  return unit ? `${title} (/${unit})` : title;
}
