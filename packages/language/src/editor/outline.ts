import type { AstNode } from 'langium';
import { SymbolKind, type DocumentSymbol, type SymbolInformation } from 'vscode-languageserver';
import { isLimit, type Statement } from '../generated/ast.js';
import { extentOf, type Snapshot } from './snapshot.js';
import { sourceName } from './sources.js';

/** The declarations, each with the limits that stand in it, and the lines that concern the whole model. */
export function outline(snapshot: Snapshot): DocumentSymbol[] {
  return snapshot.file.statements.flatMap((statement) => symbolsFor(snapshot, statement));
}

/** For clients that show no tree. */
export function flatOutline(snapshot: Snapshot, uri: string): SymbolInformation[] {
  const flatten = (
    { name, kind, range, children = [] }: DocumentSymbol,
    containerName?: string,
  ): SymbolInformation[] => [
    { name, kind, location: { uri, range }, containerName },
    ...children.flatMap((child) => flatten(child, name)),
  ];
  return outline(snapshot).flatMap((symbol) => flatten(symbol));
}

function symbolsFor(snapshot: Snapshot, statement: Statement): DocumentSymbol[] {
  const { name, kind, detail } = describe(snapshot, statement);
  // Clients reject a symbol with no name, which a half-typed line may be.
  if (!name?.trim()) return [];
  const extent = extentOf(statement);
  const members: readonly AstNode[] = 'members' in statement ? statement.members : [];
  const selection = 'name' in statement ? snapshot.nameOf(statement) : undefined;
  return [
    {
      name,
      kind,
      detail,
      range: snapshot.rangeOf(extent),
      selectionRange: snapshot.rangeOf(selection ?? extent),
      children: members.filter(isLimit).flatMap((limit) => symbolsFor(snapshot, limit)),
    },
  ];
}

function describe(
  snapshot: Snapshot,
  statement: Statement,
): { name?: string; kind: SymbolKind; detail?: string } {
  switch (statement.$type) {
    case 'Component':
      return { name: statement.name, kind: SymbolKind.Class, detail: 'component' };
    case 'Application':
      return { name: statement.name, kind: SymbolKind.Module, detail: 'application' };
    case 'Interaction':
      return { name: sourceName(statement), kind: SymbolKind.Interface, detail: 'interaction' };
    case 'GrowthModel':
      return { name: statement.name, kind: SymbolKind.Function, detail: 'growth model' };
    case 'Param':
      return {
        name: statement.name,
        kind: SymbolKind.Constant,
        detail: statement.value && snapshot.textOf(statement.value),
      };
    case 'Limit':
      return { name: snapshot.textOf(statement), kind: SymbolKind.Property };
    case 'Goal':
    case 'Confidence':
    case 'Sweep':
      return { name: snapshot.textOf(statement), kind: SymbolKind.Event };
    case 'Title':
    case 'Unit':
      return { name: snapshot.textOf(statement), kind: SymbolKind.Key };
  }
}
