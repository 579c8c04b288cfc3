import type { AstNode, LeafCstNode } from 'langium';
import { AbstractSemanticTokenProvider, type SemanticTokenAcceptor } from 'langium/lsp';
import * as ast from '../generated/ast.js';
import { syntaxOf, type Named } from '../syntax/parts.js';
import type { Span } from '../syntax/span.js';
import { DECLARATIONS, readAs, tokensOf } from './tokens.js';

/** A token type of the protocol's, and its modifiers. */
type Style = readonly [string, ...string[]];

/** Covers keywords and comments too, since other editors have no TextMate grammar to fall back on. */
export class RatSemanticTokenProvider extends AbstractSemanticTokenProvider {
  protected override highlightElement(root: AstNode, accept: SemanticTokenAcceptor): 'prune' {
    const { source, comments, references } = syntaxOf(root);
    const highlight = (span: Span, [type, ...modifier]: Style): void =>
      accept({ range: source.rangeOf(span), type, modifier });

    // A quoted name that nothing has is a date or a path.
    const names = references.filter(
      ({ ref, $refNode, kind }) => ref ?? (kind === 'Component' || !$refNode?.text.startsWith('"')),
    );
    const uses = new Map(names.map(({ $refNode, kind }) => [$refNode?.offset, DECLARATIONS[kind].style]));
    tokensOf(root).forEach((token, i, all) => {
      const style = uses.get(token.offset) ?? styleOf(token, all.at(i + 1));
      if (style) highlight(token, style);
    });
    // Not every client takes a token that spans lines.
    for (const comment of comments) {
      for (const { 0: line, index } of source.slice(comment).matchAll(/[^\r\n]+/g)) {
        highlight({ offset: comment.offset + index, end: comment.offset + index + line.length }, ['comment']);
      }
    }
    return 'prune';
  }
}

function styleOf(token: LeafCstNode, next: LeafCstNode | undefined): Style | undefined {
  const [node, name] = [token.astNode, readAs(token)];
  if (ast.isCall(node) && next?.text === '(') return ['function', 'defaultLibrary'];
  if (next?.text === ':') return ['parameter'];
  if (ast.isLiteral(node) || name === 'TIME_UNIT') return ['number'];
  if (/^(NAME|TEXT)$/.test(name)) {
    const isDeclaration = 'name' in node && ast.isModelFile(node.$container);
    if (isDeclaration) return [...DECLARATIONS[node.$type as Named['$type']].style, 'declaration'];
    return [token.text.startsWith('"') ? 'string' : 'enumMember'];
  }
  if (/^(testTime|failureRate|reliability|mtbf|availability|finish)$/.test(name)) return ['property'];
  if (/[-+*/=]$/.test(name)) return ['operator'];
  return /^\w/.test(name) ? ['keyword'] : undefined;
}
