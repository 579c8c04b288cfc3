import { DataError } from '../../data-error.js';
import { rowOf, type Grid } from '../grid.js';
import { headingOf } from '../headers.js';
import { checkRows } from '../limits.js';

/** A list of records, as `gh issue list --json` and GitHub's API write it. */
export function readJson(text: string): Grid {
  const list = parse(text);
  if (!Array.isArray(list) || !list.every(isRecord))
    throw new DataError('This JSON is not a list of records, one per bug. Export the data as CSV.');
  checkRows(list.length);
  // GitHub's API lists pull requests among the issues.
  const records = list.filter((record) => !record.pull_request);
  const keys = Object.keys(records.at(0) ?? {});
  const known = keys.filter((key) => headingOf(key));
  const header = known.length > 0 ? known : keys;
  const rows = [header, ...records.map((record) => header.map((key) => cellOf(record[key])))];
  return { rows: rows.flatMap((cells, i) => rowOf(i + 1, cells) ?? []) };
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new DataError('This looks like JSON, but it is damaged or cut short. Export it again.');
  }
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Labels and components come as lists of objects with a name. */
function cellOf(value: unknown): string {
  const items: unknown[] = Array.isArray(value) ? value : [value];
  return items
    .map((item) => (isRecord(item) ? item.name : item))
    .filter((item) => typeof item === 'string' || typeof item === 'number')
    .join(';');
}
