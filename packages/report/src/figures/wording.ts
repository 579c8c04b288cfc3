import {
  formatAsLimit,
  formatNumber,
  formatQuantity,
  formatRate,
  formatSpan,
  formatTime,
  hasCosts,
  type Dimension,
  type Limit,
  type Model,
  type Param,
  type TimeUnit,
} from '@rat/core';

/** The most names that a sentence lists. */
export const MOST_NAMES = 4;

/** For column and axis titles: "weeks", "per week", or nothing in a model without units. */
export function unitName(dimension: Dimension, unit: TimeUnit | null): string | undefined {
  if (unit === null || dimension === 'number') return undefined;
  return dimension === 'time' ? `${unit}s` : `per ${unit}`;
}

export function withUnit(title: string, unit: string | undefined): string {
  return unit === undefined ? title : `${title} (${unit})`;
}

export function paramUnit({ unit, dimension }: Param, modelUnit: TimeUnit | null): string | undefined {
  return unit === '%' || unit === 'FIT' ? unit : unitName(dimension, unit ?? modelUnit);
}

/** A value of a param, in the param's own unit: "30 weeks", "0.4/year", "90%". */
export function formatParam(
  param: Param,
  value: number,
  modelUnit: TimeUnit | null,
  digits?: number,
): string {
  const { unit, dimension } = param;
  if (unit === '%' || unit === 'FIT')
    return `${formatNumber(value, digits)}${unit === '%' ? '' : ' '}${unit}`;
  if (dimension === 'number') return formatNumber(value, digits);
  return (dimension === 'time' ? formatTime : formatRate)(value, unit ?? modelUnit, digits);
}

/** Rounded down, so that it is still a bound. */
export function formatBound({ goal, unit }: Model, bound: number, digits: number): string {
  const step = bound > 1e-300 ? 10 ** (Math.floor(Math.log10(bound)) + 1 - digits) : 1;
  // The slack keeps 1.2, which divides to 1199.9999…, from becoming 1.199.
  return formatQuantity(goal, Math.floor(bound / step + 1e-6) * step, unit, digits);
}

export function objectiveTitle(model: Model): string {
  if (model.goal === 'failureRate') return withUnit('System failure rate', unitName('rate', model.unit));
  return withUnit(
    hasCosts(model) ? 'Cost-weighted test time' : 'Total test time',
    unitName('time', model.unit),
  );
}

/** "rate ≤ 6/year", "time ≥ 2 days", "reliability ≥ 99% over 4 hours", "MTBF ≥ 2 weeks" */
export function limitInWords(model: Model, limit: Limit): string {
  if (limit.form?.kind === 'mtbf') return `MTBF ≥ ${formatSpan(1 / limit.bound, model.unit)}`;
  const bound = formatAsLimit(model, limit, limit.bound);
  if (limit.form) return `reliability ≥ ${bound}`;
  const relation = { '<=': '≤', '>=': '≥', '=': '=' }[limit.relation];
  return `${limit.quantity === 'testTime' ? 'time' : 'rate'} ${relation} ${bound}`;
}

/** A part of a whole, as a percentage that a reader can hold in mind. */
export function formatShare(share: number): string {
  if (share > 0 && share < 0.001) return '<0.1%';
  if (share < 1 && share > 0.999) return '>99.9%';
  return `${(100 * share).toFixed(share > 0 && (share < 0.0995 || (share > 0.99 && share < 1)) ? 1 : 0)}%`;
}
