/** Gives an export's columns their roles: those that the user names, and the others by their headers. */
import { DataError } from '../data-error.js';
import type { DataPlace } from '../findings.js';
import { COLUMN_ROLES, type ColumnRole, type Selection } from '../selection.js';
import { didYouMean, quoted, quotedList } from '../words.js';
import { headingOf, unitIn, type Heading, type Role } from './headers.js';
import type { Joined } from './join.js';
import { checkCells } from './limits.js';
import { nearest } from './nearest.js';
import { cellsAt, NAMED_ROLES, namesOf, placesOf, type Column, type Table } from './table.js';

const CLOCKS: readonly Role[] = ['created', 'date', 'failureTime', 'time', 'gap', 'length'];
const TALLIES: readonly Role[] = ['count', 'cumulative'];

/** Ahead of every column that has its role by its name. */
const NAMED_RANK = -1;

type Placed = Omit<Column, 'cells'> & { readonly place: number };

export function tableOf(joined: Joined, roles: Selection['columns'] = {}): Table {
  const { header, rows, units, delimiter, sheet } = joined;
  const named = namedColumns(joined, roles);
  const detected = namesOf(joined).flatMap((name, place) => {
    const heading = headingOf(name);
    return heading && !named.some((column) => displaces(column, heading, place))
      ? { ...heading, name, place }
      : [];
  });
  const known = [...named, ...detected];
  checkCells(known.length * rows.length);
  const columns = known.map((column) => ({
    ...column,
    unit: column.unit ?? unitOf(units?.cells[column.place] ?? ''),
    cells: cellsAt(rows, column.place),
  }));
  return { header, rows, delimiter, sheet, columns: columns.sort((a, b) => a.rank - b.rank) };
}

/** Where the columns of a name that the user gave stand. Throws where there are none. */
export function findColumns(table: Pick<Table, 'header'>, name: string, place: DataPlace): number[] {
  const places = placesOf(table, name);
  if (places.length > 0) return places;
  const names = [...new Set(namesOf(table))].filter((own) => own !== '');
  const meant = nearest(name, names);
  const advice = names.length > 0 ? ` The columns are ${quotedList(names)}.` : ' The file has no header.';
  throw new DataError(`There is no column ${quoted(name)}.${didYouMean(meant) || advice}`, undefined, {
    place,
    fixes:
      meant === undefined
        ? []
        : [{ title: `Change to ${quoted(meant)}`, edits: [{ kind: 'replace', text: meant }] }],
  });
}

function namedColumns(joined: Joined, roles: NonNullable<Selection['columns']>): Placed[] {
  return (Object.keys(COLUMN_ROLES) as ColumnRole[]).flatMap((word) => {
    const given = roles[word];
    if (given === undefined) return [];
    return findColumns(joined, given, { option: 'column', role: word }).map((place) => {
      const name = namesOf(joined)[place];
      // In "Hours per week", the week is the interval and not the unit.
      const unit = unitOf(name.replace(/(\bper |\/) ?(day|week|month)\b/i, ''));
      return { role: NAMED_ROLES[word], rank: NAMED_RANK, unit, name, place, isNamed: true };
    });
  });
}

/** A named column takes the place of every detected one that would do its job. */
function displaces(named: Placed, { role }: Heading, place: number): boolean {
  const kin = [CLOCKS, TALLIES].find((roles) => roles.includes(named.role)) ?? [named.role];
  return named.place === place || kin.includes(role);
}

function unitOf(text: string): Heading['unit'] {
  return unitIn(text.toLowerCase().split(/[^a-z]+/));
}
