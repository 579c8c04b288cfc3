import type { Position } from 'vscode-languageserver';
import { kindNamedBy } from '../services/linker.js';
import type { Named } from '../services/symbols.js';
import { syntaxOf } from '../syntax/parse.js';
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
  if (token?.tokenType.name !== 'NAME') return undefined;
  const target = allOccurrences(snapshot).find(({ span }) => span.offset === token.offset)?.target;
  return target && { target, span: token };
}

/** In the file's order. */
export function occurrencesOf(snapshot: Snapshot, target: Named): Occurrence[] {
  return allOccurrences(snapshot)
    .filter((occurrence) => occurrence.target === target)
    .sort((a, b) => a.span.offset - b.span.offset);
}

export function allOccurrences(snapshot: Snapshot): Occurrence[] {
  const occurrences: Occurrence[] = [];
  for (const target of snapshot.file.statements) {
    if (!('name' in target)) continue;
    const span = snapshot.nameOf(target);
    if (span) occurrences.push({ span, kind: target.$type, target, isDeclaration: true });
  }
  for (const { $refNode: span, holder, ref: target } of syntaxOf(snapshot.file).references) {
    if (span) occurrences.push({ span, kind: kindNamedBy(holder), target, isDeclaration: false });
  }
  return occurrences;
}
