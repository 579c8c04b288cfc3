import type { CompletionItemKind } from 'vscode-languageserver';
import type { Span } from '../../syntax/span.js';
import type { Block } from '../markup.js';

export interface Suggestion {
  readonly label: string;
  readonly kind: CompletionItemKind;
  readonly detail?: string;
  readonly docs?: readonly Block[];
  /** What to insert. Default: the label. */
  readonly text?: string;
  /** Takes the place of `text` in a client that has snippets. */
  readonly snippet?: string;
  /** Default: the word or string being typed. */
  readonly replaces?: Span;
  /** Whether the insertion leaves the cursor where more can be suggested. */
  readonly leadsOn?: boolean;
}
