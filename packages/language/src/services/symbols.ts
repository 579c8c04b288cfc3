import type { Application, Component, GrowthModel, ModelFile, Param } from '../generated/ast.js';

export type Named = Application | Component | GrowthModel | Param;

/** Each kind of declaration has names of its own. Where a name is declared twice, the first counts. */
export type Symbols = { readonly [Node in Named as Node['$type']]: Map<string, Node> };

const tables = new WeakMap<ModelFile, Symbols>();

/** Built once per file, and never seen from another. */
export function symbolsOf(file: ModelFile): Symbols {
  const known = tables.get(file);
  if (known) return known;

  const symbols: Symbols = {
    Application: new Map(),
    Component: new Map(),
    GrowthModel: new Map(),
    Param: new Map(),
  };
  for (const statement of file.statements) {
    if (!('name' in statement)) continue;
    const table: Map<string, Named> = symbols[statement.$type];
    if (!table.has(statement.name)) table.set(statement.name, statement);
  }
  tables.set(file, symbols);
  return symbols;
}
