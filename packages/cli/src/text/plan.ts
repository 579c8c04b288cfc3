import {
  formatAsLimit,
  formatChance,
  formatNumber,
  leverageOf,
  ownerOf,
  priceInWords,
  type IdleReason,
  type Limit,
  type LimitPlan,
  type Model,
  type Plan,
} from '@rat/core';
import type { FittedData } from '@rat/fitting';
import { printable } from './cells.js';
import { parametersInWords } from './fit.js';
import { cappedTable, type Layout } from './table.js';

const MAX_PRICES = 5;

const IDLE_NOTES: Readonly<Record<IdleReason, string>> = {
  constant: 'constant rate',
  capped: 'allowed no time',
  irrelevant: 'counts towards nothing',
  'limits-met': 'good enough already',
  outbid: 'time buys more elsewhere',
};

export function sourceTable(model: Model, plan: Plan, layout: Layout): string[] {
  const rows = plan.sources.map((planned, index) => ({ ...planned, name: model.sources[index].name }));
  return cappedTable(
    [
      { title: 'Component', kind: 'name', cell: ({ name }) => name },
      { title: timeTitle(model), cell: ({ testTime }) => formatNumber(testTime) },
      {
        title: 'Share',
        cell: ({ testTime }) => (testTime > 0 ? `${((100 * testTime) / plan.testTime).toFixed(1)}%` : ''),
      },
      { title: rateTitle('Rate now', model), cell: ({ initialRate }) => formatNumber(initialRate) },
      { title: rateTitle('Rate after', model), cell: ({ failureRate }) => formatNumber(failureRate) },
      { title: '', kind: 'text', cell: ({ idle }) => (idle ? IDLE_NOTES[idle] : '') },
    ],
    rows,
    layout,
    { by: 'testing time', size: ({ testTime }) => testTime },
  );
}

export function applicationTable(model: Model, plan: Plan, layout: Layout): string[] {
  const rows = plan.applications.map((planned, index) => ({
    ...planned,
    name: model.applications[index].name,
  }));
  return cappedTable(
    [
      { title: 'Application', kind: 'name', cell: ({ name }) => name },
      { title: timeTitle(model), cell: ({ testTime }) => formatNumber(testTime) },
      { title: rateTitle('Rate after', model), cell: ({ failureRate }) => formatNumber(failureRate) },
      {
        title: model.unit ? `MTBF (${model.unit}s)` : 'MTBF',
        cell: ({ failureRate }) => (failureRate > 0 ? formatNumber(1 / failureRate) : ''),
      },
    ],
    rows,
    layout,
    { by: 'failure rate', size: ({ failureRate }) => failureRate },
  );
}

export function limitTable(model: Model, plan: Plan, layout: Layout): string[] {
  return cappedTable(
    [
      { title: 'Line', cell: ({ limit }) => String(limit.line) },
      { title: 'Limit on', kind: 'name', cell: ({ limit }) => owner(model, limit) },
      { title: 'Asked', kind: 'text', cell: ({ limit }) => asWritten(model, limit) },
      { title: 'Planned', kind: 'text', cell: ({ limit, value }) => formatAsLimit(model, limit, value) },
      { title: 'Chance', cell: ({ chance }) => (chance === undefined ? '' : formatChance(chance)) },
      { title: '', kind: 'text', cell: ({ binding }) => (binding ? 'binding' : '') },
    ],
    plannedLimits(model, plan),
    layout,
    { by: 'price', size: leverage },
  );
}

export function priceLines(model: Model, plan: Plan, { style, maxRows }: Layout): string[] {
  const priced = plannedLimits(model, plan)
    .filter(({ binding, price }) => binding && price > 0)
    .sort((a, b) => leverage(b) - leverage(a));
  const shown = maxRows === Infinity ? priced : priced.slice(0, MAX_PRICES);
  const lines = shown.map(
    ({ limit, price }) =>
      `${printable(owner(model, limit))}, line ${limit.line}: ${priceInWords(model, limit, price, plan.objective.value)}`,
  );
  if (shown.length < priced.length)
    lines.push(style.dim(`And ${priced.length - shown.length} more. --all lists every one.`));
  return lines.length > 0
    ? [style.bold('What the binding limits cost, by the gain from easing each 1%'), ...lines]
    : [];
}

export function fitLines(model: Model, fits: readonly FittedData[], { style, maxRows }: Layout): string[] {
  const fitted = model.sources.flatMap(({ name, fit }) => {
    const data = fit && fits[fit.dataSet];
    return data?.chosen ? [{ name, data, chosen: data.chosen }] : [];
  });
  if (fitted.length === 0) return [];
  const lines = fitted
    .slice(0, maxRows)
    .flatMap(({ name, data, chosen }) => [
      printable(`${name}: ${chosen.growth.family}, ${parametersInWords(chosen, data.history.unit)}`),
      style.dim(printable(`  ${data.path}: ${data.description}`)),
    ]);
  if (fitted.length > maxRows)
    lines.push(style.dim(`And ${fitted.length - maxRows} more. --all lists every one.`));
  if (fitted.length < model.sources.length)
    lines.push('In the chances, rates and curves given by hand count as exact.');
  return [style.bold('Fitted curves, with 90% intervals'), ...lines];
}

function plannedLimits(model: Model, plan: Plan): (LimitPlan & { limit: Limit })[] {
  return plan.limits.map((planned, index) => ({ ...planned, limit: model.limits[index] }));
}

function leverage({ limit, price }: { limit: Limit; price: number }): number {
  return leverageOf(limit, price);
}

function asWritten(model: Model, limit: Limit): string {
  const bound = formatAsLimit(model, limit, limit.bound);
  if (!limit.form) return `${limit.quantity} ${limit.relation} ${bound}`;
  return `${limit.form.kind} >= ${bound.replace('MTBF ', '')}`;
}

function owner(model: Model, limit: Limit): string {
  return ownerOf(model, limit) ?? 'System';
}

function timeTitle({ unit }: Model): string {
  return unit ? `Testing (${unit}s)` : 'Testing';
}

function rateTitle(title: string, { unit }: Model): string {
  return unit ? `${title} (/${unit})` : title;
}
