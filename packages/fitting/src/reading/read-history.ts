import { counted, formatNumber, formatTime, type TimeUnit } from '@rat/core';
import { sum } from '../arithmetic.js';
import { DataError } from '../data-error.js';
import { type DataWarning, type ObservedDays, type RowAccount } from '../findings.js';
import { failuresIn, withTimes, type History } from '../history.js';
import type { DataFile, FitRequest, Layout, ReadOptions } from '../selection.js';
import { quoted } from '../words.js';
import { accountOf } from './account.js';
import { DAY, formatMoment } from './calendar.js';
import { isCutShort, MAY_BE_CUT } from './checks/export-checks.js';
import { openExport, type Export } from './export.js';
import { takeRows, type Claim } from './layouts/components.js';
import type { Observed } from './layouts/interpretation.js';
import { readSeries } from './layouts/series.js';
import { countBugs } from './layouts/tracker.js';
import { hasRole } from './table.js';
import { isDate, type Bounds } from './window.js';

export interface Reading {
  readonly history: History;
  readonly layout: Layout;
  /** How the file was read, in whole sentences. */
  readonly description: string;
  readonly days?: ObservedDays;
  /** Present where the data has dates: the moments between which it was observed. */
  readonly span?: { readonly from: number; readonly to: number };
  readonly rows: RowAccount;
  /** Null where neither the file nor an option says what its times are in. */
  readonly ownUnit: TimeUnit | null;
  /** On this history alone. */
  readonly warnings: readonly DataWarning[];
}

export interface HistoryRequest extends Bounds, Pick<FitRequest, 'testers'> {
  readonly claim: Claim;
  /** For times of which neither the file nor `unit` gives the unit. */
  readonly defaultUnit?: TimeUnit | null;
}

/** More than this is a slip, such as hours given in place of people. */
const MOST_TESTERS = 1e6;

/** Throws a DataError where the file cannot be read. The bytes must not change afterwards. */
export function readHistory(
  source: Uint8Array | readonly DataFile[],
  options: ReadOptions = {},
  defaultUnit: TimeUnit | null = null,
): Reading {
  const claim = { names: namesIn(options.component) };
  return historyOf(openExport(filesOf(source), options), {
    ...options,
    untilFrom: options.since,
    claim,
    defaultUnit,
  });
}

export function filesOf(source: Uint8Array | readonly DataFile[]): readonly DataFile[] {
  return 'byteLength' in source ? [{ path: '', bytes: source }] : source;
}

export function namesIn(component: FitRequest['component']): readonly string[] | undefined {
  return typeof component === 'string' ? [component] : component;
}

export function historyOf(data: Export, request: HistoryRequest): Reading {
  const { claim, testers = 1 } = request;
  checkTesters(data, request.testers);
  const reasons = data.layout === 'tracker' ? data.tracker.reasons : data.reasons;
  if (!reasons.includes(undefined)) checkHasTime(data, request);
  const taken = takeRows(data.table, claim, (row) => !reasons[row]);
  const observed =
    data.layout === 'tracker'
      ? countBugs(data.tracker, taken, request, data.dates)
      : readSeries(
          data,
          claim.names || claim.isUnclaimed ? taken : undefined,
          request,
          request.defaultUnit ?? null,
        );
  if (observed.history.end === 0) throw new DataError('The data covers no time: its observation ends at 0.');

  const rows = accountOf(sum(data.joined.rowsByFile), observed.keptRows, data.tally, ...observed.tallies);
  const { calendar, days = 0 } = observed;
  const span = calendar && { from: calendar.origin, to: calendar.origin + Math.round(days * DAY) };
  const isClock = !!span && span.from % DAY === 0 && span.to % DAY === 0 && !hasRole(data.table, 'effort');
  return {
    history: testers === 1 ? observed.history : withTimes(observed.history, (time) => time * testers),
    layout: data.layout,
    description: describe(data, observed, span, testers),
    ...(span && {
      span,
      days: { from: Math.floor(span.from / DAY), to: Math.ceil(span.to / DAY) - 1, isClock },
    }),
    rows,
    ownUnit: observed.ownUnit,
    warnings: [...taken.warnings, ...observed.warnings],
  };
}

function checkTesters({ table }: Export, testers: number | undefined): void {
  if (testers === undefined) return;
  const advice = { place: { option: 'testers' } } as const;
  if (!(testers >= 1 / MOST_TESTERS && testers <= MOST_TESTERS))
    throw new DataError('The number of testers must be above 0, and at most a million.', undefined, advice);
  if (hasRole(table, 'effort'))
    throw new DataError(
      'Effort already counts the hours of all testers. Leave testers out.',
      undefined,
      advice,
    );
}

/** With no row kept, only `since` and `until` can say how long nothing was found. */
function checkHasTime(data: Export, { since, until }: Bounds): void {
  if (until !== undefined && (data.layout === 'tracker' ? isDate(since) : since !== undefined)) return;
  const cause = data.unmatched.find(({ place }) => place?.option === 'only');
  const message = 'No row is kept, so the data covers no time.';
  throw new DataError(
    cause ? `${cause.message} ${message}` : `${message} Keep more rows, or give since and until.`,
    undefined,
    cause,
  );
}

function describe(data: Export, observed: Observed, span: Reading['span'], testers: number): string {
  const { sheet, notes } = data.joined;
  const source = sheet === undefined ? '' : `sheet ${quoted(sheet)} `;
  return [
    `Read ${source}as ${observed.how}: ${extentOf(observed, span)}.`,
    ...notes,
    ...observed.notes,
    ...(isCutShort(data) ? [MAY_BE_CUT] : []),
    ...(testers === 1
      ? []
      : [
          `With ${formatNumber(testers)} testers, that is ${lengthOf(observed.history, testers)} of testing.`,
        ]),
  ].join(' ');
}

function extentOf({ history, calendar }: Observed, span: Reading['span']): string {
  const extent = `${counted(failuresIn(history), 'failure')} in ${lengthOf(history)}`;
  if (!span) return extent;
  const isWholeDays = span.from % DAY === 0 && span.to % DAY === 0;
  const order = calendar?.order ? ` (dates have the ${calendar.order.replace('First', '')} first)` : '';
  return `${extent}, from ${formatMoment(span.from)} to ${formatMoment(isWholeDays ? span.to - DAY : span.to)}${order}`;
}

function lengthOf({ end, unit }: History, factor = 1): string {
  return `${unit ? '' : 'a time of '}${formatTime(factor * end, unit, 6)}`;
}
