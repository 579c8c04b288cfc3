import type { LangiumDocument } from 'langium';
import type { CompletionItemKind, Position } from 'vscode-languageserver';
import type { Recognizer, State } from '../services/recognizer.js';
import { LINE_STARTS, type Place } from '../syntax/places.js';
import { scan, type Token } from '../syntax/scanner.js';
import type { Span } from '../syntax/span.js';
import { placeInside } from './keywords.js';
import type { Block } from './markup.js';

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
  /** The end of `before`, from the keyword that begins the statement or the line of its body. */
  readonly line: readonly Token[];
  /** The last word that was read as a keyword. */
  readonly lead: string;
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
  /** The first token of each argument by its label, on both sides of the cursor. */
  readonly given: ReadonlyMap<string, Token | undefined>;
  /** The label of the argument whose value the cursor is in. */
  readonly argument?: string;
}

/** Undefined inside a comment. */
export function cursorAt(
  recognizer: Recognizer,
  { textDocument }: LangiumDocument,
  position: Position,
): Cursor | undefined {
  const [text, offset] = [textDocument.getText(), textDocument.offsetAt(position)];
  const { tokens, comments } = scan(text);
  const unclosed = tokens.filter(({ kind }) => kind === 'unclosed-comment');
  if ([...comments, ...unclosed].some((comment) => isInComment(text, comment, offset))) return undefined;

  const index = tokens.findIndex(
    (token) => token.kind === 'end' || token.end > offset || isOpenAt(token, offset),
  );
  const current =
    tokens[index].offset < offset && tokens[index].kind !== 'symbol' ? tokens[index] : undefined;
  const walk = new Walk(recognizer);
  for (let i = 0; i < index; i++) walk.read(tokens[i], i + 1 < index ? tokens[i + 1] : undefined);

  const { state, body, call, keywords, lead, lineStart, place } = walk;
  const before = [...walk.statement];
  const after = upTo(tokens.slice(current ? index + 1 : index), /^[{}]$/);
  after.forEach((token, i) => walk.read(token, after[i + 1]));
  const previous = index > 0 ? tokens[index - 1] : undefined;
  const neighbour = previous && !/[\r\n]/.test(text.slice(previous.end, offset)) ? previous : undefined;
  return {
    offset,
    current,
    state,
    place: body ? place : 'file',
    before,
    line: before.slice(lineStart),
    lead,
    after,
    neighbour,
    followsMistake: neighbour !== undefined && neighbour !== before.at(-1),
    keywords,
    call: call && openCall(before.slice(call.start), after),
  };
}

/** Follows the grammar. After a mistake it takes up again at the nearest argument, member or statement. */
class Walk {
  state: State;
  statement: Token[] = [];
  keywords = new Set<string>();
  lead = '';
  lineStart = 0;
  /** That of the statement's body. */
  place: Place = 'file';
  /** The state just inside the open brace. */
  body?: State;
  /** The state just inside a call's parenthesis, and where in the statement the call begins. */
  call?: { readonly state: State; readonly start: number };

  constructor(private readonly recognizer: Recognizer) {
    this.state = recognizer.start;
  }

  read(token: Token, next: Token | undefined): void {
    const { recognizer } = this;
    const from = [this.state, this.body, recognizer.start].find(
      (state) => state && recognizer.step(state, token, next),
    );
    const to = from && recognizer.step(from, token, next);
    if (!from || !to) return this.skip(token);

    const { readAs, rules } = to;
    if (from.isBetweenStatements && LINE_STARTS.file.has(readAs)) {
      Object.assign(this, {
        statement: [],
        keywords: new Set(),
        body: undefined,
        lineStart: 0,
        place: placeInside(readAs),
      });
    }
    if (from.isBetweenMembers && LINE_STARTS[this.place].has(readAs)) this.lineStart = this.statement.length;
    const isOfCall = rules.at(-1)?.endsWith('Call');
    if (from !== this.state || (readAs === ')' && isOfCall)) this.call = undefined;
    if (readAs === '(' && isOfCall) this.call = { state: to, start: this.statement.length - 1 };
    if (readAs === '{') this.body = to;
    if (readAs === '}') this.body = undefined;
    if (/^[a-z]/.test(readAs) && readAs !== 'per') this.lead = readAs;
    this.statement.push(token);
    this.keywords.add(readAs);
    this.state = to;
  }

  private skip(token: Token): void {
    if (token.image === ')') this.call = undefined;
    if (!this.call && !this.state.isBetweenMembers) this.state = this.body ?? this.recognizer.start;
    if (this.call && token.image === ',') {
      this.statement.push(token);
      this.state = this.call.state;
    }
  }
}

/** `typed` is the call from its name up to the cursor. */
function openCall(typed: readonly Token[], after: readonly Token[]): OpenCall {
  const labelled = (tokens: readonly Token[]): [string, Token | undefined][] =>
    tokens.flatMap(({ image }, i) => (tokens[i + 1]?.image === ':' ? [[image, tokens[i + 2]]] : []));
  const last = (image: string): number => typed.findLastIndex((token) => token.image === image);
  const isInValue = last(':') > last(',') || last('[') > last(']');
  return {
    callee: typed[0].image,
    given: new Map([...labelled(typed), ...labelled(upTo(after, /^[()]$/))]),
    argument: isInValue ? labelled(typed).at(-1)?.[0] : undefined,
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

export interface Suggestion {
  readonly label: string;
  readonly kind: CompletionItemKind;
  readonly detail?: string;
  readonly docs?: readonly Block[];
  /** What to insert. Default: the label. */
  readonly text?: string;
  /** Takes the place of `text` in a client that has snippets. */
  readonly snippet?: string;
  /** Default: the word or string being typed. */
  readonly replaces?: Span;
  /** Whether the insertion leaves the cursor where more can be suggested. */
  readonly leadsOn?: boolean;
}
