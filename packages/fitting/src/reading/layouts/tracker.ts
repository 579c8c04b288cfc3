import { counted } from '@rat/core';
import { sum } from '../../arithmetic.js';
import { DataError } from '../../data-error.js';
import type { DataWarning, LeftOutReason } from '../../findings.js';
import type { DateOrder, Selection } from '../../selection.js';
import { quoted } from '../../words.js';
import { tallyOf, type Tally } from '../account.js';
import { DAY, HOUR, MINUTE } from '../calendar.js';
import { readDates } from '../dates.js';
import { readCounts } from '../numbers.js';
import { withRows, type Column, type Table } from '../table.js';
import { isPast, noTimeAfter, observe, windowOf, type Bounds, type Clock } from '../window.js';
import { classifyRows, notesOn, type Classification } from './bugs.js';
import type { Taken } from './components.js';
import { notesOnCut, type Observed } from './interpretation.js';

/** A tracker's rows, read once for all its components. */
export interface Tracker {
  readonly created: string;
  /** When each row was created. NaN only for rows that are left out. */
  readonly moments: readonly number[];
  readonly classes: readonly Classification[];
  /** Why each row is left out, whatever the component and the dates. */
  readonly reasons: readonly (LeftOutReason | undefined)[];
  /** The indexes of the others. */
  readonly keptRows: readonly number[];
  /** A dated log of runs marks those that failed. The others still show that testing went on. */
  readonly isFailureFree: readonly boolean[];
  readonly tally: Tally;
  /** Of the rows that are kept. Absent where none is. */
  readonly span?: { readonly first: number; readonly last: number; readonly hasClock: boolean };
  readonly order?: DateOrder;
  readonly notes: readonly string[];
  readonly warnings: readonly DataWarning[];
}

const GRAINS = [
  { name: 'day', length: DAY },
  { name: 'hour', length: HOUR },
  { name: 'minute', length: MINUTE },
];

/** Over a shorter span than this many of a grain, the next finer one is used. */
const FEWEST_INTERVALS = 10;

export function readTracker(
  table: Table,
  created: Column,
  filtered: Tracker['reasons'],
  selection: Selection,
  dates: DateOrder | undefined,
): Tracker {
  const { moments, order, warnings } = datesOfKept(table, created, (row) => !filtered[row], dates);
  const classes = classifyRows(table, selection);
  const reasons = filtered.map((reason, row) => reason ?? (classes[row].isBug ? undefined : 'not-a-bug'));
  const keptRows = [...reasons.keys()].filter((row) => !reasons[row]);
  const kept = keptRows.map((row) => moments[row]);
  const span = kept.length > 0 && {
    first: kept.reduce((a, b) => Math.min(a, b)),
    last: kept.reduce((a, b) => Math.max(a, b)),
    hasClock: kept.some((moment) => moment % DAY !== 0),
  };
  const failed = table.columns.find(
    ({ role, name, isNamed }) => role === 'indicator' && (!!isNamed || /fail|indicator/i.test(name)),
  );
  const isFailureFree = failed
    ? readCounts(table, failed).map((flag) => flag === 0)
    : moments.map(() => false);
  const passed = isFailureFree.filter((isFree, row) => isFree && !reasons[row]).length;
  const notes = notesOn(classes.filter((_, row) => !filtered[row]));
  if (failed && passed > 0)
    notes.push(`Left out as failure-free by ${quoted(failed.name)}: ${counted(passed, 'row')}.`);
  const tally = tallyOf(reasons);
  return {
    created: created.name,
    moments,
    classes,
    reasons,
    keptRows,
    isFailureFree,
    tally,
    span: span || undefined,
    order,
    notes,
    warnings,
  };
}

/** All rows help to tell day from month, but a bad date in a row that is left out does no harm. */
function datesOfKept(
  table: Table,
  created: Column,
  isKept: (row: number) => boolean,
  given: DateOrder | undefined,
): ReturnType<typeof readDates> {
  try {
    return readDates(table, created, given);
  } catch (error) {
    const kept = withRows(table, isKept);
    if (!(error instanceof DataError) || kept === table || kept.rows.length === 0) throw error;
    const read = readDates(kept, kept.columns[table.columns.indexOf(created)], given);
    let next = 0;
    return { ...read, moments: table.rows.map((_, row) => (isKept(row) ? read.moments[next++] : NaN)) };
  }
}

/**
 * Bugs are counted per day, because the hour at which one was filed says more about the working day than about
 * the software. Every component is observed for as long as all the kept rows, so one that has gone quiet shows it.
 */
export function countBugs(
  tracker: Tracker,
  taken: Taken,
  bounds: Bounds,
  order: DateOrder | undefined,
): Observed {
  const { origin, last, grain, end } = frameOf(tracker, bounds, order);
  const firstInterval = Math.floor(origin / grain.length);
  const size = Math.floor(last / grain.length) - firstInterval + 1;
  const [counts, others, free] = [0, 1, 2].map(() => new Array<number>(size).fill(0));
  let earlier = 0;
  const { moments, keptRows, isFailureFree } = tracker;
  for (const row of keptRows) {
    const tally = isFailureFree[row] ? free : taken.includes(row) ? counts : others;
    if (moments[row] < origin) earlier++;
    else tally[Math.floor(moments[row] / grain.length) - firstInterval]++;
  }
  const ends = counts.map((_, i) => ((firstInterval + i + 1) * grain.length - origin) / DAY);
  const { history } = observe({ kind: 'counts', unit: 'day', end: ends[size - 1], ends, counts }, { end });

  const observed = ends.filter((time) => !isPast(time, history.end)).length;
  return {
    history,
    how: `a tracker export with one bug per row, counted per ${grain.name} by ${quoted(tracker.created)}${taken.how}`,
    calendar: { origin, order: tracker.order },
    days: history.end,
    ownUnit: 'day',
    keptRows: sum(history.kind === 'counts' ? history.counts : []),
    tallies: [
      tracker.tally,
      {
        'before-since': earlier,
        'after-until': sum([counts, others, free].map((rows) => sum(rows.slice(observed)))),
        'failure-free': sum(free.slice(0, observed)),
        'other-component': sum(others.slice(0, observed)),
      },
    ],
    notes: [...tracker.notes, ...notesOnCut(history.end, end)],
    warnings: [],
  };
}

interface Frame {
  /** The moments at which observation starts, and of the last bug after that. */
  readonly origin: number;
  readonly last: number;
  readonly grain: (typeof GRAINS)[number];
  /** In days from the origin. Present with `until`. */
  readonly end?: number;
}

function frameOf(
  { span, moments, order: own }: Tracker,
  bounds: Bounds,
  order: DateOrder | undefined,
): Frame {
  const { first = moments[0], last = -Infinity, hasClock = false } = span ?? {};
  const grainFor = (length: number): Frame['grain'] =>
    hasClock ? (GRAINS.find((grain) => length >= FEWEST_INTERVALS * grain.length) ?? GRAINS[2]) : GRAINS[0];
  const grain = grainFor(last - first);
  const fileStart = Math.floor(first / grain.length) * grain.length;
  const clock: Clock = {
    unit: 'day',
    bareUnit: bounds.unit ?? 'day',
    calendar: { origin: fileStart, order: own },
    order,
  };
  const { start = 0, end } = windowOf(bounds, clock);
  const origin = fileStart + Math.round(start * DAY);
  const length = end === undefined ? undefined : (Math.round(end * DAY) - Math.round(start * DAY)) / DAY;
  if (last >= origin)
    return { origin, last, grain: start < 0 ? grainFor(last - origin) : grain, end: length };
  if (length === undefined) throw noTimeAfter(bounds.since ?? 0, (last - fileStart) / DAY, clock);
  return { origin, last: origin, grain: GRAINS[0], end: length };
}
