import type { Span } from '../syntax/span.js';
import type { Token } from '../syntax/token.js';

class Extent implements Span {
  offset = -1;
  end = -1;

  get length(): number {
    return this.end - this.offset;
  }
}

/**
 * Takes the place of Langium's concrete tree, at a fraction of its time and memory:
 * a `$cstNode` has only `offset` and `end`, and a `$refNode` is the name's token.
 */
export class SpanBuilder {
  private open: Extent[] = [];
  private end = 0;

  buildRootNode(): void {
    this.open = [new Extent()];
  }

  buildCompositeNode(): Extent {
    const extent = new Extent();
    this.open.push(extent);
    return extent;
  }

  buildLeafNode(token: Token): Token {
    for (let i = this.open.length - 1; i >= 0 && this.open[i].offset < 0; i--)
      this.open[i].offset = token.offset;
    this.end = token.end;
    return token;
  }

  construct(node: { $cstNode?: Span }): void {
    const extent = this.open.pop();
    if (extent && extent.offset >= 0) extent.end = this.end;
    node.$cstNode = extent;
  }

  addHiddenNodes(): void {}
}
