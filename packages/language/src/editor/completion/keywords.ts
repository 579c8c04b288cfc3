import { CompletionItemKind } from 'vscode-languageserver';
import { isBetweenStatements } from '../../syntax/automaton.js';
import type { Cursor } from '../cursor.js';
import { keywordAt } from '../keywords.js';
import type { Snapshot } from '../snapshot.js';
import type { Suggestion } from './suggestion.js';

const ONCE_IN_A_FILE: Readonly<Record<string, string>> = {
  model: 'Title',
  unit: 'Unit',
  minimize: 'Goal',
  confidence: 'Confidence',
};
const ONCE_IN_A_BODY = ['growth', 'coverage', 'cost', 'weight', 'frequency'];
const SUGGESTED_ELSEWHERE = ['fit', 'per', 'FIT'];

export function keywordSuggestions(snapshot: Snapshot, cursor: Cursor): Suggestion[] {
  const { state, place, before, current } = cursor;
  if (current && current.kind !== 'word') return [];
  if (state.keywords.has('<=')) {
    return relationsOf(cursor).map((label) => ({
      label,
      kind: CompletionItemKind.Operator,
      text: `${label} `,
    }));
  }

  // Where the rest of the line is already written, only the word is wanted.
  const bare = before.at(-1)?.image === 'minimize' || isLineFilled(snapshot, cursor);
  return [...state.keywords.keys()].flatMap((word) => {
    const keyword = keywordAt(place, word);
    if (!keyword || SUGGESTED_ELSEWHERE.includes(word) || isSpent(snapshot, cursor, word)) return [];
    const rest = bare ? undefined : keyword.rest;
    return {
      label: word,
      kind: CompletionItemKind.Keyword,
      docs: [{ prose: keyword.doc }],
      snippet: rest && word + rest,
      leadsOn:
        rest !== undefined &&
        (/^(uses|unit|sweep|interaction)$/.test(word) || (word === 'growth' && place !== 'top')),
    };
  });
}

function relationsOf({ before, place }: Cursor): string[] {
  const quantity = before.at(-1)?.image;
  if (quantity === 'reliability' || quantity === 'mtbf') return ['>='];
  if (place !== 'source') return ['<='];
  return quantity === 'testTime' ? ['<=', '>=', '='] : ['=', '<='];
}

/** Whether the word may stand only once, and already does. */
function isSpent({ file }: Snapshot, { state, keywords, current }: Cursor, word: string): boolean {
  if (word === current?.image) return false;
  if (isBetweenStatements(state)) return file.statements.some(({ $type }) => $type === ONCE_IN_A_FILE[word]);
  return ONCE_IN_A_BODY.includes(word) && keywords.has(word);
}

function isLineFilled({ text }: Snapshot, { after, offset }: Cursor): boolean {
  return after.length > 0 && !/[\r\n]/.test(text.slice(offset, after[0].offset));
}
