import { AstUtils, type AstNode } from 'langium';
import type { ModelFile } from '../generated/ast.js';
import type { RatLexingReport } from '../services/lexer.js';
import type { NameReference } from '../services/linker.js';
import { createRatServices, type RatServices } from '../services/rat-module.js';
import { docsByOffset } from './doc-comments.js';
import type { Recognition } from './recognize.js';
import { untilReferences } from './until-params.js';

/** A parsed file. Where it has `problems`, a node may lack any of its parts. */
export interface Syntax extends Omit<Recognition, 'tokens'> {
  readonly file: ModelFile;
  readonly references: readonly NameReference[];
  /** By the offset of what they describe. */
  readonly docs: ReadonlyMap<number, string>;
}

const syntaxes = new WeakMap<AstNode, Syntax>();
let services: RatServices | undefined;

export function parse(text: string): Syntax {
  services ??= createRatServices();
  const { value: file, lexerReport } = services.parser.LangiumParser.parse<ModelFile>(text);
  const { source, comments, problems } = lexerReport as RatLexingReport;
  const references = services.references.Linker.takeReferences().concat(untilReferences(file, source));
  const syntax = { file, references, source, comments, problems, docs: docsByOffset(source, comments) };
  syntaxes.set(file, syntax);
  return syntax;
}

/** The file that a node is part of. */
export function syntaxOf(node: AstNode): Syntax {
  const syntax = syntaxes.get(AstUtils.findRootNode(node));
  if (!syntax) throw new Error('This node was not made by parse.');
  return syntax;
}

export function docCommentOf(node: AstNode): string | undefined {
  return syntaxOf(node).docs.get(node.$cstNode?.offset ?? -1);
}
