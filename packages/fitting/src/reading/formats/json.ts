import { DataError } from '../../data-error.js';
import { rowOf, type Grid, type Row } from '../grid.js';
import { headingOf } from '../headers.js';
import { checkCells, checkRows } from '../limits.js';

type JsonObject = Readonly<Record<string, unknown>>;

/** GitHub's GraphQL answers hold their records four levels down, and a list of pages adds one. */
const DEEPEST_LIST = 8;

/** Jira and Azure DevOps keep a record's values under `fields`, and GraphQL under `node`. */
const ENVELOPES = ['fields', 'node'];

/** The keys under which trackers name a component, label, version or person. */
const NAMES = ['name', 'title', 'value', 'key', 'login', 'displayName'];

/** Records as trackers give them: in a list, wrapped in an object, in pages back to back, or one a line. */
export function readJson(text: string): Grid {
  const pages = parseAll(text);
  const found = recordsIn(pages, 0);
  // A lone object with a date of its own may still only wrap the records.
  const records = found.length === 1 ? (wrappedIn(found[0]) ?? found) : found;
  if (records.length === 0 && pages.flat().every((page) => isObject(page) && isPage(page)))
    throw new DataError('This JSON has no records: the search found nothing.');
  if (records.length === 0 || (records[0] === pages[0] && pages.length === 1 && !isDated(records[0])))
    throw new DataError('This JSON is not a list of records, one per bug. Export the data as CSV.');
  checkRows(records.length);
  const keys = new Set<string>();
  for (const record of records) for (const key in record) keys.add(key);
  checkCells(keys.size * records.length);

  const header = [...keys];
  const rows = records.map((record, i): Row => {
    const cells = header.map((key) => cellOf(Object.hasOwn(record, key) ? record[key] : undefined));
    const row = rowOf(i + 2, cells) ?? { number: i + 2, cells: [''], width: header.length };
    // GitHub's API lists pull requests among the issues.
    return record.pull_request ? { ...row, leftOut: 'pull-request' } : row;
  });
  return {
    rows: [{ number: 1, cells: header.map(plainKey), width: header.length }, ...rows],
    isRecords: true,
    statedRows: statedTotal(pages.flat()),
  };
}

function parseAll(text: string): unknown[] {
  try {
    return documentsIn(text).map((document): unknown => JSON.parse(document));
  } catch {
    throw new DataError('This looks like JSON, but it is damaged or cut short. Export it again.');
  }
}

/** Splits after each bracket that closes a document. */
function documentsIn(text: string): string[] {
  const documents: string[] = [];
  let [start, depth, isInString] = [0, 0, false];
  for (let i = 0; i < text.length; i++) {
    const character = text[i];
    if (character === '"') isInString = !isInString;
    else if (isInString) i += character === '\\' ? 1 : 0;
    else if (character === '[' || character === '{') depth++;
    else if ((character === ']' || character === '}') && --depth === 0) {
      documents.push(text.slice(start, i + 1).replace(/^[\s,]+/, ''));
      checkRows(documents.length);
      start = i + 1;
    }
  }
  return text.slice(start).trim() === '' ? documents : [...documents, text.slice(start)];
}

function recordsIn(value: unknown, depth: number): JsonObject[] {
  if (depth > DEEPEST_LIST) return [];
  if (Array.isArray(value)) return value.flatMap((item) => recordsIn(item, depth + 1));
  if (!isObject(value)) return [];
  const record = unwrapped(value);
  if (!isPage(record)) return isDated(record) ? [record] : (datedList(record, depth) ?? [record]);
  return datedList(record, depth) ?? listsIn(record, depth).at(0) ?? [];
}

/** Unless it has a key, as a bug with its dated comments has. */
function wrappedIn(object: JsonObject): JsonObject[] | undefined {
  return Object.keys(object).some((key) => headingOf(key)?.role === 'index')
    ? undefined
    : datedList(object, 0);
}

/** The longest list within an object whose records have a date or a time. */
function datedList(object: JsonObject, depth: number): JsonObject[] | undefined {
  const lists = listsIn(object, depth).filter(([first]) => isDated(first));
  return lists.sort((a, b) => b.length - a.length).at(0);
}

/** The records of each list in an object, or in the objects within it. Records by their ids are a list too. */
function listsIn(object: JsonObject, depth: number): JsonObject[][] {
  if (depth > DEEPEST_LIST) return [];
  const values = Object.values(object);
  if (Object.keys(object).every((key) => /\d$/.test(key) && isObject(object[key])))
    return values.length > 0 ? [values.filter(isObject).map(unwrapped)] : [];
  return values
    .flatMap((value) => (isObject(value) ? listsIn(value, depth + 1) : [recordsIn(value, depth + 1)]))
    .filter((records) => records.length > 0);
}

function isDated(record: JsonObject): boolean {
  return Object.keys(record).some(namesTime);
}

/** A page may have a date of its own, or be the empty one after the last. */
function isPage(object: JsonObject): boolean {
  return ['issues', 'bugs', 'items', 'value', 'data', 'results', 'records'].some(
    (key) => Array.isArray(object[key]) || (key === 'data' && isObject(object[key])),
  );
}

/** Every record has much the same keys. */
const timeKeys = new Map<string, boolean>();

function namesTime(key: string): boolean {
  const known = timeKeys.get(key);
  if (known !== undefined) return known;
  const role = headingOf(plainKey(key))?.role ?? '';
  const isTime = ['created', 'date', 'gap', 'failureTime', 'time'].includes(role);
  if (timeKeys.size < 1000) timeKeys.set(key, isTime);
  return isTime;
}

function unwrapped(record: JsonObject): JsonObject {
  const envelope = ENVELOPES.find((key) => isObject(record[key]));
  if (envelope === undefined) return record;
  const { [envelope]: inner, ...outer } = record;
  return { ...outer, ...(inner as JsonObject) };
}

/** Azure DevOps calls its fields "System.CreatedDate". */
function plainKey(key: string): string {
  return key.replace(/^(System|Microsoft\.VSTS\.\w+)\./, '');
}

/** Several values stand on a line each. */
function cellOf(value: unknown): string {
  const list = isObject(value) ? (value.nodes ?? value.edges ?? value) : value;
  return (Array.isArray(list) ? list : [list])
    .map((item: unknown) => (isObject(item) ? nameOf(unwrapped(item)) : item))
    .filter((item) => ['string', 'number', 'boolean'].includes(typeof item))
    .join('\n');
}

function nameOf(object: JsonObject): unknown {
  return NAMES.map((key) => object[key]).find((name) => name !== undefined);
}

/** How many records the search found, as Jira's, Redmine's and GitHub's pages say. */
function statedTotal([page]: readonly unknown[]): number | undefined {
  const total = isObject(page) && isPage(page) ? (page.total ?? page.total_count) : undefined;
  return typeof total === 'number' ? total : undefined;
}

function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
