import type { Span } from './span.js';

export type TokenKind =
  | 'word'
  | 'string'
  | 'number'
  /** Punctuation, and any other character that is none of the rest. */
  | 'symbol'
  /** Text in single, curly or other foreign quotes. */
  | 'misquoted'
  | 'unclosed-string'
  | 'unclosed-comment'
  | 'end';

/** A keyword or terminal of the grammar. The parser numbers these when it is built. */
export interface TokenType {
  readonly name: string;
  tokenTypeIdx?: number;
}

const UNREAD: TokenType = { name: '' };

/** The getters are Chevrotain's view of a token. They take no memory, which counts when there are millions. */
export class Token implements Span {
  /** What the token was read as, which depends on where it stands. */
  tokenType = UNREAD;

  constructor(
    readonly kind: TokenKind,
    readonly image: string,
    readonly offset: number,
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
    super('symbol', '', offset);
    this.tokenType = type;
  }
}
