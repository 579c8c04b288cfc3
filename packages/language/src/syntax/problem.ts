import type { Edit, Span } from './span.js';

/** A diagnostic as it is found: by offsets, and with its severity left to the catalogue. */
export interface CodedProblem<Code> {
  readonly code: Code;
  readonly message: string;
  readonly span: Span;
  readonly related?: readonly Note[];
  readonly fixes?: readonly QuickFix[];
  readonly conflict?: number;
}

/** What reading a file can find. validation/catalogue explains each code. */
export type SyntaxProblem = CodedProblem<
  | 'extra-sign'
  | 'foreign-comment'
  | 'invisible-character'
  | 'misplaced-statement'
  | 'missing-brace'
  | 'missing-part'
  | 'missing-sign'
  | 'misspelt-keyword'
  | 'miswritten-number'
  | 'too-large'
  | 'unclosed-comment'
  | 'unclosed-quote'
  | 'unexpected-text'
  | 'unknown-family'
  | 'unknown-unit'
  | 'unnamed-argument'
  | 'unquoted-name'
  | 'wrong-quotes'
  | 'wrong-sign'
>;

export interface Note {
  readonly message: string;
  readonly span: Span;
}

export interface QuickFix {
  readonly title: string;
  readonly edits: readonly Edit[];
}
