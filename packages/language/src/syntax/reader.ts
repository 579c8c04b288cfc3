import { isBetweenStatements, moveOn, START, type State } from './automaton.js';
import { quote } from './names.js';
import { scan } from './scanner.js';
import type { SourceText } from './source-text.js';
import type { Span } from './span.js';
import { MissingToken, type Token, type TokenType } from './token.js';

/** A closing bracket is looked for this many tokens ahead. */
export const LONGEST_BRACKETED = 2000;

/** The text's tokens from `from` up to `to` are to be read as `text`. With `to` equal to `from` it is an insertion. */
export interface Change {
  readonly from: number;
  readonly to: number;
  readonly text: string;
}

/** Walks the tokens through the grammar's automaton, and can go back within a statement to try another reading. */
export class Reader {
  /** The tokens read so far, with what repairs put in. Always the start of a well-formed file. */
  readonly output: Token[] = [];
  state = START;
  /** The next token to read. */
  index = 0;

  /** Where the reader stood before each token since `trailStart`, the last repair. */
  private trailStart = 0;
  private readonly trail: State[] = [];

  constructor(
    readonly tokens: readonly Token[],
    readonly source: SourceText,
  ) {}

  /** False where a token does not fit; the reader then stands on it. */
  readToEnd(): boolean {
    for (; this.index < this.tokens.length; this.index++) {
      const token = this.tokens[this.index];
      const move = moveOn(this.state, token, this.tokens[this.index + 1]);
      if (!move) return false;
      if (token.kind === 'end') break;
      this.trail.push(this.state);
      token.tokenType = move.type;
      this.output.push(token);
      this.state = move.to;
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

  /** The first token of the statement being read, as far back as the reader can go. */
  statementStart(): number {
    return this.trailStart + Math.max(0, this.trail.findLastIndex(isBetweenStatements));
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
      state = state && moveOn(state, token, trial[i + 1]?.token)?.to;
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
      const move = moveOn(this.state, token, repaired[i + 1]?.token ?? this.at(to));
      if (!move) throw new Error('A repair was applied that does not fit the grammar.');
      if (original) original.tokenType = move.type;
      this.output.push(original ?? new MissingToken(move.type, this.at(to).offset));
      this.state = move.to;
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
  skipTo(index: number, missing: readonly TokenType[], state: State): void {
    this.output.push(...missing.map((type) => new MissingToken(type, this.at(index).offset)));
    this.state = state;
    this.restartAt(index);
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
