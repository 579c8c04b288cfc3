import type { LangiumDocument } from 'langium';
import type { CompletionProvider } from 'langium/lsp';
import {
  InsertTextFormat,
  type CancellationToken,
  type CompletionItem,
  type CompletionList,
  type CompletionParams,
} from 'vscode-languageserver';
import type { Syntax } from '../../syntax/parts.js';
import { cursorAt, type Cursor, type Suggestion } from '../cursor.js';
import type { RatLspServices } from '../environment.js';
import { markupKindFor, render } from '../markup.js';
import { syntaxIn } from '../tokens.js';
import { dataSuggestions, pathSuggestions } from './files.js';
import { nameSuggestions, unitSuggestions } from './values.js';
import { argumentSuggestions, choiceSuggestions, familySuggestions, keywordSuggestions } from './words.js';

/** Langium's own offers every keyword wherever a name may stand, and loses its place at the first mistake. */
export class RatCompletionProvider implements CompletionProvider {
  readonly completionOptions = { triggerCharacters: ['(', '"', '/'] };

  constructor(private readonly services: RatLspServices) {}

  async getCompletion(
    document: LangiumDocument,
    { position }: CompletionParams,
    token?: CancellationToken,
  ): Promise<CompletionList> {
    const cursor = cursorAt(this.services.parser.Recognizer, document, position);
    if (!cursor || cursor.followsMistake || isQuiet(cursor)) return { isIncomplete: false, items: [] };
    const [syntax, environment] = [syntaxIn(document), this.services.shared.editor.Environment];
    const suggestions = [
      ...unitSuggestions(syntax, cursor),
      ...nameSuggestions(syntax, cursor),
      ...familySuggestions(cursor),
      ...argumentSuggestions(cursor),
      ...(await pathSuggestions(document, cursor, environment)),
      ...(await dataSuggestions(syntax, cursor, environment, token)),
      ...choiceSuggestions(cursor),
      ...keywordSuggestions(syntax, cursor),
    ];
    const items = suggestions.map((suggestion, rank) => ({
      ...this.toItem(syntax, cursor, suggestion),
      sortText: String(rank).padStart(6, '0'),
    }));
    return { isIncomplete: false, items };
  }

  private toItem(
    { source }: Syntax,
    { current, offset }: Cursor,
    { label, kind, detail, docs, text = label, snippet, replaces, leadsOn }: Suggestion,
  ): CompletionItem {
    const { capabilities, suggestCommand } = this.services.shared.editor.Client;
    const { snippetSupport, documentationFormat } =
      capabilities.textDocument?.completion?.completionItem ?? {};
    const span = replaces ?? current ?? { offset, end: offset };
    const asSnippet = snippetSupport === true && snippet !== undefined;
    return {
      label,
      kind,
      detail,
      documentation: docs && docs.length > 0 ? render(docs, markupKindFor(documentationFormat)) : undefined,
      // Clients match against all the replaced text, an opening quote included.
      filterText: source.text[span.offset] === '"' && span.offset < offset ? `"${label}"` : undefined,
      textEdit: { range: source.rangeOf(span), newText: asSnippet ? snippet : text },
      insertTextFormat: asSnippet ? InsertTextFormat.Snippet : undefined,
      command: leadsOn && suggestCommand ? { title: 'Suggest', command: suggestCommand } : undefined,
    };
  }
}

/** In or just after a number, or after a closing quote, an open list would turn Enter into an insertion. */
function isQuiet({ current, neighbour, offset }: Cursor): boolean {
  return current?.kind === 'number' || (neighbour?.end === offset && neighbour.kind !== 'symbol');
}
