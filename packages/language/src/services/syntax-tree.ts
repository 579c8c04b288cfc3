import type { IToken, TokenType } from 'chevrotain';
import type {
  AstNode,
  CompositeCstNode,
  CstNode,
  CstNodeBuilder,
  GrammarAST,
  LangiumParser,
  LeafCstNode,
  RootCstNode,
} from 'langium';
import type { SourceText } from '../syntax/source-text.js';

type Element = GrammarAST.AbstractElement;

/**
 * The one patch into Langium, which has no service for the builder of its concrete syntax tree. Its own searches
 * all earlier siblings for every token, and keeps a range in every node.
 */
export function installTreeBuilder(parser: LangiumParser): TreeBuilder {
  const nodeBuilder = new TreeBuilder();
  if (!('nodeBuilder' in parser)) throw new Error("Langium's parser no longer has a nodeBuilder.");
  Object.assign(parser, { nodeBuilder });
  return nodeBuilder;
}

abstract class TreeNode implements CstNode {
  // Declared only: initialisers in a shared base class would run slowly, as each subclass has its own shape.
  declare offset: number;
  declare end: number;
  declare container: Composite | undefined;
  declare grammarSource: Element | undefined;

  abstract readonly astNode: AstNode;
  abstract readonly hidden: boolean;

  get root(): Root {
    if (!this.container) throw new Error('This node is not part of a tree.');
    return this.container.root;
  }

  get length(): number {
    return this.end - this.offset;
  }

  get text(): string {
    return this.root.source.slice(this);
  }

  get range(): CstNode['range'] {
    return this.root.source.rangeOf(this);
  }

  protected get containingAstNode(): AstNode {
    if (!this.container) throw new Error('This node is not part of a tree.');
    return this.container.astNode;
  }
}

class Leaf extends TreeNode implements LeafCstNode {
  declare readonly tokenType: TokenType;

  constructor({ startOffset, image, tokenType }: IToken, grammarSource?: Element) {
    super();
    this.offset = startOffset;
    this.end = startOffset + image.length;
    this.container = undefined;
    this.grammarSource = grammarSource;
    this.tokenType = tokenType;
  }

  get astNode(): AstNode {
    return this.containingAstNode;
  }

  get hidden(): boolean {
    return this.grammarSource === undefined;
  }
}

class Composite extends TreeNode implements CompositeCstNode {
  declare content: TreeNode[];
  declare ownAstNode: AstNode | undefined;

  constructor(content: TreeNode[], grammarSource?: Element) {
    super();
    this.offset = 0;
    this.end = 0;
    this.container = undefined;
    this.grammarSource = grammarSource;
    this.content = content;
    this.ownAstNode = undefined;
  }

  get astNode(): AstNode {
    return this.ownAstNode ?? this.containingAstNode;
  }

  /** Langium clears it where a rule passes its node on to the rule that called it. */
  set astNode(node: AstNode | undefined) {
    this.ownAstNode = node;
  }

  get hidden(): boolean {
    return false;
  }
}

class Root extends Composite implements RootCstNode {
  constructor(readonly source: SourceText) {
    super([]);
  }

  override get root(): this {
    return this;
  }

  get fullText(): string {
    return this.source.text;
  }
}

/** Builds the same tree as Langium's builder in linear time, less the nodes that only wrap one other. */
class TreeBuilder implements Omit<CstNodeBuilder, 'current' | 'buildRootNode'> {
  /** Finished nodes whose container is still open. */
  private finished: TreeNode[] = [];
  private open: Composite[] = [];
  /** For each open node, where its content begins in `finished`. */
  private starts: number[] = [];
  /** Those not yet in the tree, last first. */
  private comments: IToken[] = [];

  /** Comments are given here, as Langium's parser takes quadratic time to hand them over one by one. */
  begin(source: SourceText, comments: readonly IToken[]): void {
    this.finished = [];
    this.open = [new Root(source)];
    this.starts = [0];
    this.comments = comments.toReversed();
  }

  /** `begin` has made it. */
  buildRootNode(): void {}

  addHiddenNodes(): void {}

  /** Until the node is closed its `content` is the list of finished nodes, to which an action adds the left operand. */
  buildCompositeNode(feature: Element): CompositeCstNode {
    const node = new Composite(this.finished, feature);
    this.open.push(node);
    this.starts.push(this.finished.length);
    return node;
  }

  buildLeafNode(token: IToken, feature?: Element): LeafCstNode {
    if (this.comments.length > 0) this.addCommentsBefore(token.startOffset);
    const leaf = new Leaf(token, feature);
    this.finished.push(leaf);
    return leaf;
  }

  removeNode(node: CstNode): void {
    if (this.finished.at(-1) === node) this.finished.pop();
  }

  construct(item: { $type: string | symbol | undefined; $cstNode: CstNode }): void {
    const { finished } = this;
    const isRoot = this.open.length === 1;
    if (isRoot) this.addCommentsBefore(Infinity);
    let node = this.open.pop();
    const start = this.starts.pop();
    if (!node || start === undefined) throw new Error('More nodes were closed than opened.');

    const only = finished.length === start + 1 && !isRoot ? finished[start] : undefined;
    if (only instanceof Composite && !only.ownAstNode && typeof item.$type === 'string') {
      node.offset = only.offset;
      node.end = only.end;
      only.grammarSource = node.grammarSource;
      node = only;
    } else {
      close(node, finished.splice(start));
      if (node.content.length > 0 && !isRoot) finished.push(node);
    }
    if (typeof item.$type === 'string') node.ownAstNode = item as AstNode;
    item.$cstNode = node;
  }

  /** A comment stands before the nodes that begin after it, not in them. */
  private addCommentsBefore(offset: number): void {
    const { comments, finished, starts } = this;
    const before = finished.length;
    while (comments.length > 0 && comments[comments.length - 1].startOffset < offset) {
      finished.push(new Leaf(comments[comments.length - 1]));
      comments.length--;
    }
    for (let i = starts.length - 1; i > 0 && starts[i] === before; i--) starts[i] = finished.length;
  }
}

function close(node: Composite, content: TreeNode[]): void {
  node.content = content;
  let isFirst = true;
  for (const child of content) {
    child.container = node;
    if (child.hidden) continue;
    if (isFirst) node.offset = child.offset;
    node.end = child.end;
    isFirst = false;
  }
}
