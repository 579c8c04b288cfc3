import {
  formatNumber,
  hasCosts,
  sweepDigits,
  type Model,
  type Param,
  type SweepPoint,
  type SweepSeries,
} from '@rat/core';
import { formatDay, formatParamValue, LAST_DAY, paramUnit } from '@rat/presenter';
import { printable } from './cells.js';
import { paragraphs, table, type Column, type Layout } from './table.js';

const MAX_COLUMNS = 8;

export function sweepText(
  model: Model,
  param: Param | undefined,
  { sweep, points }: SweepSeries,
  { style, maxRows }: Layout,
): string {
  const testable = model.sources.flatMap(({ growth }, index) => (typeof growth === 'number' ? [] : [index]));
  const shown = maxRows === Infinity ? testable : mostTested(testable, points);
  const digits = sweepDigits(sweep);
  const columns: Column<SweepPoint>[] = [
    {
      title: sweep.param,
      kind: param?.unit === 'date' ? 'text' : undefined,
      cell: ({ value }) => (param ? formatParamValue(param, value, digits) : formatNumber(value, digits)),
    },
    { title: LAST_DAY, kind: 'text', cell: ({ finish }) => (finish === undefined ? '' : formatDay(finish)) },
    {
      title: objectiveHeading(model),
      cell: ({ objective }) => (model.goal === 'finish' ? '' : optional(objective)),
    },
    ...shown.map((index) => ({
      title: model.sources[index].name,
      cell: ({ testTimes }: SweepPoint) => optional(testTimes?.[index]),
    })),
    {
      title: '',
      kind: 'text',
      cell: ({ status }) => (status === 'optimal' ? '' : status.replace('unconfident', 'infeasible')),
    },
  ];
  const times = `Testing time${model.unit ? ` in ${model.unit}s` : ''}`;
  const lines = [
    style.bold(`${times}, as ${printable(sweep.param)}${unitOf(param, model)} varies`),
    ...table(columns, points, style),
  ];
  if (shown.length < testable.length) {
    lines.push(
      style.dim(`The ${shown.length} most tested of ${testable.length}. --all gives each a column.`),
    );
  }
  return paragraphs(lines);
}

function mostTested(sources: readonly number[], points: readonly SweepPoint[]): number[] {
  return sources
    .map((index) => ({
      index,
      total: points.reduce((sum, { testTimes }) => sum + (testTimes?.[index] ?? 0), 0),
    }))
    .sort((a, b) => b.total - a.total)
    .slice(0, MAX_COLUMNS)
    .map(({ index }) => index)
    .sort((a, b) => a - b);
}

/** Shorter than a chart's title, as the line above the table names the unit of time. */
function objectiveHeading(model: Model): string {
  const { goal, unit } = model;
  if (goal === 'failureRate') return unit ? `Failures/${unit}` : 'Failure rate';
  return hasCosts(model) ? 'Cost' : 'Total';
}

function unitOf(param: Param | undefined, model: Model): string {
  const unit = param && paramUnit(param, model.unit);
  if (unit === undefined) return '';
  return unit.startsWith('per ') ? ` (${unit})` : ` (in ${unit})`;
}

function optional(value: number | undefined): string {
  return value === undefined ? '' : formatNumber(value);
}
