import type { TimeUnit } from '@rat/core';
import { DataError } from '../data-error.js';
import type { DataWarning, FilterAccount, RowAccount } from '../findings.js';
import type { DataFile, FitRequest, Selection } from '../selection.js';
import { checkExport } from './checks/export-checks.js';
import { checkStart } from './checks/late-start.js';
import { openExport, type Export } from './export.js';
import { historyOf, namesIn, type Reading } from './read-history.js';

export interface ExportReading {
  /** Present where the declaration itself cannot be read. Each fit that fails for that reason is this very error. */
  readonly error?: DataError;
  /** One for each request. */
  readonly readings: readonly (Reading | DataError)[];
  /** On the declaration. Those on one fit are its own. */
  readonly warnings: readonly DataWarning[];
  /** Under the declaration alone, whatever the component. Absent where it cannot be read so. */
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

/** Reads an export once, for all the histories that are asked of it. `checkpoint` may throw to cancel. */
export function readExport(
  files: readonly DataFile[],
  selection: Selection,
  requests: readonly FitRequest[],
  defaultUnit?: TimeUnit | null,
  checkpoint?: () => void,
): ExportReading {
  const opened = new Map<string, Export | DataError>();
  function open({
    sheet = selection.sheet,
    layout = selection.layout,
    dates = selection.dates,
  }: FitRequest): Export | DataError {
    const key = JSON.stringify([sheet, layout, dates]);
    const data = opened.get(key) ?? attempt(() => openExport(files, { ...selection, sheet, layout, dates }));
    opened.set(key, data);
    return data;
  }
  const sheetOf = (request: FitRequest): string | undefined => request.sheet ?? selection.sheet;
  const claimsOn = (sheet: string | undefined): { claimed: string[]; isAllClaimed: boolean } => {
    const claims = requests
      .filter((other) => sheetOf(other) === sheet && !other.unclaimed)
      .map(({ component }) => namesIn(component));
    return { claimed: claims.flatMap((names) => names ?? []), isAllClaimed: claims.includes(undefined) };
  };
  function read(request: FitRequest): Reading | DataError {
    checkpoint?.();
    const data = open(request);
    if (data instanceof DataError) return data;
    const { since = selection.since, until = selection.until, unit = selection.unit, testers } = request;
    const untilFrom = request.until === undefined ? selection.since : since;
    const claim = {
      ...claimsOn(sheetOf(request)),
      names: namesIn(request.component),
      isUnclaimed: request.unclaimed,
      isRestTaken: requests.some((other) => other.unclaimed && sheetOf(other) === sheetOf(request)),
    };
    return attempt(() => historyOf(data, { since, until, untilFrom, unit, testers, claim, defaultUnit }));
  }

  const whole = read({});
  const readings = requests.map(read).map((reading): Reading | DataError => {
    if (!(reading instanceof DataError))
      return { ...reading, warnings: [...reading.warnings, ...checkStart(reading)] };
    return whole instanceof DataError && reading.message === whole.message ? whole : reading;
  });

  const warnings = [...opened.values()].flatMap((data) => {
    const own = requests.filter((request) => open(request) === data);
    const done = own.map((request) => readings[requests.indexOf(request)]).filter(isReading);
    if (data instanceof DataError || (requests.length > 0 ? done.length === 0 : !isReading(whole))) return [];
    const { claimed, isAllClaimed } = claimsOn(sheetOf(own.at(0) ?? {}));
    const mayMissRows =
      own.length > 0 &&
      done.length === own.length &&
      !isAllClaimed &&
      !requests.some(({ unclaimed }) => unclaimed);
    const { since = selection.since } = own.length === 1 ? own[0] : {};
    return checkExport(
      data,
      { ...selection, since },
      spanOf(own.length > 0 ? done : [whole].filter(isReading)),
      mayMissRows ? claimed : undefined,
    );
  });

  const data = open({});
  const result = {
    readings,
    warnings: [...new Map(warnings.map((warning) => [warning.message, warning])).values()],
  };
  if (whole instanceof DataError)
    return requests.length === 0 || readings.includes(whole) ? { ...result, error: whole } : result;
  if (data instanceof DataError) return result;
  const { only, except, joined } = data;
  return {
    ...result,
    account: {
      description: whole.description,
      rows: whole.rows,
      rowsByFile: joined.rowsByFile,
      only,
      except,
    },
  };
}

export function isReading(reading: Reading | DataError): reading is Reading {
  return !(reading instanceof DataError);
}

function spanOf(readings: readonly Reading[]): Reading['span'] {
  const spans = readings.flatMap(({ span }) => span ?? []);
  if (spans.length === 0) return undefined;
  return spans.reduce((a, b) => ({ from: Math.min(a.from, b.from), to: Math.max(a.to, b.to) }));
}

function attempt<T>(work: () => T): T | DataError {
  try {
    return work();
  } catch (error) {
    if (error instanceof DataError) return error;
    throw error;
  }
}
