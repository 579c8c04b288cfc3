import { counted } from '@rat/core';
import { quoted } from '../../words.js';
import { DAY, HOUR, MINUTE } from '../calendar.js';
import { readDates } from '../dates.js';
import { readCounts } from '../numbers.js';
import type { DateOrder } from '../options.js';
import type { Column, Table } from '../table.js';
import { findBugs } from './bugs.js';
import { filterByComponent } from './components.js';
import type { Interpretation } from './interpretation.js';

const GRAINS = [
  { name: 'day', length: DAY },
  { name: 'hour', length: HOUR },
  { name: 'minute', length: MINUTE },
];

/** Over a shorter span than this many of a grain, the next finer one is used. */
const FEWEST_INTERVALS = 10;

/** Jira's search stops here unless it is set otherwise, and the export does not say that it did. */
const JIRA_ROW_LIMIT = 1000;
const MAY_BE_CUT =
  'There are exactly 1,000 rows, where Jira cuts an export short: check that none is missing.';

/**
 * Bugs are counted per day, because the hour at which one was filed says more about the working day than about
 * the software. Every component is observed for as long as the whole export, so one that has gone quiet shows it.
 */
export function readTracker(
  whole: Table,
  created: Column,
  component?: string,
  dates?: DateOrder,
): Interpretation {
  const { moments: all, order } = readDates(whole, created, dates);
  const { isBug, notes } = findBugs(whole);
  const selection = filterByComponent(whole, component);
  const failed = findFailed(whole);
  const moments = all.filter((_, i) => isBug[i]);
  const first = moments.reduce((a, b) => Math.min(a, b));
  const last = moments.reduce((a, b) => Math.max(a, b));
  const hasClock = moments.some((moment) => moment % DAY !== 0);
  const grain = hasClock
    ? (GRAINS.find(({ length }) => last - first >= FEWEST_INTERVALS * length) ?? GRAINS[2])
    : GRAINS[0];

  const origin = Math.floor(first / grain.length) * grain.length;
  const intervalOf = (moment: number): number => Math.floor((moment - origin) / grain.length);
  const counts = new Array<number>(intervalOf(last) + 1).fill(0);
  all.forEach((moment, i) => {
    if (isBug[i] && failed.includes(i) && selection.includes(i)) counts[intervalOf(moment)]++;
  });
  const ends = counts.map((_, i) => ((i + 1) * grain.length) / DAY);
  return {
    history: { kind: 'counts', unit: 'day', end: ends[ends.length - 1], ends, counts },
    how: `a tracker export with one bug per row, counted per ${grain.name} by ${quoted(created.name)}${selection.how}`,
    notes: [...notes, ...failed.notes, ...(all.length === JIRA_ROW_LIMIT ? [MAY_BE_CUT] : [])],
    calendar: { origin, order },
  };
}

/** A dated log of runs marks those that failed. The others still show that testing went on. */
function findFailed(table: Table): {
  readonly includes: (row: number) => boolean;
  readonly notes: readonly string[];
} {
  const column = table.columns.find(({ role, name }) => role === 'indicator' && /fail|indicator/i.test(name));
  const flags = column ? readCounts(table, column) : [];
  const passed = flags.filter((flag) => flag === 0).length;
  return {
    includes: (row) => flags[row] !== 0,
    notes:
      column && passed > 0
        ? [`Left out as failure-free by ${quoted(column.name)}: ${counted(passed, 'row')}.`]
        : [],
  };
}
