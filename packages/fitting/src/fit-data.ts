import { convert, type Growth, type TimeUnit } from '@rat/core';
import { DataError } from './data-error.js';
import { FitCache, withKnownBytes } from './fit-cache.js';
import type { FittedData } from './fitted-data.js';
import { fitHistories, type HistoryRequest } from './fitting/fit-history.js';
import { withTimes, type History } from './history.js';
import { DAY } from './reading/calendar.js';
import { isReading, readExport, type ExportReading } from './reading/read-export.js';
import type { Reading } from './reading/read-history.js';
import type { DataFile, FitRequest, ReadOptions, Selection } from './selection.js';

export interface FitOptions extends ReadOptions, Pick<FitRequest, 'family'> {
  /** The unit to give results in. Times that have no unit of their own are taken to be in it already. */
  readonly resultUnit?: TimeUnit | null;
}

export interface DataFit {
  readonly data: FittedData;
  readonly draws: readonly Growth[];
  /** What the file's times are in. Null where neither the file nor an option says. */
  readonly ownUnit: TimeUnit | null;
}

export interface FittedExport extends Omit<ExportReading, 'readings'> {
  /** One for each request. Requests that are alike share one. */
  readonly fits: readonly (DataFit | DataError)[];
}

interface Settings extends Pick<FitOptions, 'resultUnit'> {
  /** Called between fits. It may throw to cancel. */
  readonly checkpoint?: () => void;
}

const cache = new FitCache<FittedExport>();

/**
 * Reads an export once and fits all that a model asks of it. Bad data comes back as errors, and is not thrown.
 * A call with the same content and options as a recent one returns the same object.
 */
export function fitExport(
  files: readonly DataFile[],
  selection: Selection,
  requests: readonly FitRequest[],
  settings: Settings = {},
): FittedExport {
  const known = files.map(withKnownBytes);
  const keys = requests.map(keyOf);
  return cache.get(known, [selection, keys, settings.resultUnit ?? null], () => {
    const distinct = new Map(requests.map((request, i) => [keys[i], request]));
    const fitted = fitDistinct(known, selection, [...distinct.values()], settings);
    const fitsByKey = new Map([...distinct.keys()].map((key, i) => [key, fitted.fits[i]]));
    return { ...fitted, fits: keys.flatMap((key) => fitsByKey.get(key) ?? []) };
  });
}

/** One history, from the parts of an export to its fits and their draws. Throws a DataError where it cannot be read. */
export function fitFiles(files: readonly DataFile[], options: FitOptions = {}): DataFit {
  const { resultUnit, family, component, testers } = options;
  const { fits, warnings } = fitDistinct(files, options, [{ family, component, testers }], { resultUnit });
  const [fit] = fits;
  if (fit instanceof DataError) throw fit;
  // One fit alone is no model, and is not meant to take every bug.
  const dataWarnings = [
    ...warnings.filter(({ code }) => code !== 'unclaimed-bugs'),
    ...fit.data.dataWarnings,
  ];
  return { ...fit, data: { ...fit.data, dataWarnings } };
}

/** `fitFiles` for one file. With no `family`, it ranks them all, as `best` does. */
export function fitData(path: string, bytes: Uint8Array, options: FitOptions = {}): DataFit {
  return fitFiles([{ path, bytes }], { ...options, family: options.family ?? 'best' });
}

function fitDistinct(
  files: readonly DataFile[],
  selection: Selection,
  requests: readonly FitRequest[],
  { resultUnit, checkpoint }: Settings,
): FittedExport {
  const { readings, ...found } = readExport(files, selection, requests, resultUnit, checkpoint);
  const histories = readings.flatMap((reading, i) =>
    isReading(reading) ? toFit(reading, requests[i], resultUnit ?? requests[i].unit ?? selection.unit) : [],
  );
  const fitted = fitHistories(histories, checkpoint);
  let next = 0;
  const fits = readings.map((reading) => {
    if (!isReading(reading)) return reading;
    const { layout, description, days, rows, warnings: dataWarnings, ownUnit } = reading;
    const { fitting, draws } = fitted[next++];
    // A copy of `fitting` would work out its lazy fields.
    const data = Object.assign(fitting, {
      path: files[0].path,
      layout,
      description,
      ...(days && { days }),
      rows,
      dataWarnings,
    });
    return { data, draws, ownUnit };
  });
  return { ...found, fits };
}

function toFit(reading: Reading, { family }: FitRequest, unit: TimeUnit | undefined): HistoryRequest {
  const { span, days } = reading;
  const history = inUnit(reading.history, unit);
  const dayLength = span && days?.isClock ? (history.end * DAY) / (span.to - span.from) : undefined;
  return { history, family, dayLength };
}

function inUnit(history: History, unit: TimeUnit | undefined): History {
  const from = history.unit;
  return from && unit
    ? { ...withTimes(history, (time) => convert(time, 'time', from, unit)), unit }
    : history;
}

/** The order of a request's arguments makes no difference, nor do those that are left undefined. */
function keyOf(request: FitRequest): string {
  const given = Object.entries(request).filter(([, value]) => value !== undefined && value !== false);
  return JSON.stringify(given.sort());
}
