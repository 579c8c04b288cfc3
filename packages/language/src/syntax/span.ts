import type { AstNode, Reference, RootCstNode } from 'langium';

/** A stretch of the text, in UTF-16 code units; `end` is the first one past it. */
export interface Span {
  readonly offset: number;
  readonly end: number;
  /** The file that it is in. Without one, it is the file that is being read or solved. */
  readonly root?: RootCstNode;
}

export interface Edit extends Span {
  readonly newText: string;
}

/** A stretch of the text, or something that was parsed from one. */
export type Part = Span | AstNode | Reference;

export function spanOf(part: Part): Span {
  if ('offset' in part) return part;
  const span = '$refText' in part ? part.$refNode : part.$cstNode;
  if (!span) throw new Error('Only parsed nodes have a place in the text.');
  return span;
}

export function spanning(first: Span, last: Span): Span {
  return { offset: first.offset, end: last.end, root: first.root ?? last.root };
}

export function replacing(part: Part, newText: string): Edit {
  const { offset, end, root } = spanOf(part);
  return { offset, end, root, newText };
}

export function inserting(offset: number, newText: string): Edit {
  return { offset, end: offset, newText };
}
