import { choiceError, DataError } from '../../data-error.js';
import { folded, quoted } from '../../words.js';
import type { Role } from '../headers.js';
import type { Table } from '../table.js';

export interface ComponentCount {
  readonly name: string;
  readonly failures: number;
}

interface NamesByRow {
  readonly column: string;
  /** Rows with the same cells share one list. */
  readonly rows: readonly (readonly string[])[];
}

const COMPONENT_PREFIX = /^(component|comp|area|module|package|pkg) ?[:/-] ?/i;

/** GitHub's own labels, and the usual families of labels that are not parts of the product. */
const NOT_A_COMPONENT =
  /^(bug|duplicate|enhancement|good first issue|help wanted|invalid|question|wontfix|regression|p\d|(type|kind|priority|severity|status) ?[:/-].*)$/i;

/** Jira repeats the column, with one name in each. Other exports put a list into one cell. */
export function namesByRow(table: Table, role: Role): NamesByRow | undefined {
  const all = table.columns.filter((column) => column.role === role);
  const columns = all.filter(({ rank }) => rank === all[0].rank);
  if (columns.length === 0) return undefined;
  const separator = columns.length > 1 ? '\n' : /[,;|\n]/;
  const lists = new Map<string, string[]>();
  const rows = table.rows.map((_, i) => {
    const text = columns.map(({ cells }) => cells[i]).join('\n');
    const names = lists.get(text) ?? splitList(text, separator);
    lists.set(text, names);
    return names;
  });
  return { column: columns[0].name, rows };
}

/** Most bugs first. A bug in several components counts in each. */
export function countComponents(table: Table, isBug?: readonly boolean[]): ComponentCount[] {
  const components = namesByRow(table, 'component');
  const rows = (components ?? namesByRow(table, 'labels'))?.rows ?? [];
  const counts = new Map<string, ComponentCount>();
  for (const names of rows.filter((_, i) => isBug?.[i] ?? true))
    for (const [key, name] of new Map(names.map((name) => [folded(name), name]))) {
      const known = counts.get(key) ?? { name, failures: 0 };
      counts.set(key, { ...known, failures: known.failures + 1 });
    }
  const all = [...counts.values()].sort((a, b) => b.failures - a.failures || (a.name < b.name ? -1 : 1));
  if (components) return all;
  const prefixed = all.filter(({ name }) => COMPONENT_PREFIX.test(name));
  return prefixed.length > 0 ? prefixed : all.filter(({ name }) => !NOT_A_COMPONENT.test(name));
}

/** The rows that name the component: in a column of components or, where there is none, among the labels. */
export function filterByComponent(
  table: Table,
  wanted: string | undefined,
): { readonly includes: (row: number) => boolean; readonly how: string } {
  const components = namesByRow(table, 'component');
  if (wanted === undefined)
    return { includes: () => true, how: components ? ', all components together' : '' };
  const names = components ?? namesByRow(table, 'labels');
  if (!names)
    throw new DataError(
      `There is no column of components or labels to find ${quoted(wanted)} in. Leave component out.`,
    );

  const key = folded(wanted);
  const isWanted = (name: string): boolean =>
    folded(name) === key || (!components && folded(name.replace(COMPONENT_PREFIX, '')) === key);
  // A name with a comma in it has been taken for a list.
  const isWhole = (list: readonly string[]): boolean => folded(list.join(', ')) === key;
  const matching = new Set([...new Set(names.rows)].filter((list) => list.some(isWanted) || isWhole(list)));
  if (matching.size > 0)
    return {
      includes: (row) => matching.has(names.rows[row]),
      how: `, where ${quoted(names.column)} has ${quoted(wanted)}`,
    };
  const cause = `No row has ${quoted(wanted)} in ${quoted(names.column)}.`;
  const choices = countComponents(table).map(({ name }) => name);
  throw choices.length > 0
    ? choiceError(cause, 'component', choices)
    : new DataError(`${cause} Leave component out.`);
}

/** Takes "a, b", and lists as scripts print them: ["a", "b"]. */
function splitList(text: string, separator: string | RegExp): string[] {
  const isBracketed = /^\[(['"].*)?\]$/s.test(text);
  return (isBracketed ? text.slice(1, -1).replace(/['"]/g, '') : text)
    .split(separator)
    .map((name) => name.normalize('NFC').replace(/\s+/g, ' ').trim())
    .filter((name) => name !== '');
}
