import { AstUtils, CstUtils, type AstNode, type Reference } from 'langium';
import type {
  Application,
  Component,
  Data,
  FitOption,
  GrowthModel,
  Interaction,
  ModelFile,
  Param,
  Team,
  Text,
  ValueOrRange,
} from '../generated/ast.js';
import type { SyntaxProblem } from './problem.js';
import type { SourceText } from './source-text.js';
import { spanning, spanOf, type Span } from './span.js';

export type Named = Application | Component | Data | GrowthModel | Param | Team;

export interface NameReference extends Reference<Named> {
  /** The node that it is written in. */
  readonly holder: AstNode;
  /** The kind of declaration that it names. */
  readonly kind: Named['$type'];
}

/** What the parser learned of a file. Where it has `problems`, a node may lack any of its parts. */
export interface Syntax {
  readonly file: ModelFile;
  readonly source: SourceText;
  readonly comments: readonly Span[];
  readonly problems: readonly SyntaxProblem[];
  /** In the file's order. */
  readonly references: readonly NameReference[];
  /** The text of each doc comment, by the offset of what it describes. */
  readonly docs: ReadonlyMap<number, string>;
}

const syntaxes = new WeakMap<AstNode, Syntax>();

export function recordSyntax(syntax: Omit<Syntax, 'docs'>): void {
  syntaxes.set(syntax.file, { ...syntax, docs: docsByOffset(syntax.source, syntax.comments) });
}

/** The file that a node is part of. */
export function syntaxOf(node: AstNode): Syntax {
  const syntax = syntaxes.get(AstUtils.findRootNode(node));
  if (!syntax) throw new Error('This node was not made by the parser.');
  return syntax;
}

export function docCommentOf(node: AstNode): string | undefined {
  return syntaxOf(node).docs.get(node.$cstNode?.offset ?? -1);
}

function docsByOffset(source: SourceText, comments: readonly Span[]): Map<number, string> {
  const docs = new Map<number, string>();
  const blanks = /\s*/y;
  for (const comment of comments) {
    // A plain comment between a doc comment and its declaration passes the doc on.
    const doc = source.text.startsWith('/**', comment.offset)
      ? docTextOf(source.slice(comment))
      : docs.get(comment.offset);
    if (!doc) continue;
    blanks.lastIndex = comment.end;
    blanks.test(source.text);
    docs.set(blanks.lastIndex, doc);
  }
  return docs;
}

function docTextOf(comment: string): string {
  return comment
    .slice(3, -2)
    .split(/\r\n?|\n/)
    .map((line, index) => (index > 0 ? line.replace(/^\s*\*+/, '') : line).trim())
    .join('\n')
    .trim()
    .normalize('NFC');
}

/** A node's token by number. Past the last, as in a half-typed line, it is the empty span at the node's end. */
export function tokenOf(node: AstNode, index: number): Span {
  const { end, root } = spanOf(node);
  let count = 0;
  for (const leaf of node.$cstNode ? CstUtils.flattenCst(node.$cstNode) : []) {
    if (!leaf.hidden && count++ === index) return leaf;
  }
  return { offset: end, end, root };
}

export function nameSpanOf(node: Named | Interaction): Span {
  return node.$type === 'Interaction' ? spanning(spanOf(node.first), spanOf(node.second)) : tokenOf(node, 1);
}

/** A value in quotes is the param of that name if there is one, and otherwise a date. This gives the date. */
export function dateTextOf(value: ValueOrRange): string | undefined {
  return value.$type === 'ParamUse' && isQuotedValue(value) && !value.param.ref
    ? value.param.$refText
    : undefined;
}

/** Whether the node's value is written in quotes. */
export function isQuotedValue(node: FitOption | Text | ValueOrRange): boolean {
  return node.$cstNode?.root.fullText[node.$cstNode.end - 1] === '"';
}

export function nameOf(node: Application | Component | Interaction): string {
  return node.$type === 'Interaction' ? `${node.first.$refText} × ${node.second.$refText}` : node.name;
}

/** For use once the names are checked. */
export function resolved<Target extends AstNode>({ ref, $refText }: Reference<Target>): Target {
  if (!ref) throw new Error(`${$refText} was used before the names were checked.`);
  return ref;
}

export function ofType<Node extends AstNode, Type extends Node['$type']>(
  nodes: readonly Node[],
  type: Type,
): Extract<Node, { $type: Type }>[] {
  return nodes.filter((node): node is Extract<Node, { $type: Type }> => node.$type === type);
}

/** A node with its doc comment. */
export function documentedSpanOf(node: AstNode): Span {
  const { source, docs, comments } = syntaxOf(node);
  const span = spanOf(node);
  const isDoc = ({ offset }: Span): boolean => offset < span.offset && source.text.startsWith('/**', offset);
  return spanning((docs.has(span.offset) && comments.findLast(isDoc)) || span, span);
}
