import type { Lexer, LexerResult } from 'langium';
import { GRAMMAR_TOKENS, scan } from '../syntax/scanner.js';

/** Langium's view of the scanner, which is a Chevrotain lexer. */
export class RatLexer implements Lexer {
  readonly definition = GRAMMAR_TOKENS;

  tokenize(text: string): LexerResult {
    const { tokens, comments } = scan(text);
    return { tokens: tokens.slice(0, -1), hidden: [...comments], errors: [] };
  }
}
