/** The tokens of a document's syntax tree. While the text is half typed, a node may lack any of its parts. */
import { CstUtils, GrammarAST, type AstNode, type LangiumDocument, type LeafCstNode } from 'langium';
import { CompletionItemKind as Item, SymbolKind as Kind, type Position } from 'vscode-languageserver';
import type { Interaction } from '../generated/ast.js';
import { syntaxOf, type Named, type Syntax } from '../syntax/parts.js';

export function syntaxIn(document: LangiumDocument): Syntax {
  return syntaxOf(document.parseResult.value);
}

export function tokensOf({ $cstNode }: AstNode): LeafCstNode[] {
  return $cstNode
    ? CstUtils.flattenCst($cstNode)
        .filter(({ hidden }) => !hidden)
        .toArray()
    : [];
}

/** As written, on one line and without comments. */
export function textOf(node: AstNode): string {
  return tokensOf(node)
    .map(({ text, offset }, i, all) => (i > 0 && all[i - 1].end < offset ? ` ${text}` : text))
    .join('');
}

/** The token under a cursor. Just after a word, the cursor is still on the word. */
export function tokenAt(document: LangiumDocument, position: Position): LeafCstNode | undefined {
  const [root, offset] = [document.parseResult.value.$cstNode, document.textDocument.offsetAt(position)];
  const touching = [offset, offset - 1]
    .flatMap((at) => (root && CstUtils.findLeafNodeAtOffset(root, at)) ?? [])
    .filter(({ hidden }) => !hidden);
  return touching.find(({ text }) => /[\p{ID_Continue}"]/u.test(text)) ?? touching.at(0);
}

/** The keyword or terminal that a token was read as, which for a word depends on where it stands. */
export function readAs({ grammarSource: source }: LeafCstNode): string {
  if (GrammarAST.isKeyword(source)) return source.value;
  return GrammarAST.isRuleCall(source) ? source.rule.$refText : 'NAME';
}

/** A declaration's own name, or an interaction's two, as far as they are typed. */
export function namesOf(node: Named | Interaction): string[] {
  const names = node.$type === 'Interaction' ? [node.first?.$refText, node.second?.$refText] : [node.name];
  return names.filter(Boolean);
}

export function titleOf(node: Named | Interaction): string {
  return namesOf(node).join(' × ');
}

/** How each kind of declaration is shown: in words, in suggestions, in the outline, and as a semantic token. */
export const DECLARATIONS = {
  Application: { word: 'application', item: Item.Module, symbol: Kind.Module, style: ['namespace'] },
  Component: { word: 'component', item: Item.Class, symbol: Kind.Class, style: ['class'] },
  Data: { word: 'data', item: Item.Struct, symbol: Kind.Array, style: ['struct'] },
  GrowthModel: { word: 'growth', item: Item.Function, symbol: Kind.Function, style: ['function'] },
  Interaction: { word: 'interaction', symbol: Kind.Interface },
  Param: { word: 'param', item: Item.Constant, symbol: Kind.Constant, style: ['variable', 'readonly'] },
  Team: { word: 'team', item: Item.Interface, symbol: Kind.Object, style: ['interface'] },
} as const;
