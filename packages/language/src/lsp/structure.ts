/** A document's outline, folds and links. */
import { AstUtils, type AstNode, type LangiumDocument } from 'langium';
import type { DocumentLinkProvider, DocumentSymbolProvider, FoldingRangeProvider } from 'langium/lsp';
import {
  FoldingRangeKind,
  SymbolKind,
  type DocumentLink,
  type DocumentSymbol,
  type FoldingRange,
  type SymbolInformation,
} from 'vscode-languageserver';
import * as ast from '../generated/ast.js';
import type { Syntax } from '../syntax/parts.js';
import type { RatLspServices } from './environment.js';
import { locate } from './locations.js';
import { DECLARATIONS, syntaxIn, textOf, titleOf, tokensOf } from './tokens.js';

/** For the statements that declare nothing. Any other is an event. */
const SYMBOL_KINDS: Partial<Record<ast.Statement['$type'], SymbolKind>> = {
  Import: SymbolKind.File,
  Limit: SymbolKind.Property,
  Title: SymbolKind.Key,
  Unit: SymbolKind.Key,
};

/** The declarations, each with the limits that stand in it, and the lines that concern the whole model. */
export class RatDocumentSymbolProvider implements DocumentSymbolProvider {
  constructor(private readonly services: RatLspServices) {}

  getSymbols(document: LangiumDocument): DocumentSymbol[] {
    return syntaxIn(document).file.statements.flatMap((statement) => this.symbolsFor(statement));
  }

  /** For clients that show no tree. */
  getFlatSymbols(document: LangiumDocument): SymbolInformation[] {
    const uri = this.services.shared.editor.Client.spell(document.uri);
    const flatten = (
      { name, kind, range, children = [] }: DocumentSymbol,
      containerName?: string,
    ): SymbolInformation[] => [
      { name, kind, location: { uri, range }, containerName },
      ...children.flatMap((child) => flatten(child, name)),
    ];
    return this.getSymbols(document).flatMap((symbol) => flatten(symbol));
  }

  private symbolsFor(statement: ast.Statement): DocumentSymbol[] {
    const { name, kind, detail } = describe(statement);
    // Clients reject a symbol with no name, which a half-typed line may be.
    if (!name.trim() || !statement.$cstNode) return [];
    const { range } = statement.$cstNode;
    const members: readonly AstNode[] = 'members' in statement ? statement.members : [];
    const selectionRange = this.services.references.NameProvider.getNameNode(statement)?.range ?? range;
    const children = members.filter(ast.isLimit).flatMap((limit) => this.symbolsFor(limit));
    return [{ name, kind, detail, range, selectionRange, children }];
  }
}

function describe(statement: ast.Statement): Pick<DocumentSymbol, 'name' | 'kind' | 'detail'> {
  if (!('members' in statement || ast.isParam(statement) || ast.isGrowthModel(statement)))
    return { name: textOf(statement), kind: SYMBOL_KINDS[statement.$type] ?? SymbolKind.Event };
  const [name, { word, symbol: kind }] = [titleOf(statement), DECLARATIONS[statement.$type]];
  if (ast.isParam(statement)) return { name, kind, detail: statement.value && textOf(statement.value) };
  return { name, kind, detail: ast.isGrowthModel(statement) ? 'growth model' : word };
}

/** Langium's own folds nothing of two lines, and no run of line comments. */
export class RatFoldingRangeProvider implements FoldingRangeProvider {
  getFoldingRanges(document: LangiumDocument): FoldingRange[] {
    const syntax = syntaxIn(document);
    return [...bracketFolds(syntax), ...commentFolds(syntax)]
      .filter(({ startLine, endLine }) => endLine > startLine)
      .sort((a, b) => a.startLine - b.startLine);
  }
}

/** Bodies and calls. A closing bracket that begins its line stays in view. */
function bracketFolds({ file, source }: Syntax): FoldingRange[] {
  return AstUtils.streamAllContents(file)
    .flatMap((node) => (('members' in node || ast.isCall(node)) && node.$cstNode) || [])
    .map(({ range: { start, end }, end: offset }) => {
      const lastLine = source.text.slice(offset - end.character, offset);
      return { startLine: start.line, endLine: /^\s*[})]$/.test(lastLine) ? end.line - 1 : end.line };
    })
    .toArray();
}

/** Comments that have their lines to themselves; those on consecutive lines fold as one. */
function commentFolds({ comments, source }: Syntax): FoldingRange[] {
  const folds: FoldingRange[] = [];
  for (const comment of comments) {
    const { start, end } = source.rangeOf(comment);
    if (/\S/.test(source.text.slice(comment.offset - start.character, comment.offset))) continue;
    const previous = folds.at(-1);
    if (previous?.endLine === start.line - 1) previous.endLine = end.line;
    else folds.push({ startLine: start.line, endLine: end.line, kind: FoldingRangeKind.Comment });
  }
  return folds;
}

export class RatDocumentLinkProvider implements DocumentLinkProvider {
  getDocumentLinks(document: LangiumDocument): DocumentLink[] {
    const { file, source } = syntaxIn(document);
    return AstUtils.streamAllContents(file)
      .flatMap((node) => {
        const path = pathIn(node);
        const target = path ? locate(document.uri, path)?.toString() : undefined;
        const token = target ? tokensOf(node).at(-1) : undefined;
        if (!token?.text.startsWith('"')) return [];
        const range = source.rangeOf({ offset: token.offset + 1, end: token.end - 1 });
        const tooltip = ast.isImport(node) ? 'Open the imported file' : 'Open the failure data';
        return { range, target, tooltip };
      })
      .toArray();
  }
}

function pathIn(node: AstNode): string | undefined {
  if (ast.isImport(node)) return node.path;
  if (ast.isFitOption(node)) return node.data?.ref ? undefined : node.data?.$refText;
  return ast.isText(node) && ast.isDataFiles(node.$container) ? node.text : undefined;
}
