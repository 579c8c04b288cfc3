import {
  DocumentHighlightKind,
  type DocumentHighlight,
  type Position,
  type Range,
} from 'vscode-languageserver';
import { occurrencesOf, symbolAt, type Occurrence } from './occurrences.js';
import type { Snapshot } from './snapshot.js';

export function definition(snapshot: Snapshot, position: Position): Range[] {
  const symbol = symbolAt(snapshot, position);
  const name = symbol && snapshot.nameOf(symbol.target);
  return name ? [snapshot.rangeOf(name)] : [];
}

export function references(snapshot: Snapshot, position: Position, includeDeclaration: boolean): Range[] {
  return occurrencesAt(snapshot, position)
    .filter(({ isDeclaration }) => includeDeclaration || !isDeclaration)
    .map(({ span }) => snapshot.rangeOf(span));
}

export function highlights(snapshot: Snapshot, position: Position): DocumentHighlight[] {
  return occurrencesAt(snapshot, position).map(({ span, isDeclaration }) => ({
    range: snapshot.rangeOf(span),
    kind: isDeclaration ? DocumentHighlightKind.Write : DocumentHighlightKind.Read,
  }));
}

function occurrencesAt(snapshot: Snapshot, position: Position): Occurrence[] {
  const symbol = symbolAt(snapshot, position);
  return symbol ? occurrencesOf(snapshot, symbol.target) : [];
}
