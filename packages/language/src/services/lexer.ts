import type { Lexer, LexerResult, LexingReport } from 'langium';
import { TOKEN_TYPES } from '../syntax/automaton.js';
import { recognize, type Recognition } from '../syntax/recognize.js';

/** What the lexer learned that the tree does not hold. */
export interface RatLexingReport extends LexingReport, Omit<Recognition, 'tokens'> {}

/**
 * Comments are reported apart, not as hidden tokens: Langium takes quadratic time to put those in the tree.
 * Syntax errors are too, in plain words and with their fixes.
 */
export class RatLexer implements Lexer {
  readonly definition = TOKEN_TYPES;

  tokenize(text: string): LexerResult {
    const { tokens, ...rest } = recognize(text);
    const report: RatLexingReport = { ...rest, diagnostics: [] };
    return { tokens, hidden: [], errors: [], report };
  }
}
