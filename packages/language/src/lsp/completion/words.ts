/** The language's own words: keywords, families, arguments, and the values that some of them take. */
import { FAMILIES, FAMILY_NAMES, TIME_UNIT_NAMES } from '@rat/core';
import { COLUMN_ROLES, DATE_ORDERS, LAYOUTS } from '@rat/fitting/selection';
import { CompletionItemKind } from 'vscode-languageserver';
import type { Syntax } from '../../syntax/parts.js';
import { ONCE_ONLY } from '../../validation/checks/statements.js';
import { argumentOf, calleeDocs, formsMatching } from '../calls.js';
import type { Cursor, Suggestion } from '../cursor.js';
import { keywordAt } from '../keywords.js';

const ONCE_IN_A_BODY =
  /^(growth|coverage|cost|weight|frequency|recovery|ready|testers|workdays|since|until|sheet|layout|dates|unit)$/;
const SUGGESTED_ELSEWHERE = ['fit', 'per', 'FIT'];

const undocumented = (words: readonly string[]): Record<string, string> =>
  Object.fromEntries(words.map((word) => [word, '']));

/** The words that follow a keyword or one of `fit`'s labels, with their docs. */
const CHOICES = new Map<string, Readonly<Record<string, string>>>([
  [
    'family',
    {
      ...Object.fromEntries(FAMILY_NAMES.map((name) => [name, FAMILIES[name].doc])),
      best: 'Whichever family fits the past best. Without a family, the plan uses the forecast.',
    },
  ],
  ['component', { unclaimed: 'Every row that no other fit of this data takes.' }],
  ['unit', undocumented(TIME_UNIT_NAMES)],
  ['layout', LAYOUTS],
  ['dates', DATE_ORDERS],
  ['column', COLUMN_ROLES],
  ['workdays', undocumented(['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun'])],
]);

export function keywordSuggestions(syntax: Syntax, cursor: Cursor): Suggestion[] {
  const { state, place, before, current, call } = cursor;
  if (current && current.kind !== 'word') return [];
  if (state.keywords.has('<=')) {
    return relationsOf(cursor).map((label) => ({
      label,
      kind: CompletionItemKind.Operator,
      text: `${label} `,
    }));
  }

  // Where the rest of the line is already written, only the word is wanted.
  const bare = before.at(-1)?.image === 'minimize' || isLineFilled(syntax, cursor);
  return [...state.keywords].flatMap((word) => {
    const keyword = keywordAt(place, word);
    if (!keyword || SUGGESTED_ELSEWHERE.includes(word) || isSpent(syntax, cursor, word)) return [];
    if (word === 'to' ? !mayGoOnWithTo(cursor) : call) return [];
    const rest = bare ? undefined : keyword.rest;
    return {
      label: word,
      kind: CompletionItemKind.Keyword,
      docs: [{ prose: keyword.doc }],
      snippet: rest && word + rest,
      leadsOn: rest !== undefined && keyword.leadsOn,
    };
  });
}

function relationsOf({ before, place }: Cursor): string[] {
  const quantity = before.at(-1)?.image ?? '';
  if (/^(reliability|mtbf|availability)$/.test(quantity)) return ['>='];
  if (place !== 'source' || quantity === 'testers') return ['<='];
  return quantity === 'testTime' ? ['<=', '>=', '='] : ['=', '<='];
}

/** The grammar lets any limit have a range, but of those only a constant rate may. */
function mayGoOnWithTo({ line, call, neighbour }: Cursor): boolean {
  return neighbour !== undefined && (call !== undefined || !/^[<>]=$/.test(line[1].image));
}

/** Whether the word may stand only once, and already does. */
function isSpent({ file }: Syntax, { state, keywords, current }: Cursor, word: string): boolean {
  if (word === current?.image) return false;
  if (state.isBetweenStatements) return file.statements.some(({ $type }) => ONCE_ONLY[$type] === word);
  return ONCE_IN_A_BODY.test(word) && keywords.has(word);
}

function isLineFilled({ source }: Syntax, { after, offset }: Cursor): boolean {
  return after.length > 0 && !/[\r\n]/.test(source.text.slice(offset, after[0].offset));
}

export function familySuggestions({ state, after, current }: Cursor): Suggestion[] {
  if (!state.keywords.has('fit') || (current && current.kind !== 'word')) return [];
  const hasArguments = after.at(0)?.image === '(';
  return [...FAMILY_NAMES, 'fit'].map((callee) => {
    const [{ required }] = formsMatching(callee, []);
    let stops = 0;
    const blank = (name: string): string =>
      `${name}: $${++stops}${name === 'halfLife' ? ` to $${++stops}` : ''}`;
    const rest = keywordAt('file', callee)?.rest ?? `(${required.map(blank).join(', ')})`;
    return {
      label: callee,
      kind: CompletionItemKind.Function,
      detail: `(${required.join(', ')})`,
      docs: calleeDocs(callee),
      ...(!hasArguments && { snippet: callee + rest, leadsOn: callee === 'fit' }),
    };
  });
}

/** Only those still missing, of the forms that agree with those given. */
export function argumentSuggestions({ call, before, after }: Cursor): Suggestion[] {
  if (!call || call.argument !== undefined || !/^[(,]$/.test(before[before.length - 1].image)) return [];
  const forms = formsMatching(call.callee, [...call.given.keys()]);
  const names = new Set([
    ...forms.flatMap(({ required }) => required),
    ...forms.flatMap(({ optional }) => optional),
  ]);
  const hasColon = after.at(0)?.image === ':';
  return [...names].flatMap((name) => {
    const argument = argumentOf(call.callee, name);
    if (!argument || call.given.has(name)) return [];
    const isQuoted = call.callee === 'fit' && /^(data|sheet|component)$/.test(name);
    return {
      label: name,
      kind: CompletionItemKind.Field,
      detail: argument.dimension,
      docs: [argument.doc],
      ...(!hasColon && {
        text: `${name}: `,
        snippet: isQuoted ? `${name}: "$1"` : undefined,
        leadsOn: name === 'data' || CHOICES.has(name),
      }),
    };
  });
}

export function choiceSuggestions(cursor: Cursor): Suggestion[] {
  return Object.entries(CHOICES.get(choiceAt(cursor) ?? '') ?? {}).map(([label, doc]) => ({
    label,
    kind: CompletionItemKind.EnumMember,
    docs: doc ? [{ text: doc }] : [],
  }));
}

function choiceAt({ call, line, place, state }: Cursor): string | undefined {
  if (call) return call.callee === 'fit' && state.readAs === ':' ? call.argument : undefined;
  const isAtChoice = place === 'data' ? line.length === 1 : place === 'team' && state.terminals.has('NAME');
  return isAtChoice ? line[0].image : undefined;
}
