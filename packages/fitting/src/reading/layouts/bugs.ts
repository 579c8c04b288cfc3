import { counted } from '@rat/core';
import { addLines, lineOf, type DataLine, type DataWarning } from '../../findings.js';
import type { Selection } from '../../selection.js';
import { folded, quoted, quotedList } from '../../words.js';
import { valuesByContent, valuesByHeader, valuesOf, type CellValues } from '../cell-values.js';
import { isAskedFor } from '../filters.js';
import type { Table } from '../table.js';

const BUG = /\b(bug|defect)s?\b/;
const TRANSLATED_BUG = /^(fehler|bogue|error|erro)$/;
const NOT_A_BUG = /\b(not?|non|isn t) ?(an? ?)?(bug|defect)\b/;
const OTHER_WORK =
  /^((issue )?(type|kind|category|t|c) )?((user )?story|(sub ?|technical )?task|epic|initiative|improvement|enhancement|(new )?feat(ure)?( request)?|change request|documentation|dependency upgrade|question|wish|spike|product backlog item|(pull|merge) request)$/;

/** Jira translates the names of its own types. */
const TRANSLATED_WORK =
  /^((unter)?aufgabe|verbesserung|neue funktion|(sous )?tâche|amélioration|(sub)?tar(ea|efa)|hist[oó]ria|épic[ao]|mejora|melhoria)$/;

/** Only as a type, or as a label that says that it is one: alone, "test" may mark a bug that a test found. */
const OTHER_TYPE =
  /^(issue )?(type|kind) (test( case| plan| set| execution)?|docs?|support|chore|maintenance|cleanup|refactor(ing)?|proposal|suggestion)$/;

/** Bugzilla and Mantis mark a request for a feature by its severity, which may have a number. */
const WISHED_FOR = /^(\p{L}?\d+ )?(enhancement|feature|wishlist)$/u;

/** Whether a row is a bug, and the value that says so. Rows with the same cells share one. */
export interface Classification {
  readonly isBug: boolean;
  /** `certain` needs no word to the user. A label or a severity gives a `guess`. */
  readonly ground: 'certain' | 'guess' | 'unknown-type' | 'unlabelled';
  readonly column?: string;
  readonly value?: string;
}

const PLAIN_BUG: Classification = { isBug: true, ground: 'certain' };

/** Stories, tasks and the like are not failures, unless `only` asks for them or the export has nothing else. */
export function classifyRows(table: Table, selection: Selection): Classification[] {
  const byGroup = (
    values: CellValues | undefined,
    classify: (names: readonly string[], column: string) => Classification | undefined,
  ): ((row: number) => Classification | undefined) => {
    const classes = values?.groups.map(({ names }) => {
      const found = classify(names, values.column);
      const isAsked = found?.value !== undefined && isAskedFor(selection, values.column, folded(found.value));
      return isAsked ? PLAIN_BUG : found;
    });
    return (row) => values && classes?.[values.groupOf[row]];
  };
  const labels = valuesOf(table, 'labels');
  const bugLabel = bugLabelsIn(table).at(0);
  const severities = valuesByHeader(table, /^(bug )?(severity|priority)$/).map((values) =>
    byGroup(values, bySeverity),
  );
  const severity = (row: number): Classification | undefined =>
    severities.find((classOf) => classOf(row))?.(row);
  const types = valuesOf(table, 'type');
  // Beside "Bug", and with no labels to decide, Azure DevOps's "Issue" may be an impediment.
  const isIssueInDoubt = bugLabel === undefined && !!types?.groups.some(({ names }) => names.some(isBugType));
  const type = byGroup(types, byType);
  const issue = byGroup(isIssueInDoubt ? types : undefined, ([value = ''], column) =>
    isAnyWork(value) ? { isBug: true, ground: 'unknown-type', column, value } : undefined,
  );
  const likelyType = byGroup(likelyTypes(table), (names, column) => {
    const found = byType(names, column);
    return found?.isBug === false ? { ...found, ground: 'guess' } : undefined;
  });
  const label = byGroup(labels, (names, column) => byLabels(names, column, bugLabel));

  const found = table.rows.map((_, row) => {
    const own = type(row);
    // GitHub's issues need not have a type, and then their labels decide.
    const said = own ?? likelyType(row) ?? label(row) ?? PLAIN_BUG;
    const denied = own?.isBug && label(row);
    if (denied && !denied.isBug && NOT_A_BUG.test(wordsOf(denied.value ?? ''))) return denied;
    return said.isBug ? (severity(row) ?? issue(row) ?? said) : said;
  });
  if (found.some(({ isBug }) => isBug)) return found;
  const counts = new Map(
    [...new Set(found)].map((one) => [one, { ...one, isBug: true, ground: 'unknown-type' } as const]),
  );
  return found.map((one) => counts.get(one) ?? one);
}

/** Where no known column tells bugs from other work, one that holds both "Bug" and the likes of "Task". */
export function likelyTypes(table: Table): CellValues | undefined {
  if (valuesOf(table, 'type')?.groups.some(({ names }) => !names.every(isAnyWork))) return undefined;
  const isBug = (name: string): boolean => /^(bug|defect)( report)?$/.test(wordsOf(name));
  return valuesByContent(
    table,
    (choices, column) =>
      choices.some(isBug) && choices.some((name) => isOtherWork(name) || isOtherWork(`${column} ${name}`)),
  ).at(0);
}

function bugLabelsIn(table: Table): string[] {
  return [...new Set(valuesOf(table, 'labels')?.groups.flatMap(({ names }) => names))]
    .filter(isBugName)
    .sort();
}

function byType(names: readonly string[], column: string): Classification | undefined {
  if (names.every(isAnyWork)) return undefined;
  const other = names.find((name) => isOtherWork(name) || OTHER_TYPE.test(`type ${wordsOf(name)}`));
  if (names.some(isBugType)) return PLAIN_BUG;
  return other === undefined
    ? { isBug: true, ground: 'unknown-type', column, value: names[0] }
    : { isBug: false, ground: 'certain', column, value: other };
}

function byLabels(names: readonly string[], column: string, bugLabel: string | undefined): Classification {
  const denial = names.find((name) => NOT_A_BUG.test(wordsOf(name)));
  if (denial === undefined && names.some(isBugName)) return PLAIN_BUG;
  const other = denial ?? names.find(isOtherWork);
  if (other !== undefined) return { isBug: false, ground: 'guess', column, value: other };
  return bugLabel === undefined ? PLAIN_BUG : { isBug: true, ground: 'unlabelled', column, value: bugLabel };
}

function bySeverity(names: readonly string[], column: string): Classification | undefined {
  const value = names.find((name) => WISHED_FOR.test(wordsOf(name)));
  return value === undefined ? undefined : { isBug: false, ground: 'guess', column, value };
}

function isBugName(name: string): boolean {
  const words = wordsOf(name);
  return (BUG.test(words) && !NOT_A_BUG.test(words)) || /^(:bug:|🐛|🐞)$/u.test(name);
}

function isBugType(name: string): boolean {
  return isBugName(name) || TRANSLATED_BUG.test(wordsOf(name));
}

/** Whether a label says what kind of work an issue is. */
export function isKindOfWork(label: string): boolean {
  return isBugName(label) || isOtherWork(label);
}

/** GitLab calls nearly everything an issue. */
function isAnyWork(name: string): boolean {
  return wordsOf(name) === 'issue';
}

function isOtherWork(name: string): boolean {
  // GitLab's "feature::addition" is a kind of feature.
  const words = wordsOf(name.replace(/^feature::.*/i, 'feature'));
  return [OTHER_WORK, TRANSLATED_WORK, OTHER_TYPE, NOT_A_BUG].some((pattern) => pattern.test(words));
}

/** "✨ Type::Feature-Request :sparkles:" gives "type feature request". */
function wordsOf(name: string): string {
  return folded(name.slice(0, 200))
    .replace(/(?<!\S):[\w+-]+:|:[\w+-]+:$/g, ' ')
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();
}

export function notesOn(classes: readonly Classification[]): string[] {
  const note = (what: string, some: readonly Classification[]): string[] =>
    some.length > 0 ? [`${what}: ${counted(some.length, 'row')} of ${quotedList(valuesIn(some))}.`] : [];
  return [
    ...note(
      'Left out as not bugs',
      classes.filter(({ isBug }) => !isBug),
    ),
    ...note(
      'Counted as bugs',
      classes.filter(({ ground }) => ground === 'unknown-type'),
    ),
  ];
}

/** One for each kind of guess in each column, with the lines that would make it the user's own choice. */
export function warningsOn(classes: readonly Classification[], table: Table): DataWarning[] {
  const guesses = new Map<string, Classification[]>();
  for (const one of classes.filter(({ ground }) => ground !== 'certain')) {
    const kind = `${one.ground} ${one.column}`;
    guesses
      .set(kind, guesses.get(kind) ?? [])
      .get(kind)
      ?.push(one);
  }
  return [...guesses.values()].map((some): DataWarning => {
    const [{ ground, column = '' }] = some;
    const [values, rows] = [valuesIn(some), counted(some.length, 'row')];
    const except: DataLine = { kind: 'except', column, values };
    if (ground === 'guess') {
      const message = `Left out as not bugs, going by ${quotedList(values)} in ${quoted(column)}: ${rows}. If that is right, say so with ${lineOf(except)}.`;
      return { code: 'rows-left-out', message, fixes: [addLines(except)] };
    }
    if (ground === 'unlabelled') {
      const only = { kind: 'only', column, values: bugLabelsIn(table) } as const;
      const message = `Counted as bugs without the label ${quotedList(only.values, 'or')}, which others have: ${rows}. To leave those out, add ${lineOf(only)}.`;
      return { code: 'rows-in-doubt', message, fixes: [addLines(only)] };
    }
    const bugTypes = new Set(
      valuesOf(table, 'type')?.groups.flatMap(({ names }) =>
        names.filter((name) => isBugType(name) || isAnyWork(name)),
      ),
    );
    const all: DataLine = { kind: 'only', column, values: [...new Set([...bugTypes, ...values])] };
    const message = `Counted as bugs, though ${quoted(column)} says ${quotedList(values, 'or')}: ${rows}. Say which types are bugs, as with ${lineOf(all)}.`;
    return {
      code: 'rows-in-doubt',
      message,
      fixes: bugTypes.size > 0 ? [addLines(except), addLines(all)] : [addLines(all)],
    };
  });
}

function valuesIn(classes: readonly Classification[]): string[] {
  return [...new Set(classes.flatMap(({ value }) => value ?? []))].sort();
}
