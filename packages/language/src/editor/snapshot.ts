import { AstUtils, type AstNode } from 'langium';
import type { Position, Range } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { ModelFile } from '../generated/ast.js';
import { parse } from '../syntax/parse.js';
import { recognize } from '../syntax/recognize.js';
import type { Span } from '../syntax/span.js';
import type { Token } from '../syntax/token.js';

/** A text, parsed for the editor's features. While it is half typed, a node may lack any of its parts. */
export class Snapshot {
  readonly file: ModelFile;
  readonly comments: readonly Span[];
  /** Those that the text holds and the parser could read, each with what it was read as. */
  readonly tokens: readonly Token[];
  private readonly lines: TextDocument;

  constructor(readonly text: string) {
    ({ file: this.file, comments: this.comments } = parse(text));
    this.tokens = recognize(text).tokens.filter(({ image }) => image !== '');
    this.lines = TextDocument.create('', 'rat', 0, text);
  }

  offsetAt(position: Position): number {
    return this.lines.offsetAt(position);
  }

  rangeOf({ offset, end }: Span): Range {
    return { start: this.lines.positionAt(offset), end: this.lines.positionAt(end) };
  }

  /** As written, on one line and without comments. */
  textOf(node: AstNode): string {
    return this.tokensOf(node)
      .map(({ image, offset }, i, all) => (i > 0 && all[i - 1].end < offset ? ` ${image}` : image))
      .join('');
  }

  tokensOf(node: AstNode): Token[] {
    const { offset, end } = extentOf(node);
    return this.tokens.slice(indexFrom(this.tokens, offset), indexFrom(this.tokens, end));
  }

  /** The node's first name: a declaration's own, a call's family, an argument's label. */
  nameOf(node: AstNode): Token | undefined {
    const { offset, end } = extentOf(node);
    const first = indexFrom(this.tokens, offset);
    return this.tokens
      .slice(first, first + 2)
      .find((token) => token.tokenType.name === 'NAME' && token.end <= end);
  }

  /** The token under a cursor. Just after a word, the cursor is still on the word. */
  tokenAt(position: Position): Token | undefined {
    const offset = this.offsetAt(position);
    const next = indexFrom(this.tokens, offset + 1);
    const touching = this.tokens.slice(Math.max(0, next - 2), next).filter(({ end }) => offset <= end);
    return touching.findLast(({ kind }) => kind !== 'symbol') ?? touching.at(-1);
  }

  /** The innermost node that holds the token. */
  nodeOf(token: Token, within: AstNode = this.file): AstNode {
    const child = AstUtils.streamContents(within).find((node) => {
      const { offset, end } = extentOf(node);
      return offset <= token.offset && token.end <= end;
    });
    return child ? this.nodeOf(token, child) : within;
  }
}

/** A node that the text lacks altogether has an empty span. */
export function extentOf({ $cstNode }: AstNode): Span {
  return $cstNode && $cstNode.offset >= 0 ? $cstNode : { offset: 0, end: 0 };
}

/** The index of the first token that starts at the offset or later. */
function indexFrom(tokens: readonly Token[], offset: number): number {
  let [low, high] = [0, tokens.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (tokens[middle].offset < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}
