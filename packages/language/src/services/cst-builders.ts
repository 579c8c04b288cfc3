import { CstNodeBuilder, type LeafCstNode, type RootCstNode } from 'langium';
import { SourceText } from '../syntax/source-text.js';
import type { Span } from '../syntax/span.js';
import type { Token } from '../syntax/token.js';

type BuildLeaf = Parameters<CstNodeBuilder['buildLeafNode']>;

/** Langium's whole concrete tree, for editor features. */
export class FullCstBuilder extends CstNodeBuilder {
  private source = new SourceText('');

  override buildRootNode(text: string): RootCstNode {
    this.source = new SourceText(text);
    return super.buildRootNode(text);
  }

  override buildLeafNode(...[token, feature]: BuildLeaf): LeafCstNode {
    const { image, startOffset, tokenType, tokenTypeIdx } = token;
    const { start, end } = this.source.rangeOf({ offset: startOffset, end: startOffset + image.length });
    const [startLine, startColumn, endLine, endColumn] = [
      start.line + 1,
      start.character + 1,
      end.line + 1,
      end.character,
    ];
    const placed = {
      image,
      startOffset,
      tokenType,
      tokenTypeIdx,
      startLine,
      startColumn,
      endLine,
      endColumn,
    };
    return super.buildLeafNode(placed, feature);
  }

  /** There are none, but the default would still search all earlier siblings at every token. */
  override addHiddenNodes(): void {}
}

class Extent implements Span {
  offset = -1;
  end = -1;

  get length(): number {
    return this.end - this.offset;
  }
}

/** Keeps of each node only where it starts and ends, which is all that the checks need: a fraction of the time and memory. */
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
