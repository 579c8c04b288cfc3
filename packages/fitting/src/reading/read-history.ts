import { counted, formatTime, type TimeUnit } from '@rat/core';
import { DataError } from '../data-error.js';
import { endedAt, failuresIn, type History } from '../history.js';
import { quoted } from '../words.js';
import { DAY, formatMoment } from './calendar.js';
import { readGrid } from './formats/read-grid.js';
import { findBugs } from './layouts/bugs.js';
import { countComponents, type ComponentCount } from './layouts/components.js';
import { chooseLayout, interpret } from './layouts/interpret.js';
import type { Interpretation } from './layouts/interpretation.js';
import { withRolesSettled } from './layouts/roles.js';
import { choiceOf, DATE_ORDERS, type Layout, type ReadOptions } from './options.js';
import { tableOf, type Table } from './table.js';
import { resolveUntil } from './until.js';

interface Reading {
  readonly history: History;
  readonly layout: Layout;
  /** How the file was read, in whole sentences. */
  readonly description: string;
}

/** One export often serves many components, and is parsed once for all of them. */
const tables = new WeakMap<Uint8Array, { readonly sheet?: string; readonly table: Table }>();

/**
 * Throws a DataError where the file cannot be read. `defaultUnit` is for times of which neither the file nor
 * the options give the unit. The bytes must not change afterwards.
 */
export function readHistory(
  bytes: Uint8Array,
  options: ReadOptions = {},
  defaultUnit: TimeUnit | null = null,
): Reading {
  const table = readTable(bytes, options.sheet);
  const { layout, ...read } = interpret(table, options);
  const { calendar } = read;
  const unit = (calendar || read.isUnitCertain ? null : options.unit) ?? read.history.unit ?? defaultUnit;
  const notes = [...table.notes, ...(read.notes ?? [])];
  if (read.history.unit && unit !== read.history.unit)
    notes.push(`The header says ${read.history.unit}s, but unit overrules it.`);

  let history: History = { ...read.history, unit };
  if (options.until !== undefined) {
    const order = choiceOf('dates', DATE_ORDERS, options.dates);
    const end = resolveUntil(options.until, { unit, bareUnit: options.unit ?? unit, calendar, order });
    history = endedAt(history, end);
    const later = failuresIn(read.history) - failuresIn(history);
    if (later > 0) notes.push(`Left out as after until: ${counted(later, 'failure')}.`);
    if (history.end < end * (1 - 1e-9)) notes.push('The interval that until cuts in two is left out.');
  }
  if (history.end === 0) throw new DataError('The data covers no time: its observation ends at 0.');
  const source = table.sheet === undefined ? '' : `sheet ${quoted(table.sheet)} `;
  const summary = `Read ${source}as ${read.how}: ${extentOf(history, calendar)}.`;
  return { history, layout, description: [summary, ...notes].join(' ') };
}

/** The components of a tracker export with their bugs, most first. Empty where it names none. */
export function listComponents(bytes: Uint8Array, options: ReadOptions = {}): ComponentCount[] {
  const { layout, table } = chooseLayout(readTable(bytes, options.sheet), options);
  if (layout !== 'tracker')
    throw new DataError(
      'This is not a tracker export: it has no column with the date on which each bug was created.',
    );
  return countComponents(table, findBugs(table).isBug);
}

function readTable(bytes: Uint8Array, sheet: string | undefined): Table {
  const known = tables.get(bytes);
  if (known && known.sheet === sheet) return known.table;
  const table = withRolesSettled(tableOf(readGrid(bytes, sheet)));
  tables.set(bytes, { sheet, table });
  return table;
}

function extentOf(history: History, calendar: Interpretation['calendar']): string {
  const length = history.unit
    ? formatTime(history.end, history.unit, 6)
    : `a time of ${formatTime(history.end, null, 6)}`;
  const extent = `${counted(failuresIn(history), 'failure')} in ${length}`;
  if (!calendar) return extent;
  const end = calendar.origin + Math.round(history.end * DAY);
  const isWholeDays = calendar.origin % DAY === 0 && end % DAY === 0;
  const order = calendar.order ? ` (dates have the ${calendar.order.replace('First', '')} first)` : '';
  return `${extent}, from ${formatMoment(calendar.origin)} to ${formatMoment(isWholeDays ? end - DAY : end)}${order}`;
}
