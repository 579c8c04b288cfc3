import {
  convert,
  formatNumber,
  formatQuantity,
  formatRate,
  formatTime,
  hasCosts,
  lastDayOf,
  listed,
  type Dimension,
  type InFile,
  type Model,
  type Param,
  type TimeUnit,
} from '@rat/core';
import { formatDate } from './dates.js';

/** The most names that a sentence lists. */
const MOST_NAMES = 4;

/** Longest first. Weeks and months are left to models that are written in them. */
export const SPOKEN_UNITS: readonly TimeUnit[] = ['year', 'day', 'hour', 'minute', 'second'];

/** "a, b, c and 7 more" */
export function namesOf(items: readonly { readonly name: string }[], joiner: 'and' | 'or' = 'and'): string {
  return listed(
    items.map(({ name }) => name),
    joiner,
    MOST_NAMES,
  );
}

/** "line 12", "platform.rat, line 12" */
export function formatLine({ line, file }: InFile & { readonly line: number }): string {
  return file === undefined ? `line ${line}` : `${file}, line ${line}`;
}

export function formatDimension(
  dimension: Dimension,
  value: number,
  unit: TimeUnit | null,
  digits?: number,
): string {
  if (dimension === 'number') return formatNumber(value, digits);
  return (dimension === 'time' ? formatTime : formatRate)(value, unit, digits);
}

/** In the longest unit of which it holds at least one: "43.8 minutes", not "0.00435 weeks". */
export function formatDuration(time: number, unit: TimeUnit): string {
  const spoken = SPOKEN_UNITS.find((other) => convert(time, 'time', unit, other) >= 1) ?? 'second';
  return formatTime(convert(time, 'time', unit, spoken), spoken, 3);
}

/** A part of a whole, as a percentage that a reader can hold in mind. */
export function formatShare(share: number): string {
  if (share > 0 && share < 0.001) return '<0.1%';
  if (share < 1 && share > 0.999) return '>99.9%';
  return `${(100 * share).toFixed(share > 0 && (share < 0.0995 || (share > 0.99 && share < 1)) ? 1 : 0)}%`;
}

/** For column and axis titles: "weeks", "per week", or nothing in a model without units. */
export function unitName(dimension: Dimension, unit: TimeUnit | null): string | undefined {
  if (unit === null || dimension === 'number') return undefined;
  return dimension === 'time' ? `${unit}s` : `per ${unit}`;
}

export function withUnit(title: string, unit: string | undefined): string {
  return unit === undefined ? title : `${title} (${unit})`;
}

export function paramUnit({ unit, dimension }: Param, modelUnit: TimeUnit | null): string | undefined {
  if (unit === 'date') return undefined;
  return unit === '%' || unit === 'FIT' ? unit : unitName(dimension, unit ?? modelUnit);
}

/** A value of a param, in the param's own unit: "30 weeks", "0.4/year", "90%", "26 Mar 2027". */
export function formatParam(
  param: Param,
  value: number,
  modelUnit: TimeUnit | null,
  digits?: number,
): string {
  const { unit, dimension } = param;
  if (unit === 'date') return formatDate(value);
  if (unit === '%') return `${formatNumber(value, digits)}%`;
  if (unit === 'FIT') return `${formatNumber(value, digits)} FIT`;
  return formatDimension(dimension, value, unit ?? modelUnit, digits);
}

/** The same with no unit, for a column or a range that names the unit once. */
export function formatParamValue({ unit }: Param, value: number, digits?: number): string {
  return unit === 'date' ? formatDate(value) : formatNumber(value, digits);
}

/** A value of what the model minimizes. Under `minimize finish` that is a date. */
export function formatObjective({ goal, unit, calendar }: Model, value: number, digits?: number): string {
  return goal === 'finish' && calendar
    ? formatDate(lastDayOf(calendar, Math.ceil(value)))
    : formatQuantity(goal, value, unit, digits);
}

/** A bound on the objective, rounded down so that it is still one. */
export function formatBound(model: Model, bound: number, digits: number): string {
  const step = bound > 1e-300 ? 10 ** (Math.floor(Math.log10(bound)) + 1 - digits) : 1;
  // The slack keeps 1.2, which divides to 1199.9999…, from becoming 1.199.
  const rounded = Math.floor(bound / step + 1e-6) * step;
  return formatObjective(model, model.goal === 'finish' ? bound : rounded, digits);
}

export const LAST_DAY = 'Last day of testing';

export function objectiveTitle(model: Model): string {
  if (model.goal === 'finish') return LAST_DAY;
  if (model.goal === 'failureRate') return withUnit('System failure rate', unitName('rate', model.unit));
  return withUnit(
    hasCosts(model) ? 'Cost-weighted test time' : 'Total test time',
    unitName('time', model.unit),
  );
}
