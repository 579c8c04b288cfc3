import type { IToken, TokenType } from 'chevrotain';
import type { Span } from './span.js';

export type TokenKind =
  | 'word'
  | 'string'
  | 'number'
  /** Punctuation, and any other character that is none of the rest. */
  | 'symbol'
  /** A date without its quotes, which would otherwise be read as arithmetic. */
  | 'date'
  /** Text in single, curly or other foreign quotes. */
  | 'misquoted'
  | 'unclosed-string'
  | 'unclosed-comment'
  | 'comment'
  | 'end';

/** The getters are Chevrotain's view of a token. They take no memory, which counts when there are millions. */
export class Token implements Span, IToken {
  constructor(
    readonly kind: TokenKind,
    readonly image: string,
    readonly offset: number,
    readonly tokenType: TokenType,
  ) {}

  get end(): number {
    return this.offset + this.image.length;
  }

  get startOffset(): number {
    return this.offset;
  }

  get endOffset(): number {
    return this.end - 1;
  }

  get tokenTypeIdx(): number {
    return this.tokenType.tokenTypeIdx ?? -1;
  }
}

/** Stands in for something that the text lacks. It satisfies the parser and leaves no trace in the tree. */
export class MissingToken extends Token {
  readonly isInsertedInRecovery = true;

  constructor(type: TokenType, offset: number) {
    super('symbol', '', offset, type);
  }
}
