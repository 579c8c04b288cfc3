/** Opens an export under a selection: all the work that its fits have in common. */
import { choiceError, DataError } from '../data-error.js';
import type { DataWarning } from '../findings.js';
import {
  DATE_ORDERS,
  LAYOUTS,
  type DataFile,
  type DateOrder,
  type Layout,
  type Selection,
} from '../selection.js';
import { folded, quoted } from '../words.js';
import type { Tally } from './account.js';
import { tableOf } from './columns.js';
import { filterRows, type Filtered } from './filters.js';
import { joinFiles, type Joined } from './join.js';
import { detectLayout, mainColumn } from './layouts/detect.js';
import { mergeRepeats } from './layouts/repeats.js';
import { withRolesSettled } from './layouts/roles.js';
import { effortNeedsCounts, type Series } from './layouts/series.js';
import { readTracker, type Tracker } from './layouts/tracker.js';
import { hasRole, withRows, type Table } from './table.js';

export type Export = Opened & ({ readonly layout: 'tracker'; readonly tracker: Tracker } | Series);

interface Opened extends Omit<Filtered, 'warnings'> {
  readonly joined: Joined;
  /** Without the rows in `tally`. */
  readonly table: Table;
  readonly tally: Tally;
  readonly dates?: DateOrder;
  /** On the values under `only` and `except` that no row has. */
  readonly unmatched: readonly DataWarning[];
  /** On what was guessed in opening it. */
  readonly warnings: readonly DataWarning[];
}

interface Parsed {
  readonly joined: Joined;
  readonly table: Table;
}

/** The last table that was made of each first file. An edit to a filter or a date parses nothing anew. */
const parsed = new WeakMap<
  Uint8Array,
  { readonly key: string; readonly files: readonly DataFile[]; readonly result: Parsed }
>();

export function parseExport(files: readonly DataFile[], { sheet, columns = {} }: Selection): Parsed {
  if (files.length === 0) throw new DataError('No file is named.');
  const key = JSON.stringify([sheet, columns, files.length > 1 && files.map(({ path }) => path)]);
  const known = parsed.get(files[0].bytes);
  if (known?.key === key && known.files.every(({ bytes }, i) => bytes === files[i].bytes))
    return known.result;
  const named = Object.values(columns).flatMap((name: string | undefined) => (name ? folded(name) : []));
  const joined = joinFiles(files, sheet, new Set(named));
  const result = { joined, table: withRolesSettled(tableOf(joined, columns)) };
  parsed.set(files[0].bytes, { key, files, result });
  return result;
}

/** Throws a DataError where it cannot be read. `since` and `until` play no part yet. */
export function openExport(files: readonly DataFile[], selection: Selection): Export {
  const { joined, table: whole } = parseExport(files, selection);
  const unmerged = filterRows(whole, selection);
  const named = choiceOf('layout', LAYOUTS, selection.layout);
  const layout: Layout = named ?? detectLayout(keptOrAll(whole, unmerged));
  const dates = choiceOf('dates', DATE_ORDERS, selection.dates);
  const chosen = mainColumn(whole, layout);

  const { table, repeats, warnings } = mergeRepeats(
    chosen.table,
    layout === 'tracker' ? chosen.main : undefined,
  );
  const main = table.columns[chosen.table.columns.indexOf(chosen.main)];
  const { warnings: unmatched, ...filtered } = repeats > 0 ? filterRows(table, selection) : unmerged;
  const tally = { 'not-data': joined.notData, 'repeated-key': repeats };
  const opened = {
    ...filtered,
    joined,
    table,
    tally,
    dates,
    unmatched,
    warnings: [...joined.warnings, ...warnings],
  };
  if (layout !== 'tracker') return { ...opened, layout, main, isDetected: !named };
  if (hasRole(table, 'effort')) throw effortNeedsCounts();
  const tracker = readTracker(table, main, filtered.reasons, selection, dates);
  return { ...opened, layout, tracker, warnings: [...opened.warnings, ...tracker.warnings] };
}

/** Rows that are left out have no say in what the others are. */
function keptOrAll(table: Table, { reasons }: Filtered): Table {
  return reasons.includes(undefined) ? withRows(table, (row) => !reasons[row]) : table;
}

/** The key that a user's spelling means, in any letter case and with or without hyphens. */
function choiceOf<Key extends string>(
  option: 'layout' | 'dates',
  table: Readonly<Record<Key, string>>,
  spelling: string | undefined,
): Key | undefined {
  if (spelling === undefined) return undefined;
  const keys = Object.keys(table) as Key[];
  const key = keys.find((key) => key.toLowerCase() === spelling.toLowerCase().replace(/[-_ ]/g, ''));
  if (!key) throw choiceError(`${quoted(spelling)} is no choice for ${option}.`, option, keys);
  return key;
}
