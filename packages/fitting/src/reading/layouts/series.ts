/** Reads a table of failures or of counts: any layout but a tracker's. */
import { counted, type TimeUnit } from '@rat/core';
import { runningSums } from '../../arithmetic.js';
import { DataError } from '../../data-error.js';
import type { LeftOutReason } from '../../findings.js';
import { failuresIn } from '../../history.js';
import type { DateOrder, Layout } from '../../selection.js';
import { quoted } from '../../words.js';
import { tallyOf } from '../account.js';
import { DAY } from '../calendar.js';
import { valuesOf } from '../cell-values.js';
import type { Row } from '../grid.js';
import { readTimes } from '../numbers.js';
import { cellError, columnOf, hasRole, withRows, type Column, type Table } from '../table.js';
import { isDate, isPast, noTimeAfter, observe, windowOf, type Bounds, type Clock } from '../window.js';
import type { Taken } from './components.js';
import { readCumulativeCounts, readIntervalCounts } from './counts.js';
import { readFailureTimes, readGaps } from './failure-log.js';
import { notesOnCut, type Interpretation, type Observed } from './interpretation.js';
import { inOrderOfTime, oldestFirst } from './intervals.js';
import { checkOneSeries, isSharedLog, neverFalls } from './several-components.js';

export interface Series {
  readonly table: Table;
  readonly layout: Exclude<Layout, 'tracker'>;
  /** The column that the layout reads. */
  readonly main: Column;
  /** False where the user named the layout, and so settled what is in doubt. */
  readonly isDetected: boolean;
  readonly dates?: DateOrder;
  /** Why each row is left out, whatever the component and the dates. */
  readonly reasons: readonly (LeftOutReason | undefined)[];
}

/** Why rows are left out. Rows are the keys, as they keep their identity when a table is filtered or sorted. */
type Reasons = Map<Row, LeftOutReason>;

/** `taken` is absent where all components are read together. */
export function readSeries(
  series: Series,
  taken: Taken | undefined,
  bounds: Bounds,
  defaultUnit: TimeUnit | null,
): Observed {
  const reasons: Reasons = new Map();
  const others = new Set<Row>();
  for (const [i, row] of series.table.rows.entries()) {
    const reason = series.reasons[i];
    if (reason) reasons.set(row, reason);
    else if (taken && !taken.includes(i)) others.add(row);
  }
  const { table, notes } = rowsToRead(series, reasons, others, !!taken);
  const clocked = isDate(bounds.since) || isDate(bounds.until) ? onCalendar(table, series.layout) : table;
  const read = interpret(
    series,
    clocked,
    (row) => !reasons.has(table.rows[row]) && !others.has(table.rows[row]),
  );

  const effort = columnOf(table, 'effort');
  const observed = effort
    ? observeEffort(series, table, effort, read, bounds, reasons)
    : observeRows(series, table, read, bounds, reasons, defaultUnit);
  const fates = series.table.rows.map(
    (row) => reasons.get(row) ?? (others.has(row) ? 'other-component' : undefined),
  );
  return {
    ...observed,
    how: observed.how + (taken?.how ?? (hasRole(table, 'component') ? ', all components together' : '')),
    keptRows: table.rows.filter((row) => !reasons.has(row) && !others.has(row)).length,
    tallies: [tallyOf(fates)],
    notes: [...(read.notes ?? []), ...notes, ...observed.notes],
    warnings: read.warnings ?? [],
  };
}

/** The rows that give the clock, in its order. Some may be left out, and then stand for time without a failure. */
function rowsToRead(
  series: Series,
  reasons: Reasons,
  others: ReadonlySet<Row>,
  isPart: boolean,
): { table: Table; notes: string[] } {
  const { layout, dates } = series;
  const kept = keptRows(series, reasons);
  const isLog = layout === 'gaps' || layout === 'times';
  const isOwn = (i: number): boolean => !others.has(kept.rows[i]);
  if (isLog && others.size > 0 && isSharedLog(kept, mainOf(series, kept), layout))
    return {
      table: kept,
      notes: ['The components share one clock, so the other rows count as time without a failure.'],
    };

  // A component with no rows of its own has had no failures for as long as the others were observed.
  const own = kept.rows.some((_, i) => isOwn(i)) ? withRows(kept, isOwn) : kept;
  const values = valuesOf(kept, 'component');
  const unnamed = values?.groupOf.filter(
    (group, i) => values.groups[group].names.length === 0 && !isOwn(i),
  ).length;
  const notes = unnamed ? [`Left out as naming no component: ${counted(unnamed, 'row')}.`] : [];
  if (isLog) return { table: own, notes };
  if (layout === 'cumulativeCounts') checkOneSeries(own, series.main);
  const isSum = isPart && layout === 'counts' && new Set(valuesOf(own, 'component')?.groupOf).size > 1;
  return { table: isSum ? inOrderOfTime(own, dates) : oldestFirst(own, dates), notes };
}

/** The gap of a row that is left out is still time, unless the rows that are kept are a log of their own. */
function keptRows({ table, layout }: Series, reasons: Reasons): Table {
  const isKept = (i: number): boolean => !reasons.has(table.rows[i]);
  const [first, last] = [
    table.rows.findIndex((_, i) => isKept(i)),
    table.rows.findLastIndex((_, i) => isKept(i)),
  ];
  if (first < 0) return table;
  const kept = withRows(table, isKept);
  if (layout !== 'gaps' || kept === table) return kept;
  const times = columnOf(table, 'failureTime');
  const isOneClock = kept.rows.length <= last - first || (!!times && neverFalls(table, times));
  return isOneClock ? withRows(table, (i) => i <= last) : kept;
}

/** Counts that have both numbered periods and dates go by the dates, once a bound is one. */
function onCalendar(table: Table, layout: Layout): Table {
  if (layout === 'gaps' || layout === 'times' || !hasRole(table, 'date', 'created')) return table;
  const isPeriod = ({ role, name }: Column): boolean =>
    role === 'time' && /^(day|week|month|sprint)\b/i.test(name);
  return { ...table, columns: table.columns.filter((column) => !isPeriod(column)) };
}

function mainOf({ main }: Series, table: Table): Column {
  return table.columns.find(({ role, name }) => role === main.role && name === main.name) ?? main;
}

function interpret(series: Series, table: Table, isWanted: (row: number) => boolean): Interpretation {
  const { layout, isDetected, dates } = series;
  const main = mainOf(series, table);
  switch (layout) {
    case 'gaps':
      return readGaps(table, main, isDetected, isWanted);
    case 'times':
      return readFailureTimes(table, main, isDetected, isWanted);
    case 'counts':
      return readIntervalCounts(table, main, { isDetected, dates, isWanted });
    case 'cumulativeCounts':
      return readCumulativeCounts(table, main, { isDetected, dates, isWanted });
  }
}

type Windowed = Omit<Observed, 'keptRows' | 'tallies' | 'warnings'>;

/** Applies `since` and `until`, and adds the rows outside them to `reasons`. */
function observeRows(
  { dates }: Series,
  { rows }: Pick<Table, 'rows'>,
  read: Interpretation,
  bounds: Bounds,
  reasons: Reasons,
  defaultUnit: TimeUnit | null,
): Windowed {
  const { calendar, how } = read;
  const ownUnit = (calendar || read.isUnitCertain ? null : bounds.unit) ?? read.history.unit;
  const unit = ownUnit ?? defaultUnit;
  const clock: Clock = { unit, bareUnit: bounds.unit ?? unit, calendar, order: dates };
  const window = windowOf(bounds, clock);
  const { history, start, end } = observe({ ...read.history, unit }, window);
  if (bounds.since !== undefined && !isPast(end, start)) throw noTimeAfter(bounds.since, end, clock);

  for (const [i, time] of read.rowTimes.entries()) {
    if (reasons.has(rows[i])) continue;
    if (start > 0 && !isPast(time, start)) reasons.set(rows[i], 'before-since');
    else if (isPast(time, end)) reasons.set(rows[i], 'after-until');
  }
  const later = failuresIn(read.history) - failuresIn(observe(read.history, { end: window.end }).history);
  const notes = [
    ...(read.history.unit && unit !== read.history.unit
      ? [`The header says ${read.history.unit}s, but unit overrules it.`]
      : []),
    ...(isPast(start, window.start ?? 0) ? ['The interval that since cuts in two is left out.'] : []),
    ...(later > 0 ? [`Left out as after the end: ${counted(later, 'failure')}.`] : []),
    ...notesOnCut(end, window.end),
  ];
  const dated = calendar && {
    calendar: { ...calendar, origin: calendar.origin + Math.round(start * DAY) },
    days: history.end,
  };
  return { history, how, ownUnit, notes, ...dated };
}

/** Dates as bounds choose rows by the calendar. Then effort is the clock, and times as bounds are on it. */
function observeEffort(
  series: Series,
  table: Table,
  effort: Column,
  read: Interpretation,
  bounds: Bounds,
  reasons: Reasons,
): Windowed {
  const { rowTimes, rowCounts } = read;
  if (!rowCounts) throw effortNeedsCounts();
  const boundsThat = (areDates: boolean): Bounds => ({
    since: isDate(bounds.since) === areDates ? bounds.since : undefined,
    until: isDate(bounds.until) === areDates ? bounds.until : undefined,
  });
  const dated = observeRows(series, table, read, boundsThat(true), reasons, null);
  const isInside = (i: number): boolean =>
    !['before-since', 'after-until'].includes(reasons.get(table.rows[i]) ?? '');
  const spent = runningSums(readTimes(table, effort).map((hours, i) => (isInside(i) ? hours : 0)));
  // The rows of one interval, as of several components, end together.
  for (let i = spent.length - 2; i >= 0; i--) if (rowTimes[i] === rowTimes[i + 1]) spent[i] = spent[i + 1];

  const counts = new Map<number, number>();
  for (const [i, end] of spent.entries()) {
    if (!isInside(i)) continue;
    if (end > 0) counts.set(end, (counts.get(end) ?? 0) + rowCounts[i]);
    else if (rowCounts[i] > 0)
      throw cellError(table, effort, i, 'leaves no time in which its failures were found');
  }
  const ends = [...counts.keys()];
  const onEffort: Interpretation = {
    history: {
      kind: 'counts',
      unit: effort.unit?.name ?? null,
      end: ends.at(-1) ?? 0,
      ends,
      counts: [...counts.values()],
    },
    how: `failure counts, from ${quoted(series.main.name)}, with each interval's effort in ${quoted(effort.name)}`,
    rowTimes: spent,
    isUnitCertain: !!effort.durations,
  };
  const unit = bounds.unit ?? effort.unit?.name ?? 'hour';
  const observed = observeRows(series, table, onEffort, { ...boundsThat(false), unit }, reasons, null);
  return {
    ...observed,
    calendar: dated.calendar,
    days: dated.days,
    notes: [...dated.notes, ...observed.notes],
  };
}

export function effortNeedsCounts(): DataError {
  return new DataError(
    'Effort is the testing in each interval, so it needs a row for each interval, with a count of its failures.',
    undefined,
    { place: { option: 'column', role: 'effort' } },
  );
}
