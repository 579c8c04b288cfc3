import { isBetweenMembers, isBetweenStatements, moveOn, START, type State } from '../syntax/automaton.js';
import { scan } from '../syntax/scanner.js';
import type { Span } from '../syntax/span.js';
import type { Token } from '../syntax/token.js';
import type { Place } from './keywords.js';

/** Where a cursor stands in the grammar. It is found from tokens, as the tree of a half-typed line is a guess. */
export interface Cursor {
  readonly offset: number;
  /** The word or string being typed, which `before` and `after` leave out. */
  readonly current?: Token;
  /** What may be typed here. */
  readonly state: State;
  readonly place: Place;
  /** The current statement up to the cursor. */
  readonly before: readonly Token[];
  /** What follows, up to the next brace. */
  readonly after: readonly Token[];
  /** The token before the cursor, if it is on the same line. */
  readonly neighbour?: Token;
  /** True where `neighbour` made no sense. */
  readonly followsMistake: boolean;
  /** Those of the current statement, on both sides of the cursor. */
  readonly keywords: ReadonlySet<string>;
  readonly call?: OpenCall;
}

interface OpenCall {
  readonly callee: string;
  /** The labels of the arguments, on both sides of the cursor. */
  readonly given: readonly string[];
  /** The label of the argument whose value the cursor is in. */
  readonly argument?: string;
}

/** Undefined inside a comment. */
export function cursorAt(text: string, offset: number): Cursor | undefined {
  const { tokens, comments } = scan(text);
  const unclosed = tokens.filter(({ kind }) => kind === 'unclosed-comment');
  if ([...comments, ...unclosed].some((comment) => isInComment(text, comment, offset))) return undefined;

  const index = tokens.findIndex(
    (token) => token.kind === 'end' || token.end > offset || isOpenAt(token, offset),
  );
  const current =
    tokens[index].offset < offset && tokens[index].kind !== 'symbol' ? tokens[index] : undefined;
  const walk = new Walk();
  for (let i = 0; i < index; i++) walk.read(tokens[i], i + 1 < index ? tokens[i + 1] : undefined);

  const { state, body, call, keywords } = walk;
  const before = [...walk.statement];
  const after = upTo(tokens.slice(current ? index + 1 : index), /^[{}]$/);
  after.forEach((token, i) => walk.read(token, after[i + 1]));
  const previous = index > 0 ? tokens[index - 1] : undefined;
  const neighbour = previous && !/[\r\n]/.test(text.slice(previous.end, offset)) ? previous : undefined;
  return {
    offset,
    current,
    state,
    place: !body ? 'top' : body.keywords.has('uses') ? 'application' : 'source',
    before,
    after,
    neighbour,
    followsMistake: neighbour !== undefined && neighbour !== before.at(-1),
    keywords,
    call: call && openCall(before, after),
  };
}

/** Follows the grammar's automaton. After a mistake it takes up again at the nearest argument, member or statement. */
class Walk {
  state = START;
  statement: Token[] = [];
  keywords = new Set<string>();
  /** The states just inside the open brace and the open parenthesis. */
  body?: State;
  call?: State;

  read(token: Token, next: Token | undefined): void {
    const from = [this.state, this.body, START].find((state) => state && moveOn(state, token, next));
    const move = from && moveOn(from, token, next);
    if (!from || !move) return this.skip(token);

    if (isBetweenStatements(from) && START.keywords.has(move.type.name)) {
      this.statement = [];
      this.keywords = new Set();
      this.body = undefined;
    }
    if (from !== this.state || token.image === ')') this.call = undefined;
    this.statement.push(token);
    this.keywords.add(move.type.name);
    this.state = move.to;
    if (token.image === '(') this.call = move.to;
    if (token.image === '{') this.body = move.to;
    if (token.image === '}') this.body = undefined;
  }

  private skip(token: Token): void {
    if (token.image === ')') this.call = undefined;
    if (!this.call && !isBetweenMembers(this.state)) this.state = this.body ?? START;
    if (this.call && token.image === ',') {
      this.statement.push(token);
      this.state = this.call;
    }
  }
}

function openCall(before: readonly Token[], after: readonly Token[]): OpenCall {
  const open = before.findLastIndex(({ image }) => image === '(');
  const inside = before.slice(open + 1);
  const labels = (tokens: readonly Token[]): string[] =>
    tokens.filter((_, i) => tokens[i + 1]?.image === ':').map(({ image }) => image);
  return {
    callee: before[open - 1].image,
    given: [...labels(inside), ...labels(upTo(after, /^[()]$/))],
    argument: labels(inside.slice(inside.findLastIndex(({ image }) => image === ',') + 1)).at(0),
  };
}

function upTo(tokens: readonly Token[], stop: RegExp): readonly Token[] {
  const end = tokens.findIndex(({ kind, image }) => kind === 'end' || stop.test(image));
  return end < 0 ? tokens : tokens.slice(0, end);
}

/** Whether typing at the offset would lengthen the token. */
function isOpenAt({ kind, end }: Token, offset: number): boolean {
  return end === offset && (kind === 'word' || kind === 'unclosed-string');
}

function isInComment(text: string, comment: Span, offset: number): boolean {
  if (offset !== comment.end) return comment.offset < offset && offset < comment.end;
  return text.startsWith('//', comment.offset) || !text.endsWith('*/', offset);
}
