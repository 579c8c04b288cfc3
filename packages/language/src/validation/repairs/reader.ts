import { argumentRole, ROLES, type Role } from '../../model/roles.js';
import type { Recognizer, State } from '../../services/recognizer.js';
import { spaceBetween } from '../../syntax/layout.js';
import { quote } from '../../syntax/names.js';
import type { QuickFix, SyntaxProblem } from '../../syntax/problem.js';
import { GRAMMAR_TOKENS, MissingToken, scan, Token } from '../../syntax/scanner.js';
import type { SourceText } from '../../syntax/source-text.js';
import { inserting, type Edit, type Span } from '../../syntax/span.js';
import { quoted } from '../../syntax/wording.js';

const ROLE_BY_KEYWORD = new Map<string, Role>(Object.entries(ROLES));

/** A closing bracket is looked for this many tokens ahead. */
export const LONGEST_BRACKETED = 2000;

/** The text's tokens from `from` up to `to` are to be read as `text`. With `to` equal to `from` it is an insertion. */
export interface Change {
  readonly from: number;
  readonly to: number;
  readonly text: string;
}

/** Goes through the tokens of a file that did not parse, and can go back within a statement to try another reading. */
export class Reader {
  /** The tokens read so far, with what repairs put in. Always the start of a well-formed file. */
  output: Token[] = [];
  state: State;
  /** The next token to read. */
  index = 0;

  /** Where the reader stood before each token since `trailStart`, the last repair. */
  private trailStart = 0;
  private readonly trail: State[] = [];

  constructor(
    readonly tokens: readonly Token[],
    readonly source: SourceText,
    readonly recognizer: Recognizer,
  ) {
    this.state = recognizer.start;
  }

  /** Takes over from the parser, which has read the statements before this offset. */
  startAt(offset: number): void {
    this.restartAt(this.find(0, (token) => token.offset >= offset));
    this.output = this.tokens.slice(0, this.index);
  }

  /** False where a token does not fit; the reader then stands on it. */
  readToEnd(): boolean {
    for (; this.index < this.tokens.length; this.index++) {
      const token = this.tokens[this.index];
      const next = this.recognizer.step(this.state, token, this.tokens[this.index + 1]);
      if (!next) return false;
      if (token.kind === 'end') break;
      this.trail.push(this.state);
      this.take(next, token, token.offset);
    }
    return true;
  }

  /** The token that the reader stands on. */
  get token(): Token {
    return this.at(this.index);
  }

  /** Past either end of the text, this is the token that marks its end. */
  at(index: number): Token {
    return this.tokens[index] ?? this.tokens[this.tokens.length - 1];
  }

  spanOf(from: number, to: number): Span {
    return { offset: this.at(from).offset, end: this.at(to - 1).end };
  }

  /** Whether the token begins on the line where the one before it ends. */
  continuesLine(index: number): boolean {
    return index > 0 && !/[\r\n]/.test(this.gapBefore(index)) && this.at(index).kind !== 'end';
  }

  /** The blanks and comments between a token and the one before it. */
  gapBefore(index: number): string {
    return this.source.text.slice(index > 0 ? this.at(index - 1).end : 0, this.at(index).offset);
  }

  /** The first token from `from` on that passes the test, or else the end. */
  find(from: number, test: (token: Token, index: number) => boolean): number {
    let index = from;
    while (index < this.tokens.length - 1 && !test(this.tokens[index], index)) index++;
    return index;
  }

  /** Undefined for a token that is not yet reached, or lies before the last repair. */
  stateBefore(index: number): State | undefined {
    return index === this.index ? this.state : this.trail[index - this.trailStart];
  }

  /** The keyword or terminal that a token was read as. Before the last repair, it is what the token looks like. */
  readAs(index: number): string {
    return (index >= this.trailStart && this.stateBefore(index + 1)?.readAs) || this.at(index).tokenType.name;
  }

  /** Whether the token before this one is within a rule of the grammar. */
  isIn(rule: string, index = this.index): boolean {
    return this.stateBefore(index)?.rules.includes(rule) ?? false;
  }

  /** What a value that starts at a token has to be. Undefined for anything, as in a param. */
  dimensionAt(index: number): Role['dimension'] | undefined {
    const sign = this.at(index - 1).image;
    if (sign !== ':')
      return ROLE_BY_KEYWORD.get(this.readAs(index - (sign.endsWith('=') ? 2 : 1)))?.dimension;
    const open = this.output.findLastIndex(({ image }) => image === '(');
    return argumentRole(this.output[open - 1]?.image ?? '', this.at(index - 2).image)?.dimension;
  }

  /** The first token of the statement being read, as far back as the reader can go. */
  statementStart(): number {
    const start = this.trail.findLastIndex((state) => state.isBetweenStatements);
    return this.trailStart + Math.max(0, start);
  }

  /** The brace that opens the body being read. */
  openBrace(): Token | undefined {
    const brace = this.output.findLast(({ tokenType: { name } }) => name === '{' || name === '}');
    return brace?.tokenType.name === '{' ? brace : undefined;
  }

  /** The first brace from a token on; empty where there is none. */
  nextBrace(from = this.index): string {
    return this.at(this.find(from, ({ image }) => image === '{' || image === '}')).image;
  }

  /** Whether the open body's own '}' is still to come: as the next brace, or after bodies indented within it. */
  closesLater(from = this.index): boolean {
    if (this.nextBrace(from) === '}') return true;
    const [open, token, { source }] = [this.openBrace(), this.at(from), this];
    if (!open || (source.startsLine(token) && source.indentOf(token).length <= source.indentOf(open).length))
      return false;
    let depth = 1;
    this.find(from, ({ image }, index) => {
      depth += Number(image === '{') - Number(image === '}');
      return depth === 0 || index > from + LONGEST_BRACKETED;
    });
    return depth === 0;
  }

  /** Whether something is declared by this name, as far as the text shows before it is parsed. */
  declares(name: string, keywords: readonly string[]): boolean {
    const endings = [quote(name), `${name} {`, `${name}{`, `${name} =`, `${name}\n`, `${name}\r`];
    return keywords.some((keyword) =>
      endings.some((rest) => this.source.text.includes(`${keyword} ${rest}`)),
    );
  }

  /** How many tokens past the changes, and past the one that did not fit, could be read; up to `most`. */
  reachWith(changes: readonly Change[], most: number): number {
    const past = Math.max(this.index, changes[changes.length - 1].to);
    if (past >= this.tokens.length) return -1;
    const trial = this.changed(changes, Math.min(past + most + 1, this.tokens.length));
    const extra = Math.min(most + 1, this.tokens.length - past);
    let state = this.stateBefore(changes[0].from);
    for (const [i, { token }] of trial.entries()) {
      state = state && this.recognizer.step(state, token, trial[i + 1]?.token);
      if (!state) return i - (trial.length - extra);
    }
    return most;
  }

  /** Reads on as if the changes were made. `reachWith` must have found that they can be read. */
  apply(changes: readonly Change[]): void {
    const [{ from }] = changes;
    const to = changes[changes.length - 1].to;
    this.goBackTo(from);
    const repaired = this.changed(changes, to);
    for (const [i, { token, original }] of repaired.entries()) {
      const next = this.recognizer.step(this.state, token, repaired[i + 1]?.token ?? this.at(to));
      if (!next) throw new Error('A repair was applied that does not fit the grammar.');
      this.take(next, original, this.at(to).offset);
    }
    this.restartAt(to);
  }

  goBackTo(index: number): void {
    this.state = this.stateBefore(index) ?? this.state;
    this.output.length -= this.index - index;
    this.trail.length = index - this.trailStart;
    this.index = index;
  }

  /** Completes what is being read with missing tokens, and goes on from a later one. */
  skipTo(index: number, missing: readonly State[]): void {
    for (const state of missing) this.take(state, undefined, this.at(index).offset);
    this.restartAt(index);
  }

  /** The token is given the type that it was read as, so that the parser cannot read it otherwise. */
  private take(state: State, token: Token | undefined, offset: number): void {
    const type = GRAMMAR_TOKENS[state.readAs];
    if (!token) this.output.push(new MissingToken(type, offset));
    else if (token.tokenType.name === type.name) this.output.push(token);
    else this.output.push(new Token(token.kind, token.image, token.offset, type));
    this.state = state;
  }

  private restartAt(index: number): void {
    this.index = this.trailStart = index;
    this.trail.length = 0;
  }

  /** The tokens from the first change up to `end`, each with the one in the text that it stands for. */
  private changed(changes: readonly Change[], end: number): { token: Token; original?: Token }[] {
    const kept = (from: number, to: number) =>
      this.tokens.slice(from, to).map((token) => ({ token, original: token }));
    return changes.flatMap(({ from, to, text }, i) => [
      ...scan(text)
        .tokens.slice(0, -1)
        .map((token, k) => ({ token, original: from + k < to ? this.tokens[from + k] : undefined })),
      ...kept(to, changes[i + 1]?.from ?? end),
    ]);
  }
}

/** A guess at what was meant. It is believed only if the text reads on well with its changes made. */
export interface Repair {
  readonly code: SyntaxProblem['code'];
  readonly message: string;
  readonly changes: readonly Change[];
  /** Default: what the first change replaces, or the token that it follows. */
  readonly span?: Span;
  /** The title under which the changes are offered as a fix. */
  readonly title?: string;
  /** Where the fixes are not simply the changes. */
  readonly fixes?: readonly QuickFix[];
  /** The mistake is plain to see, so the repair stands even if another mistake follows at once. */
  readonly isSure?: boolean;
  /** It stands even if the token that did not fit is a further mistake. */
  readonly isCertain?: boolean;
}

/** Looks at the token that does not fit, and at those around it, for one kind of mistake. */
export type Finder = (reader: Reader) => Iterable<Repair>;

/** The part of a repair that reads the tokens as other text, and offers that as its fix. */
export function changing(from: number, to: number, text: string): Pick<Repair, 'changes' | 'title'> {
  return { changes: [{ from, to, text }], title: `Change to ${quoted(text)}` };
}

/** The same for a token that does not belong, up to `to` where it is repeated. */
export function dropping(reader: Reader, from: number, to = from + 1): Pick<Repair, 'changes' | 'title'> {
  return { changes: [{ from, to, text: '' }], title: `Remove ${quoted(reader.at(from).image)}` };
}

export function problemOf(
  { code, message, changes, span, title, fixes }: Repair,
  reader: Reader,
): SyntaxProblem {
  const [{ from, to }] = changes;
  return {
    code,
    message,
    span: span ?? (from < to ? reader.spanOf(from, to) : reader.at(from - 1)),
    fixes: fixes ?? (title === undefined ? [] : [quickFixOf(title, changes, reader)]),
  };
}

export function quickFixOf(title: string, changes: readonly Change[], reader: Reader): QuickFix {
  return { title, edits: changes.map((change) => editOf(change, reader)) };
}

/** The change, spaced as the formatter would space it. */
function editOf({ from, to, text }: Change, reader: Reader): Edit {
  const [before, after] = [reader.at(from - 1), reader.at(to)];
  const isJoined = (index: number): boolean =>
    reader.continuesLine(index) && reader.gapBefore(index).trim() === '';
  if (from === to && /^\w/.test(text)) return inserting(after.offset, `${text} `);

  const span = from === to ? { offset: before.end, end: before.end } : reader.spanOf(from, to);
  const [joinsLeft, joinsRight] = [from === to || isJoined(from), isJoined(to)];
  if (text === '' && !(joinsLeft && joinsRight)) return reader.source.removal(span);

  const left = joinsLeft ? spaceBetween(before.image, text || after.image) : '';
  const right = joinsRight && text ? spaceBetween(text, after.image) : '';
  return {
    offset: joinsLeft ? before.end : span.offset,
    end: joinsRight ? after.offset : span.end,
    newText: left + text + right,
  };
}
