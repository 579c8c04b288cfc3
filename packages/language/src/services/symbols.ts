import {
  AstUtils,
  MapScope,
  MultiMap,
  type AstNode,
  type AstNodeDescription,
  type LocalSymbols,
  type ReferenceInfo,
  type Scope,
  type ScopeComputation,
  type ScopeProvider,
} from 'langium';
import { reflection, type ModelFile, type Statement } from '../generated/ast.js';
import type { Named } from '../syntax/parts.js';
import { closureOf, ownerOf, type Closure } from './imports.js';

/** Each kind of declaration has names of its own. Where a name is declared twice, the first counts. */
export type Symbols = { readonly [Node in Named as Node['$type']]: Map<string, Node> };

const tables = new WeakMap<Closure, Symbols>();

/** The names that a file sees: those of the model that it is part of, and of no other file. */
export function symbolsOf(file: ModelFile): Symbols {
  const closure = closureOf(ownerOf(file));
  const known = tables.get(closure);
  if (known) return known;

  const symbols: Symbols = {
    Application: new Map(),
    Component: new Map(),
    Data: new Map(),
    GrowthModel: new Map(),
    Param: new Map(),
    Team: new Map(),
  };
  for (const statement of closure.statements.filter(isNamed)) {
    const table: Map<string, Named> = symbols[statement.$type];
    if (!table.has(statement.name)) table.set(statement.name, statement);
  }
  tables.set(closure, symbols);
  return symbols;
}

/** Langium's default shows every file's names to every other, and searches them one by one. */
export class RatScopeProvider implements ScopeProvider {
  private readonly scopes = new WeakMap<object, Scope>();

  getScope(info: ReferenceInfo): Scope {
    const file = AstUtils.findRootNode(info.container) as ModelFile;
    const table = symbolsOf(file)[reflection.getReferenceType(info) as Named['$type']];
    let scope = this.scopes.get(table);
    if (!scope) this.scopes.set(table, (scope = new MapScope([...table.values()].map(describe))));
    return scope;
  }
}

/** The scopes come from `symbolsOf`, so nothing needs Langium's index of names. */
export class RatScopeComputation implements ScopeComputation {
  collectExportedSymbols(): Promise<AstNodeDescription[]> {
    return Promise.resolve([]);
  }

  collectLocalSymbols(): Promise<LocalSymbols> {
    return Promise.resolve(new MultiMap<AstNode, AstNodeDescription>());
  }
}

function isNamed(statement: Statement): statement is Named {
  return 'name' in statement;
}

/** Langium's own refuses an empty name, which has its own message, and works out places that nothing reads. */
function describe(node: Named): AstNodeDescription {
  const documentUri = AstUtils.getDocument(node).uri;
  return {
    node,
    name: node.name,
    type: node.$type,
    documentUri,
    path: `/statements@${node.$containerIndex}`,
  };
}
