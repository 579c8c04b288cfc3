import { RatTerminals } from '../generated/ast.js';
import type { Span } from './span.js';
import { Token, type TokenKind } from './token.js';

interface Scan {
  /** The last is of kind `end`, unless `maxTokens` was reached. */
  readonly tokens: readonly Token[];
  readonly comments: readonly Span[];
}

type Rule = readonly [TokenKind | 'comment', RegExp];

const sticky = (pattern: RegExp): RegExp => new RegExp(pattern, `${pattern.flags}y`);

const NUMBER: Rule = ['number', sticky(RatTerminals.NUMBER)];
const MISQUOTED: Rule = ['misquoted', /['`‘’‚][^'`‘’\r\n]{0,500}['`‘’]|["“”„«][^"“”»\r\n]{0,500}["“”»]/y];
const SYMBOL: Rule = ['symbol', /[<>]=|[^]/uy];
const ANY: readonly Rule[] = [['word', sticky(RatTerminals.NAME)], NUMBER, MISQUOTED, SYMBOL];

/** The rules worth trying, by first character. */
const RULES = Array.from({ length: 128 }, (_, code): readonly Rule[] => {
  const character = String.fromCharCode(code);
  if (/[\d.+-]/.test(character)) return [NUMBER, SYMBOL];
  if (/[{}(),:=<>%]/.test(character)) return [SYMBOL];
  if (character === '"') {
    const unclosed = /"(?:[^{),\r\n]{0,500}[^{),\s])?/y;
    return [['string', sticky(RatTerminals.NAME)], MISQUOTED, ['unclosed-string', unclosed]];
  }
  if (character === '/') {
    return [
      ['comment', sticky(RatTerminals.LINE_COMMENT)],
      ['comment', sticky(RatTerminals.BLOCK_COMMENT)],
      ['unclosed-comment', /\/\*[^]*/y],
      SYMBOL,
    ];
  }
  return ANY;
});

const IS_BLANK = RULES.map((_, code) => RatTerminals.WHITESPACE.test(String.fromCharCode(code)));

/** Cuts text into tokens without judging them: what a word means is settled by where it stands. */
export function scan(text: string, maxTokens = Infinity): Scan {
  const tokens: Token[] = [];
  const comments: Span[] = [];
  const isWhole = cut(text, (kind, offset, end) => {
    if (kind === 'comment') comments.push({ offset, end });
    else tokens.push(new Token(kind, text.slice(offset, end), offset));
    return tokens.length < maxTokens;
  });
  if (isWhole) tokens.push(new Token('end', '', text.length));
  return { tokens, comments };
}

/** Visits each token and comment for as long as `visit` returns true, and says whether that was to the end. */
export function cut(text: string, visit: (kind: Rule[0], offset: number, end: number) => boolean): boolean {
  let offset = text.startsWith('\uFEFF') ? 1 : 0;
  while (offset < text.length) {
    const code = text.charCodeAt(offset);
    if (code < 128 && IS_BLANK[code]) {
      offset++;
      continue;
    }
    for (const rule of code < 128 ? RULES[code] : ANY) {
      const pattern = rule[1];
      pattern.lastIndex = offset;
      if (!pattern.test(text)) continue;
      if (!visit(rule[0], offset, pattern.lastIndex)) return false;
      offset = pattern.lastIndex;
      break;
    }
  }
  return true;
}
