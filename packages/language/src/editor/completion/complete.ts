import { InsertTextFormat, type CompletionItem, type MarkupKind, type Position } from 'vscode-languageserver';
import { cursorAt, type Cursor } from '../cursor.js';
import { render } from '../markup.js';
import type { Snapshot } from '../snapshot.js';
import { argumentSuggestions, familySuggestions, fitValueSuggestions } from './calls.js';
import { keywordSuggestions } from './keywords.js';
import { nameSuggestions } from './names.js';
import { pathSuggestions } from './paths.js';
import type { ListFolder, Suggestion } from './suggestion.js';
import { unitSuggestions } from './units.js';

interface CompletionOptions {
  readonly markup: MarkupKind;
  readonly snippets: boolean;
  readonly listFolder: ListFolder;
  /** The client's command that opens its list of suggestions, if it has one. */
  readonly suggestCommand?: string;
}

export async function complete(
  snapshot: Snapshot,
  position: Position,
  options: CompletionOptions,
): Promise<CompletionItem[]> {
  const cursor = cursorAt(snapshot.text, snapshot.offsetAt(position));
  if (!cursor || cursor.followsMistake || isQuiet(cursor)) return [];
  const suggestions = [
    ...unitSuggestions(snapshot, cursor),
    ...nameSuggestions(snapshot, cursor),
    ...familySuggestions(cursor),
    ...argumentSuggestions(cursor),
    ...fitValueSuggestions(cursor),
    ...(await pathSuggestions(cursor, options.listFolder)),
    ...keywordSuggestions(snapshot, cursor),
  ];
  return suggestions.map((suggestion, rank) => ({
    ...toItem(snapshot, cursor, suggestion, options),
    sortText: String(rank).padStart(6, '0'),
  }));
}

/** In or just after a number, or after a closing quote, an open list would turn Enter into an insertion. */
function isQuiet({ current, neighbour, offset }: Cursor): boolean {
  return current?.kind === 'number' || (neighbour?.end === offset && neighbour.kind !== 'symbol');
}

function toItem(
  snapshot: Snapshot,
  { current, offset }: Cursor,
  { label, kind, detail, docs, text = label, snippet, replaces, leadsOn }: Suggestion,
  { markup, snippets, suggestCommand }: CompletionOptions,
): CompletionItem {
  const span = replaces ?? current ?? { offset, end: offset };
  const asSnippet = snippets && snippet !== undefined;
  return {
    label,
    kind,
    detail,
    documentation: docs && docs.length > 0 ? render(docs, markup) : undefined,
    // Clients match against all the replaced text, an opening quote included.
    filterText: snapshot.text[span.offset] === '"' && span.offset < offset ? `"${label}"` : undefined,
    textEdit: { range: snapshot.rangeOf(span), newText: asSnippet ? snippet : text },
    insertTextFormat: asSnippet ? InsertTextFormat.Snippet : undefined,
    command: leadsOn && suggestCommand ? { title: 'Suggest', command: suggestCommand } : undefined,
  };
}
