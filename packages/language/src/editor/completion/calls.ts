import { FAMILIES, FAMILY_NAMES, TIME_UNIT_NAMES } from '@rat/core';
import { DATE_ORDERS, LAYOUTS } from '@rat/fitting';
import { CompletionItemKind } from 'vscode-languageserver';
import { argumentOf, calleeDocs, formsMatching, formsOf } from '../calls.js';
import type { Cursor } from '../cursor.js';
import { keywordAt } from '../keywords.js';
import type { Suggestion } from './suggestion.js';

/** The words that `fit`'s arguments take, with their docs. */
const FIT_VALUES = new Map<string, Readonly<Record<string, string>>>([
  ['family', Object.fromEntries(FAMILY_NAMES.map((name) => [name, FAMILIES[name].doc]))],
  ['unit', Object.fromEntries(TIME_UNIT_NAMES.map((name) => [name, '']))],
  ['layout', LAYOUTS],
  ['dates', DATE_ORDERS],
]);

export function familySuggestions({ state, after, current }: Cursor): Suggestion[] {
  if (!state.keywords.has('fit') || (current && current.kind !== 'word')) return [];
  const hasArguments = after.at(0)?.image === '(';
  return [...FAMILY_NAMES, 'fit'].map((callee) => {
    const [{ required }] = formsOf(callee);
    const rest =
      keywordAt('top', callee)?.rest ?? `(${required.map((name, i) => `${name}: $${i + 1}`).join(', ')})`;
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
  if (!call || !/^[(,]$/.test(before[before.length - 1].image)) return [];
  const forms = formsMatching(call.callee, call.given);
  const names = new Set([
    ...forms.flatMap(({ required }) => required),
    ...forms.flatMap(({ optional }) => optional),
  ]);
  const hasColon = after.at(0)?.image === ':';
  return [...names].flatMap((name) => {
    const argument = argumentOf(call.callee, name);
    if (!argument || call.given.includes(name)) return [];
    const isQuoted = call.callee === 'fit' && /^(data|sheet|component)$/.test(name);
    return {
      label: name,
      kind: CompletionItemKind.Field,
      detail: argument.dimension,
      docs: [argument.doc],
      ...(!hasColon && {
        text: `${name}: `,
        snippet: isQuoted ? `${name}: "$1"` : undefined,
        leadsOn: name === 'data' || FIT_VALUES.has(name),
      }),
    };
  });
}

export function fitValueSuggestions({ call, before }: Cursor): Suggestion[] {
  if (call?.callee !== 'fit' || before.at(-1)?.image !== ':') return [];
  return Object.entries(FIT_VALUES.get(call.argument ?? '') ?? {}).map(([label, doc]) => ({
    label,
    kind: CompletionItemKind.EnumMember,
    docs: doc ? [{ text: doc }] : [],
  }));
}
