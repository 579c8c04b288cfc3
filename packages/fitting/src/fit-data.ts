import { convert, type FamilyName, type Growth, type TimeUnit } from '@rat/core';
import type { FittedData } from './fitted-data.js';
import { fitHistory } from './fitting/fit-history.js';
import { withTimes, type History } from './history.js';
import type { ReadOptions } from './reading/options.js';
import { readHistory } from './reading/read-history.js';

export interface FitOptions extends ReadOptions {
  readonly family?: FamilyName;
  /** The unit to give results in. Times that have no unit of their own are taken to be in it already. */
  readonly resultUnit?: TimeUnit | null;
}

/** From a file's bytes to its fits and their draws. Throws a DataError where the file cannot be read. */
export function fitData(
  path: string,
  bytes: Uint8Array,
  options: FitOptions = {},
): { readonly data: FittedData; readonly draws: readonly Growth[] } {
  const { history, layout, description } = readHistory(bytes, options, options.resultUnit);
  const { fitting, draws } = fitHistory(inUnit(history, options.resultUnit ?? options.unit), options.family);
  return { data: { path, layout, description, ...fitting }, draws };
}

function inUnit(history: History, unit: TimeUnit | undefined): History {
  const from = history.unit;
  return from && unit
    ? { ...withTimes(history, (time) => convert(time, 'time', from, unit)), unit }
    : history;
}
