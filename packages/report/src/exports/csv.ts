import { isoDateOf, type DayRange, type Model, type Plan } from '@rat/core';
import {
  datesOf,
  figuresOf,
  IDLE_REASONS,
  sum,
  type Figures,
  type Limited,
  type SourceFigures,
} from '@rat/presenter';
import { stringify } from 'csv-stringify/sync';

type Row = Partial<Record<keyof ReturnType<typeof headings>, string | number>>;

/** One table, unrounded: a row for each source, each application and the whole system. */
export function csvText(model: Model, plan: Plan): string {
  return stringify(rows(figuresOf(model, plan)), {
    columns: headings(model),
    header: true,
    // Without the mark, Excel reads UTF-8 as a legacy code page.
    bom: true,
    record_delimiter: 'windows',
    quoted_string: true,
    escape_formulas: true,
  });
}

function headings({ unit, calendar }: Model) {
  const [time, rate] = unit === null ? ['', ''] : [` (${unit}s)`, ` (per ${unit})`];
  return {
    name: 'Name',
    kind: 'Kind',
    testTime: `Test time${time}`,
    baselineTime: `Average policy time${time}`,
    initialRate: `Rate today${rate}`,
    failureRate: `Rate after testing${rate}`,
    rateLimit: `Rate limit${rate}`,
    chance: 'Chance of meeting the rate limit',
    budget: `Time limit${time}`,
    note: 'Note',
    ...(calendar && { firstDay: 'First day', lastDay: 'Last day' }),
  };
}

function rows(all: Figures): Row[] {
  const { model, plan, sources, applications, system } = all;
  const row = (name: string, kind: string, figures: Limited, parts: readonly SourceFigures[]): Row => ({
    name: asText(name),
    kind,
    testTime: figures.testTime,
    baselineTime: plan.baseline ? sum(parts, ({ baselineTime = 0 }) => baselineTime) : undefined,
    initialRate: figures.initialRate,
    failureRate: figures.failureRate,
    rateLimit: figures.rateLimit?.bound,
    chance: figures.rateLimit?.chance,
    budget: figures.budget?.bound,
    ...outerDays(parts.flatMap(({ index }) => datesOf(all, index) ?? [])),
  });
  return [
    ...sources.map((source) => ({
      ...row(source.name, source.between ? 'interaction' : 'component', source, [source]),
      note: source.idle && IDLE_REASONS[source.idle],
    })),
    ...applications.map((application) =>
      row(application.name, 'application', application, application.sources),
    ),
    row(model.title ?? 'System', 'system', system, sources),
  ];
}

function outerDays(ranges: readonly DayRange[]): Row {
  if (ranges.length === 0) return {};
  return {
    firstDay: isoDateOf(ranges.reduce((first, { from }) => Math.min(first, from), Infinity)),
    lastDay: isoDateOf(ranges.reduce((last, { to }) => Math.max(last, to), -Infinity)),
  };
}

/** Quoted or not, a spreadsheet turns 007 into 7, 1.10 into 1.1 and 2025-01-06 into a date. */
function asText(name: string): string {
  return /^([ .]*\d[\d .,:/%-]*(e[+-]?\d+)?|true|false)$/i.test(name) ? `'${name}` : name;
}
