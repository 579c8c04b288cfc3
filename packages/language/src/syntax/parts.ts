import type { AstNode, Reference } from 'langium';
import type { Application, Component, GrowthModel, Interaction, Param } from '../generated/ast.js';
import { syntaxOf } from './parse.js';
import { scan } from './scanner.js';
import { spanning, spanOf, type Span } from './span.js';

/** A node's token by number, found by scanning again: the lean tree keeps none of its keywords. */
export function tokenOf(node: AstNode, index: number): Span {
  const span = spanOf(node);
  const token = scan(syntaxOf(node).source.slice(span), index + 1).tokens[index];
  return { offset: span.offset + token.offset, end: span.offset + token.end };
}

export function nameSpanOf(node: Application | Component | GrowthModel | Interaction | Param): Span {
  return node.$type === 'Interaction' ? spanning(spanOf(node.first), spanOf(node.second)) : tokenOf(node, 1);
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
