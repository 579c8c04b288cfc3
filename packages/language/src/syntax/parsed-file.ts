import { AstUtils, type AstNode, type Reference } from 'langium';
import type { Application, Component, Data, GrowthModel, ModelFile, Param, Team } from '../generated/ast.js';
import type { Problem } from '../validation/problem.js';
import type { SourceText } from './source-text.js';
import type { Span } from './span.js';

export type Named = Application | Component | Data | GrowthModel | Param | Team;

export interface NameReference extends Reference<Named> {
  /** The node that it is written in. */
  readonly holder: AstNode;
  /** The kind of declaration that it names. */
  readonly kind: Named['$type'];
}

/** What the parser learned of a file. Where it has `problems`, a node may lack any of its parts. */
export interface Syntax {
  readonly file: ModelFile;
  readonly source: SourceText;
  readonly comments: readonly Span[];
  readonly problems: readonly Problem[];
  /** In the file's order. */
  readonly references: readonly NameReference[];
  /** The text of each doc comment, by the offset of what it describes. */
  readonly docs: ReadonlyMap<number, string>;
}

const syntaxes = new WeakMap<AstNode, Syntax>();

export function recordSyntax(syntax: Omit<Syntax, 'docs'>): void {
  syntaxes.set(syntax.file, { ...syntax, docs: docsByOffset(syntax.source, syntax.comments) });
}

/** The file that a node is part of. */
export function syntaxOf(node: AstNode): Syntax {
  const syntax = syntaxes.get(AstUtils.findRootNode(node));
  if (!syntax) throw new Error('This node was not made by the parser.');
  return syntax;
}

export function docCommentOf(node: AstNode): string | undefined {
  return syntaxOf(node).docs.get(node.$cstNode?.offset ?? -1);
}

function docsByOffset(source: SourceText, comments: readonly Span[]): Map<number, string> {
  const docs = new Map<number, string>();
  const blanks = /\s*/y;
  for (const comment of comments) {
    // A plain comment between a doc comment and its declaration passes the doc on.
    const doc = source.text.startsWith('/**', comment.offset)
      ? textOf(source.slice(comment))
      : docs.get(comment.offset);
    if (!doc) continue;
    blanks.lastIndex = comment.end;
    blanks.test(source.text);
    docs.set(blanks.lastIndex, doc);
  }
  return docs;
}

function textOf(comment: string): string {
  return comment
    .slice(3, -2)
    .split(/\r\n?|\n/)
    .map((line, index) => (index > 0 ? line.replace(/^\s*\*+/, '') : line).trim())
    .join('\n')
    .trim()
    .normalize('NFC');
}
