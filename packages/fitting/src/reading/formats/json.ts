import { DataError } from '../../data-error.js';
import { quoted } from '../../words.js';
import { rowOf, type Grid, type Row } from '../grid.js';
import { headingOf, type Role } from '../headers.js';
import { checkCells, checkRows } from '../limits.js';

type JsonObject = Readonly<Record<string, unknown>>;

/** GitHub's GraphQL answers hold their records four levels down, and a list of pages adds one. */
const DEEPEST_LIST = 8;

/** Jira and Azure DevOps keep a record's values under `fields`, and GraphQL under `node`. */
const ENVELOPES = ['fields', 'node'];

/** The keys under which trackers name a component, label, version or person. */
const NAMES = ['name', 'title', 'value', 'key', 'login', 'displayName', 'AreaPath'];

/** Records as trackers give them: in a list, wrapped in an object, in pages back to back, or one a line. */
export function readJson(text: string): Grid {
  const pages = parseAll(text);
  pages.flat().forEach(checkIsNoError);
  const found = recordsIn(pages, 0);
  // A lone object with a date of its own may still only wrap the records.
  const records = (found.length === 1 ? (wrappedIn(found[0]) ?? found) : found).map(withInnerFields);
  if (records.length === 0 && pages.flat().every((page) => isObject(page) && isPage(page)))
    throw new DataError('This JSON has no records: the search found nothing.');
  if (records.length === 0 || (records[0] === pages[0] && pages.length === 1 && !isDated(records[0])))
    throw new DataError('This JSON is not a list of records, one per bug. Export the data as CSV.');
  checkRows(records.length);
  const keys = new Set<string>();
  for (const record of records) for (const key in record) keys.add(key);
  checkCells(keys.size * records.length);

  const pagings = pages.flat().map((page) => pagingOf(page, 0));
  const header = [...keys];
  const rows = records.map((record, i): Row => {
    const cells = header.map((key) => cellOf(Object.hasOwn(record, key) ? record[key] : undefined));
    const row = rowOf(i + 2, cells) ?? { number: i + 2, cells: [''], width: header.length };
    // GitHub's API lists pull requests among the issues.
    return record.pull_request || record.isPullRequest === true ? { ...row, leftOut: 'pull-request' } : row;
  });
  return {
    rows: [{ number: 1, cells: header.map(plainKey), width: header.length }, ...rows],
    isRecords: true,
    statedRows: statedTotal(pagings.at(0)),
    lacksLastPage: pagings.every(hasNextPage),
  };
}

function parseAll(text: string): unknown[] {
  try {
    return documentsIn(text).map((document): unknown => JSON.parse(document));
  } catch {
    throw new DataError('This looks like JSON, but it is damaged or cut short. Export it again.');
  }
}

/** A script that saves page after page also saves a tracker's refusal, and the records are then missing. */
function checkIsNoError(page: unknown): void {
  if (!isObject(page) || isPage(page)) return;
  const message = cellOf(page.errorMessages ?? (page.documentation_url === undefined ? '' : page.message));
  if (message !== '')
    throw new DataError(
      `A page is the tracker's error, not a list of records: ${quoted(message)}. Export it again.`,
    );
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

function namesTime(key: string): boolean {
  return ['created', 'date', 'gap', 'failureTime', 'time'].includes(roleOfKey(key) ?? '');
}

/** Every record has much the same keys. */
const roles = new Map<string, Role | undefined>();

function roleOfKey(key: string): Role | undefined {
  if (roles.has(key)) return roles.get(key);
  const role = headingOf(plainKey(key))?.role;
  if (roles.size < 1000) roles.set(key, role);
  return role;
}

function unwrapped(record: JsonObject): JsonObject {
  const envelope = ENVELOPES.find((key) => isObject(record[key]));
  if (envelope === undefined) return record;
  const { [envelope]: inner, ...outer } = record;
  return { ...outer, ...(inner as JsonObject) };
}

/** Redmine and YouTrack list custom fields by name and value. GitLab marks a duplicate among its links. */
function withInnerFields(record: JsonObject): JsonObject {
  const custom = record.custom_fields ?? record.customFields;
  const fields = (Array.isArray(custom) ? custom : [])
    .filter(isObject)
    .flatMap(({ name, value }): [string, unknown][] => (typeof name === 'string' ? [[name, value]] : []));
  const original = isObject(record._links) ? record._links.closed_as_duplicate_of : undefined;
  if (original !== undefined) fields.push(['closed_as_duplicate_of', original]);
  // A custom date or count must not vie with the record's own.
  const added = fields.filter(
    ([name]) => !Object.hasOwn(record, name) && ['type', 'component', undefined].includes(roleOfKey(name)),
  );
  return added.length === 0 ? record : { ...record, ...Object.fromEntries(added) };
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

/** The object that holds a page's records, and so says what else there is. GraphQL has it some levels down. */
function pagingOf(page: unknown, depth: number): JsonObject | undefined {
  if (!isObject(page) || depth > DEEPEST_LIST) return undefined;
  if (depth > 0 && Array.isArray(page.nodes ?? page.edges)) return page;
  if (depth === 0 && !isObject(page.data)) return isPage(page) ? page : undefined;
  return Object.values(page)
    .map((inner) => pagingOf(inner, depth + 1))
    .find(Boolean);
}

/** How many records the search found, as the pages of Jira, Redmine, Bugzilla and GitHub say. */
function statedTotal(paging: JsonObject = {}): number | undefined {
  const total = paging.total ?? paging.total_count ?? paging.total_matches ?? paging.totalCount;
  return typeof total === 'number' ? total : undefined;
}

/** Jira Cloud and GraphQL need give no total. */
function hasNextPage({ isLast, pageInfo }: JsonObject = {}): boolean {
  return isLast === false || (isObject(pageInfo) && pageInfo.hasNextPage === true);
}

function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
