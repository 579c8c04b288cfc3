import { timeUnitNamed, type TimeUnit } from '@rat/core';
import { folded } from '../words.js';
import type { Row } from './grid.js';
import { MOST_COLUMNS } from './limits.js';

const FAILURES = '(?:fail(?:ure)?|fault|bug|defect|error|issue|incident|problem|crash(?:es)?)s?';
const FOUND = '(?:found|detected|observed|reported|opened|created|discovered|raised|logged|filed)';
const NUMBER_OF = '(?:(?:number|num|no|nr|n|count|#)(?:of)?)';
const FAILURE_COUNT = `(?:${NUMBER_OF}?(?:new|daily|weekly|monthly|${FOUND})?${FAILURES}(?:${FOUND}|count)?|count)`;
const CUMULATIVE = '(?:cumulative|cumulated|accumulated|cumul|cum|total|runningtotal(?:of)?)';
const TESTING = '(?:test|testing|execution|exec|cpu|run|operating|calendar|elapsed)';
const PERIOD = '(?:day|week|wk|month|year|hour)';
const SPAN = `${TESTING}?(?:time|${PERIOD}s|minutes|seconds)`;

/** What a column holds, by its name in lower case without spaces. Within a role, earlier patterns win. */
const VOCABULARY = {
  index: [
    'fn',
    `${FAILURES}(?:number|num|no|nr|id|index|#)`,
    'number|no|nr|i?id|index|#|issuekey|key|workitem(?:key|id)',
    'vorgangsschlüssel|clédeticket|clavedeincidencia|chavedoitem',
  ],
  gap: [
    'if|tbf|gaps?',
    `(?:${SPAN}|gaps?|interval)(?:between|since(?:the)?(?:last|previous|prior)|tonext)(?:${FAILURES})?`,
    'inter(?:failure|arrival)(?:times?)?|failure(?:gap|interval)s?',
  ],
  failureTime: [
    'ft',
    `${CUMULATIVE}?failuretimes?|(?:time|${PERIOD})(?:of|at)failure|failedat`,
    `${CUMULATIVE}${SPAN}tofailure|${SPAN}(?:(?:since|from)(?:test)?start(?:oftest(?:ing)?)?|intotest(?:ing)?)`,
  ],
  time: [
    't',
    `${CUMULATIVE}${TESTING}?(?:time|${PERIOD}s)|(?:interval|period)end|end(?:time|ofinterval)?`,
    `${TESTING}?times?|elapsed|timeelapsed|timetofailure|ttf|timeofday`,
    `${TESTING}?${PERIOD}(?:number|no|#)?`,
    `${TESTING}?(?:${PERIOD}s|minutes|seconds)(?:tested|oftesting)?`,
    `${TESTING}?(?:time)?(?:interval|period|sprint|iteration)(?:number|no|#)?`,
  ],
  length: ['it', '(?:interval|period)?(?:length|duration|width)'],
  count: ['fc', `${FAILURE_COUNT}(?:(?:per|this|in)(?:${PERIOD}|interval|period))?`],
  cumulative: [
    'cfc',
    `${CUMULATIVE}${FAILURE_COUNT}(?:sofar|todate)?|${FAILURE_COUNT}(?:sofar|todate|${CUMULATIVE})`,
    'cumulative|runningtotal',
  ],
  indicator: ['indicator|event|failed'],
  created: [
    '(?:issue)?creat(?:ed|ion)(?:at|on|date|time|ts|timestamp)?|(?:date|time)created|createdate',
    `(?:${FOUND}|submitted)(?:at|on|date|ondate)|(?:open|report|submit|failure)date`,
    `date(?:${FOUND}|submitted)|opened|reported|submitted|erstellt|création|creada|criado`,
  ],
  date: [
    'date|datetime|timestamp|datum|startdate',
    'enddate',
    `(?:${PERIOD}|period)(?:of|start(?:ing)?|beginning|commencing|end(?:ing|ed)?)`,
  ],
  component: [
    'components?|componentnames?|komponenten?|composants?|componentes?',
    'modules?|subsystems?|area(?:path)?',
    'componentid',
  ],
  labels: ['labels?|labelnames?|tags'],
  type: ['issuetype|work(?:item)?type|vorgangstyp|typedeticket|tipode(?:incidencia|item)', 'type|tracker'],
} as const;

/** Only the user can say that a column is the effort. */
export type Role = keyof typeof VOCABULARY | 'effort';

export interface Heading {
  readonly role: Role;
  /** Among columns of one role, the lowest is used. */
  readonly rank: number;
  /** The unit that the name states, as in "Time (hours)" or "Week", and how many of the column's make one. */
  readonly unit?: { readonly name: TimeUnit; readonly divisor: number };
}

const PATTERNS = (Object.keys(VOCABULARY) as (keyof typeof VOCABULARY)[]).flatMap((role) =>
  VOCABULARY[role].map((pattern, rank) => ({ role, rank, pattern: new RegExp(`^(?:${pattern})$`) })),
);

const LONGEST_NAME = 80;
export const ROWS_ABOVE_HEADER = 50;

export function headingOf(name: string): Heading | undefined {
  if (name.length > LONGEST_NAME) return undefined;
  const text = folded(unflattened(name).replace(/(?<=[a-z])(?=[A-Z])/g, ' '));
  const plain = text.replace(/[([].*[)\]]/, '');
  const words = plain.split(/[\s_\-./:*]+/).filter((word) => word !== '');
  const unit = unitIn(text.replace('/s', '').split(/[^a-z]+/));
  const withoutUnit = unitIn(words.slice(-1)) ? words.slice(0, words.at(-2) === 'in' ? -2 : -1) : words;
  // "Failures (cumulative)" needs its note; "FT (ms)" and "gap in hours" are known only without theirs.
  const readings = [text.replace(/[\s_\-./:*()[\]]/g, ''), words.join(''), withoutUnit.join('')];
  for (const [attempt, reading] of readings.entries()) {
    const match = PATTERNS.find(({ pattern }) => pattern.test(reading));
    if (match) return { role: match.role, rank: 3 * match.rank + attempt, unit };
  }
  return undefined;
}

/** A table made of Jira's JSON calls its columns "fields.issuetype.name". */
export function unflattened(name: string): string {
  return name.replace(/^fields\.(\w+)(\.name)?$/, '$1');
}

export function unitIn(words: readonly string[]): Heading['unit'] {
  if (words.some((word) => /^(ms|msec|milliseconds?)$/.test(word))) return { name: 'second', divisor: 1000 };
  const name = words.map(timeUnitNamed).findLast((unit) => unit !== undefined);
  return name && { name, divisor: 1 };
}

/**
 * The row near the top that names the most roles, and more than it holds values. A title above it may name one too.
 * `named` has the headers that the user gave a role, folded.
 */
export function findHeader(
  rows: readonly Row[],
  named: ReadonlySet<string> = new Set(),
): { readonly index: number; readonly roles: number } | undefined {
  let best: { index: number; roles: number; width: number } | undefined;
  for (const [index, { cells }] of rows.slice(0, ROWS_ABOVE_HEADER).entries()) {
    const roleOf = (cell: string): string | undefined =>
      named.size > 0 && named.has(folded(cell)) ? cell : headingOf(cell)?.role;
    const roles = new Set(cells.slice(0, MOST_COLUMNS).flatMap((cell) => roleOf(cell) ?? [])).size;
    const values = cells.filter((cell) => /^\d/.test(cell)).length;
    const width = cells.length;
    const isBetter = !best || roles > best.roles || (roles === best.roles && width > best.width);
    if (roles > values && isBetter) best = { index, roles, width };
  }
  return best;
}
