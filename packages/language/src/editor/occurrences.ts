import { AstUtils, type AstNode } from 'langium';
import type { Position } from 'vscode-languageserver';
import { isApplication, isComponent, isGrowthModel, isParam } from '../generated/ast.js';
import { kindNamedBy } from '../services/linker.js';
import { symbolsOf, type Named } from '../services/symbols.js';
import type { Span } from '../syntax/span.js';
import type { Snapshot } from './snapshot.js';

/** A place where a name is declared or used. */
export interface Occurrence {
  readonly span: Span;
  readonly kind: Named['$type'];
  /** Undefined where the name is unknown. */
  readonly target: Named | undefined;
  readonly isDeclaration: boolean;
}

/** The declaration that the cursor names, and the name under the cursor. */
export function symbolAt(snapshot: Snapshot, position: Position): { target: Named; span: Span } | undefined {
  const token = snapshot.tokenAt(position);
  if (!token) return undefined;
  const found = occurrencesIn(snapshot, snapshot.nodeOf(token)).find(
    ({ span }) => span.offset === token.offset,
  );
  return found?.target && { target: found.target, span: token };
}

/** In the file's order. */
export function occurrencesOf(snapshot: Snapshot, target: Named): Occurrence[] {
  return AstUtils.streamAllContents(snapshot.file)
    .flatMap((node) => occurrencesIn(snapshot, node))
    .filter((occurrence) => occurrence.target === target)
    .toArray();
}

/** Those of the node itself, not of its children. */
export function occurrencesIn(snapshot: Snapshot, node: AstNode): Occurrence[] {
  if (isNamed(node)) {
    const span = snapshot.nameOf(node);
    return span ? [{ span, kind: node.$type, target: node, isDeclaration: true }] : [];
  }
  const kind = kindNamedBy(node);
  const declared = symbolsOf(snapshot.file)[kind];
  return AstUtils.streamReferences(node)
    .toArray()
    .flatMap(({ reference: { $refNode: span, $refText } }) =>
      span && span.end > span.offset
        ? [{ span, kind, target: declared.get($refText), isDeclaration: false }]
        : [],
    );
}

function isNamed(node: AstNode): node is Named {
  return isComponent(node) || isApplication(node) || isParam(node) || isGrowthModel(node);
}
