import { TIME_UNIT_SPELLINGS } from '@rat/core';
import { createToken, EOF, Lexer, type IToken, type TokenType } from 'chevrotain';
import { RatTerminals } from '../generated/ast.js';
import { KEYWORDS } from './places.js';
import type { Span } from './span.js';

type TokenKind =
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

/** The types that no pattern matches: `typed` gives them to tokens. */
const ASSIGNED_TYPES: TokenType[] = [];

/** The lexer links all of these to their categories at once. `createToken` would list them over again for each. */
function assignedType(name: string, ...categories: TokenType[]): TokenType {
  const type = { name, PATTERN: Lexer.NA, CATEGORIES: categories };
  ASSIGNED_TYPES.push(type);
  return type;
}

const TEXT = assignedType('TEXT');
const NAME = assignedType('NAME', TEXT);
const NUMBER = assignedType('NUMBER', TEXT);
const TIME_UNIT = assignedType('TIME_UNIT');

/** The keywords and terminals of the grammar, by name. */
export const GRAMMAR_TOKENS: Readonly<Record<string, TokenType>> = {
  ...Object.fromEntries([...KEYWORDS].map((name) => [name, assignedType(name)])),
  NAME,
  NUMBER,
  TEXT,
  TIME_UNIT,
};

/** The type of each sign, keyword and unit. A word among them is in the category NAME too, so none is reserved. */
const TYPE_BY_IMAGE = new Map<string, TokenType>();
for (const name of KEYWORDS) {
  const keyword = GRAMMAR_TOKENS[name];
  TYPE_BY_IMAGE.set(name, /^\w/.test(name) ? assignedType(name, keyword, NAME) : keyword);
}
const UNIT_WORD = assignedType('TIME_UNIT', TIME_UNIT, NAME);
for (const spelling of TIME_UNIT_SPELLINGS) TYPE_BY_IMAGE.set(spelling, UNIT_WORD);

/** For the tree's hidden leaves, which Langium tells apart by the names of the grammar's terminals. */
const LINE_COMMENT = assignedType('LINE_COMMENT');
const BLOCK_COMMENT = assignedType('BLOCK_COMMENT');

const DIGITS = [...'0123456789'];
/** Chevrotain picks patterns by first character, and past the first 256 takes 255 characters at a time. */
const NOT_ASCII = Array.from({ length: 384 }, (_, i) => (i < 128 ? 128 + i : 256 + 255 * (i - 128))).concat(
  0xffff,
);
const ASCII = Array.from({ length: 128 }, (_, code) => code);
const LETTERS = ASCII.filter((code) => /[a-z_]/i.test(String.fromCharCode(code)));

const BARE_DATE =
  /\d{4}([-/.])\d\d?\1\d\d?(?:[T ]\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d:?\d\d)?)?(?![\d.])|\d\d?([-/.])\d\d?\2(?:19|20)\d\d(?![\d.])/;
const MISQUOTED = /['`‘’‚][^'`‘’\r\n]{0,500}['`‘’]|["“”„«][^"“”»\r\n]{0,500}["“”»]/;

/** In order of priority. The last takes any character, so that the lexer never fails and the repairs see all. */
const PATTERNS: readonly (readonly [TokenKind, RegExp, readonly (string | number)[]])[] = [
  ['comment', RatTerminals.LINE_COMMENT, ['/']],
  ['comment', RatTerminals.BLOCK_COMMENT, ['/']],
  ['unclosed-comment', /\/\*[^]*/, ['/']],
  ['word', RatTerminals.NAME, [...LETTERS, ...NOT_ASCII]],
  ['string', RatTerminals.NAME, ['"']],
  ['date', BARE_DATE, DIGITS],
  ['number', RatTerminals.NUMBER, [...DIGITS, '.']],
  ['misquoted', MISQUOTED, [...'\'`"', ...NOT_ASCII]],
  ['unclosed-string', /"(?:[^{),\r\n]{0,500}[^{),\s])?/, ['"']],
  // `--` and `**` are another language's comment and power, not two signs.
  ['symbol', /[<>]=|--|\*\*|[^]/u, [...ASCII, ...NOT_ASCII]],
];

const KINDS = new Map(
  PATTERNS.map(([name, pattern, starts]) => [
    createToken({
      name,
      pattern: { exec: matcherOf(pattern) },
      start_chars_hint: [...starts],
      line_breaks: false,
      ...(name === 'comment' && { group: 'comments' }),
    }),
    name,
  ]),
);

const BLANKS = createToken({
  name: 'WHITESPACE',
  pattern: RatTerminals.WHITESPACE,
  start_chars_hint: [...' \t\r\n\f'],
  line_breaks: false,
  group: Lexer.SKIPPED,
});
const BYTE_ORDER_MARK = '\uFEFF';
const lexer = new Lexer([BLANKS, ...KINDS.keys(), ...ASSIGNED_TYPES], {
  positionTracking: 'onlyOffset',
  skipValidations: true,
});

export interface Scan {
  /** The last is of kind `end`. */
  readonly tokens: readonly Token[];
  readonly comments: readonly Token[];
}

/** Cuts text into tokens without judging them: what a word means is settled by where it stands. */
export function scan(text: string): Scan {
  const { tokens, groups } = lexer.tokenize(text.startsWith(BYTE_ORDER_MARK) ? ` ${text.slice(1)}` : text);
  // In place, so that a large file's tokens are not held twice.
  for (let index = 0; index < tokens.length; index++) tokens[index] = typed(tokens[index]);
  tokens.push(new Token('end', '', text.length, EOF));
  return { tokens: tokens as Token[], comments: groups.comments.map(typed) };
}

/** Whether the text has more tokens and comments than this. It is only counted through, which takes no memory. */
export function hasMoreTokensThan(most: number, text: string): boolean {
  if (text.length <= most) return false;
  const { LINE_COMMENT, BLOCK_COMMENT, NAME, NUMBER } = RatTerminals;
  const patterns = [LINE_COMMENT, BLOCK_COMMENT, /\/\*[^]*/, NAME, NUMBER, /[<>]=|[^ \t\r\n\f]/];
  const token = new RegExp(patterns.map(({ source }) => source).join('|'), 'gu');
  let count = 0;
  while (count <= most && token.test(text)) count++;
  return count > most;
}

/** One lookup settles a keyword, where a pattern for each would be tried in turn. */
function typed({ image, startOffset, tokenType }: IToken): Token {
  const kind = KINDS.get(tokenType) ?? 'symbol';
  return new Token(kind, image, startOffset, typeOf(kind, image) ?? tokenType);
}

function typeOf(kind: TokenKind, image: string): TokenType | undefined {
  switch (kind) {
    case 'word':
      return TYPE_BY_IMAGE.get(image) ?? NAME;
    case 'string':
      return NAME;
    case 'number':
      return NUMBER;
    case 'comment':
      return image.startsWith('//') ? LINE_COMMENT : BLOCK_COMMENT;
    default:
      return TYPE_BY_IMAGE.get(image);
  }
}

/** Chevrotain drops a pattern's Unicode flag, so each is matched through a function. */
function matcherOf(pattern: RegExp): (text: string, offset: number) => [string] | null {
  const sticky = new RegExp(pattern, `${pattern.flags}y`);
  return (text, offset) => {
    sticky.lastIndex = offset;
    return sticky.test(text) ? [text.slice(offset, sticky.lastIndex)] : null;
  };
}
