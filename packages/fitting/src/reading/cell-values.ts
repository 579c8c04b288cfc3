import { folded } from '../words.js';
import type { Row } from './grid.js';
import { unflattened, type Role } from './headers.js';
import { namesOf, placesOf, type Table } from './table.js';

/** The values that each row has in the columns of one name. Rows with the same cells form a group, and are matched once. */
export interface CellValues {
  readonly column: string;
  readonly groups: readonly ValueGroup[];
  /** For each row, the index of its group. */
  readonly groupOf: Uint32Array;
}

export interface ValueGroup {
  readonly names: readonly string[];
  /** What a user's value is compared with: the names folded, and the whole of any that was taken for a list. */
  readonly keys: readonly string[];
}

export interface ValueCount {
  readonly value: string;
  readonly rows: number;
}

const known = new WeakMap<readonly Row[], Map<string, CellValues>>();

export function valuesAt(table: Table, places: readonly number[]): CellValues {
  const byPlaces = known.get(table.rows) ?? new Map<string, CellValues>();
  const values = byPlaces.get(places.join()) ?? groupRows(table, places);
  known.set(table.rows, byPlaces.set(places.join(), values));
  return values;
}

/** In the best columns of a role. */
export function valuesOf(table: Table, role: Role): CellValues | undefined {
  const all = table.columns.filter((column) => column.role === role);
  const places = all.flatMap(({ rank, place }) => (rank === all[0].rank ? (place ?? []) : []));
  return places.length > 0 ? valuesAt(table, places) : undefined;
}

/** In the columns of each name that fits the pattern, in any letter case and with any spacing. */
export function valuesByHeader(table: Table, pattern: RegExp): CellValues[] {
  const places = new Map<string, number[]>();
  for (const [place, name] of namesOf(table).entries()) {
    const words = folded(
      unflattened(name)
        .replace(/^custom field \((.*)\)$/i, '$1')
        .replace(/(?<=[a-z])(?=[A-Z])|_/g, ' '),
    );
    if (pattern.test(words)) places.set(words, [...(places.get(words) ?? []), place]);
  }
  return [...places.values()].map((same) => valuesAt(table, same));
}

/** Enough rows to meet any value that matters, and the most values that a field to choose from has. */
const CHOICES = { rows: 2000, values: 30 };

/** These describe another issue, or this one in free words. */
const NOT_OWN_CHOICE = /parent|link|relat|summary|title|subject|description|comment/i;

/** In the columns of unknown names that hold a few values over and over, where those pass the test. */
export function valuesByContent(
  table: Table,
  test: (choices: readonly string[], column: string) => boolean,
): CellValues[] {
  const { rows, columns } = table;
  const stride = Math.ceil(rows.length / CHOICES.rows);
  const most = Math.min(CHOICES.values, rows.length / 2);
  return namesOf(table).flatMap((name, place) => {
    if (name === '' || NOT_OWN_CHOICE.test(name) || columns.some((known) => known.name === name)) return [];
    const choices = new Set<string>();
    for (let i = 0; i < rows.length && choices.size <= most; i += stride)
      choices.add(rows[i].cells.at(place) ?? '');
    return choices.size <= most && test([...choices], name) ? valuesAt(table, placesOf(table, name)) : [];
  });
}

/** Tests a key against a user's value, in which `*` stands for any text. An empty cell has only the value "". */
export function matcherOf(value: string): (key: string) => boolean {
  const [head, ...rest] = folded(value).split('*');
  const tail = rest.pop();
  if (tail === undefined) return (key) => key === head;
  return (key) => {
    let at = key !== '' && key.startsWith(head) ? head.length : Infinity;
    for (const piece of rest) at = key.includes(piece, at) ? key.indexOf(piece, at) + piece.length : Infinity;
    return at <= key.length - tail.length && key.endsWith(tail);
  };
}

/** For each group, whether one of its keys passes. */
export function groupsWith({ groups }: CellValues, test: (key: string) => boolean): boolean[] {
  return groups.map(({ keys }) => keys.some(test));
}

export function rowsByGroup({ groups, groupOf }: CellValues, includes?: (row: number) => boolean): number[] {
  const counts = groups.map(() => 0);
  groupOf.forEach((group, row) => {
    if (includes?.(row) ?? true) counts[group]++;
  });
  return counts;
}

/** Most rows first. A row with several values counts for each. */
export function countValues(values: CellValues, includes?: (row: number) => boolean): ValueCount[] {
  const counts = new Map<string, ValueCount>();
  for (const [group, rows] of rowsByGroup(values, includes).entries()) {
    if (rows === 0) continue;
    for (const [key, name] of new Map(values.groups[group].names.map((name) => [folded(name), name]))) {
      const before = counts.get(key);
      counts.set(key, { value: before?.value ?? name, rows: (before?.rows ?? 0) + rows });
    }
  }
  return [...counts.values()].sort((a, b) => b.rows - a.rows || (a.value < b.value ? -1 : 1));
}

function groupRows(table: Table, places: readonly number[]): CellValues {
  const textOf = ({ cells }: Row): string =>
    places.length === 1
      ? (cells.at(places[0]) ?? '')
      : places.map((place) => cells.at(place) ?? '').join('\n');
  // Where the column is repeated, each holds one name, which may have a comma in it.
  const separator = places.length > 1 ? /[;\n]/ : /[,;|\n]/;
  const indexes = new Map<string, number>();
  const groups: ValueGroup[] = [];
  const groupOf = new Uint32Array(table.rows.length);
  table.rows.forEach((row, i) => {
    const text = row.repeats ? [row, ...row.repeats].map(textOf).join('\n') : textOf(row);
    let index = indexes.get(text);
    if (index === undefined) indexes.set(text, (index = groups.push(groupFrom(text, separator)) - 1));
    groupOf[i] = index;
  });
  return { column: namesOf(table)[places[0]], groups, groupOf };
}

function groupFrom(text: string, separator: RegExp): ValueGroup {
  const names = splitList(text, separator);
  const wholes =
    names.length > 1 ? [names.join(', '), ...splitList(text, /\n/), ...splitList(text, /[;\n]/)] : [];
  return { names, keys: names.length === 0 ? [''] : [...new Set([...names, ...wholes].map(folded))] };
}

/** Takes "a, b", and lists as scripts and databases print them: ["a", "b"], [a, b], {a,b} and [{'id': 1, 'name': 'a'}]. */
function splitList(text: string, separator: RegExp): string[] {
  const records = text.startsWith('[') ? [...text.matchAll(/\bname['"]?[:=] ?(['"])(.{1,200}?)\1/g)] : [];
  if (records.length > 0) return records.map(([, , name]) => name.normalize('NFC'));
  return text
    .replace(/^(\[(?=['"\]]|[^\]\n]*,).*\]|\{.*\})$/gm, (list) => list.slice(1, -1).replace(/['"]/g, ''))
    .split(separator)
    .map((name) => name.normalize('NFC').replace(/\s+/g, ' ').trim())
    .filter((name) => name !== '');
}
