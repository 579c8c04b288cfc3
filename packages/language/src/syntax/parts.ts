import { CstUtils, type AstNode, type Reference } from 'langium';
import type { Application, Component, FitOption, Interaction, Text, ValueOrRange } from '../generated/ast.js';
import { syntaxOf, type Named } from './parsed-file.js';
import { spanning, spanOf, type Span } from './span.js';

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
