import { dayOf, type Param, type Study } from '@rat/core';
import { Refusal } from './refusal.js';

/** Values for params, as `--set` and the library take them: a number, or a date as 2027-03-26. */
export type Settings = Readonly<Record<string, number | string>>;

/** The analysis takes a date as its day number, and so could not tell one from a time. It checks all the rest. */
export function overridesOf(
  settings: Settings = {},
  { params }: Pick<Study, 'params'>,
): Record<string, number> {
  const byName = new Map(params.map((param) => [param.name, param]));
  return Object.fromEntries(
    Object.entries(settings).map(([name, value]) => [name, overrideOf(name, value, byName.get(name))]),
  );
}

function overrideOf(name: string, value: number | string, param: Param | undefined): number {
  const day = typeof value === 'string' ? dayOf(value) : undefined;
  if (param?.unit === 'date') {
    if (day !== undefined) return day;
    const cause = typeof value === 'string' ? `there is no date ${value}` : `${value} is a number`;
    throw new Refusal('usage', `The param ${name} is a date, such as 2027-03-26, and ${cause}.`);
  }
  if (param && day !== undefined)
    throw new Refusal('usage', `The param ${name} is not a date. Give it a bare number, in its own unit.`);
  return day ?? (typeof value === 'number' ? value : NaN);
}
