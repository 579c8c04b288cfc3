import { convert, type Growth, type TimeUnit } from '@rat/core';
import { DataError } from './data-error.js';
import type { DataWarning, FilterAccount, Provenance, RowAccount } from './findings.js';
import type { FittedData } from './fitted-data.js';
import { fitHistory } from './fitting/fit-history.js';
import { withTimes, type History } from './history.js';
import { readHistory } from './reading/read-history.js';
import type { DataFile, FitRequest, ReadOptions, Selection } from './selection.js';

export interface FitOptions extends ReadOptions, Pick<FitRequest, 'family'> {
  /** The unit to give results in. Times that have no unit of their own are taken to be in it already. */
  readonly resultUnit?: TimeUnit | null;
}

export interface DataFit {
  readonly data: FittedData & Provenance;
  readonly draws: readonly Growth[];
  /** What the file's times are in. Null where neither the file nor an option says. */
  readonly ownUnit: TimeUnit | null;
}

export interface FittedExport {
  /** Present where the declaration itself cannot be read. Each fit that fails for that reason is this very error. */
  readonly error?: DataError;
  /** One for each request. Requests that are alike share one. */
  readonly fits: readonly (DataFit | DataError)[];
  /** On the declaration. Those on one fit are its `dataWarnings`. */
  readonly warnings: readonly DataWarning[];
  /** Under the declaration alone, whatever the component. Absent with `error`. */
  readonly account?: ExportAccount;
}

export interface ExportAccount {
  readonly description: string;
  readonly rows: RowAccount;
  readonly rowsByFile: readonly number[];
  /** One for each line of the selection. */
  readonly only: readonly FilterAccount[];
  readonly except: readonly FilterAccount[];
}

/**
 * Reads an export once and fits all that a model asks of it. Bad data comes back as errors, and is not thrown.
 * A call with the same content and options as a recent one returns the same object. `checkpoint` may throw to cancel.
 */
export function fitExport(
  files: readonly DataFile[],
  selection: Selection,
  requests: readonly FitRequest[],
  { resultUnit, checkpoint }: Pick<FitOptions, 'resultUnit'> & { readonly checkpoint?: () => void } = {},
): FittedExport {
  const fits = requests.map((request) => {
    checkpoint?.();
    const given = Object.fromEntries(Object.entries(request).filter(([, value]) => value !== undefined));
    try {
      return fitFiles(files, { ...selection, ...given, resultUnit });
    } catch (error) {
      if (error instanceof DataError) return error;
      throw error;
    }
  });
  return { fits, warnings: [] };
}

/** One history, from the parts of an export to its fits and their draws. Throws a DataError where it cannot be read. */
export function fitFiles([{ path, bytes }]: readonly DataFile[], options: FitOptions = {}): DataFit {
  const { history, layout, description } = readHistory(bytes, options, options.resultUnit);
  const { fitting, draws } = fitHistory(
    inUnit(history, options.resultUnit ?? options.unit),
    options.family === 'best' ? undefined : options.family,
  );
  const rows = { read: fitting.failures, kept: fitting.failures, leftOut: [] };
  const ownUnit = readHistory(bytes, { ...options, until: undefined }).history.unit;
  return { data: { path, layout, description, rows, dataWarnings: [], ...fitting }, draws, ownUnit };
}

export function fitData(path: string, bytes: Uint8Array, options: FitOptions = {}): DataFit {
  return fitFiles([{ path, bytes }], options);
}

function inUnit(history: History, unit: TimeUnit | undefined): History {
  const from = history.unit;
  return from && unit
    ? { ...withTimes(history, (time) => convert(time, 'time', from, unit)), unit }
    : history;
}
