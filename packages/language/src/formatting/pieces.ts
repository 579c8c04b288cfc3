import { isBetweenMembers, isBetweenStatements, moveOn, OPENERS, START } from '../syntax/automaton.js';
import type { Recognition } from '../syntax/recognize.js';
import type { Span } from '../syntax/span.js';

/** A token or a comment. */
export interface Piece {
  readonly text: string;
  /** `start` begins a statement or a line of a body, and `rest` carries one on. */
  readonly role: 'start' | 'rest' | 'open' | 'close' | 'comment';
  /** For a comment, the role of the next token. */
  readonly precedes?: Piece['role'];
  /** The blanks written before it. */
  readonly gap: string;
}

export function piecesOf({ source, tokens, comments }: Recognition): Piece[] {
  const pieces: Piece[] = [];
  let end = source.text.startsWith('\uFEFF') ? 1 : 0;
  function add(span: Span, role: Piece['role'], precedes?: Piece['role']): void {
    pieces.push({
      text: source.slice(span).trimEnd(),
      role,
      precedes,
      gap: source.text.slice(end, span.offset),
    });
    end = span.end;
  }

  let state = START;
  let comment = 0;
  for (const [index, token] of tokens.entries()) {
    const { name } = token.tokenType;
    const starts = (isBetweenStatements(state) || isBetweenMembers(state)) && OPENERS.has(name);
    const role = name === '{' ? 'open' : name === '}' ? 'close' : starts ? 'start' : 'rest';
    while (comment < comments.length && comments[comment].offset < token.offset)
      add(comments[comment++], 'comment', role);
    add(token, role);
    state = moveOn(state, token, tokens[index + 1])?.to ?? state;
  }
  for (const last of comments.slice(comment)) add(last, 'comment');
  return pieces;
}
