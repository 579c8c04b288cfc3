import {
  AstUtils,
  URI,
  type AstNode,
  type LangiumCoreServices,
  type LangiumDocument,
  type ParseResult,
} from 'langium';
import type { ModelFile } from '../generated/ast.js';
import type { RatLexingReport } from '../services/lexer.js';
import { createRatServices } from '../services/rat-module.js';
import { docsByOffset } from './doc-comments.js';
import type { Recognition } from './recognize.js';

/** A parsed file. Where it has `problems`, a node may lack any of its parts. */
export interface Syntax extends Omit<Recognition, 'tokens'> {
  readonly file: ModelFile;
  /** By the offset of what they describe. */
  readonly docs: ReadonlyMap<number, string>;
}

const syntaxes = new WeakMap<AstNode, Syntax>();
let leanServices: LangiumCoreServices | undefined;
let fullServices: LangiumCoreServices | undefined;

/** For checking and solving: nodes know their spans, and no more. */
export function parse(text: string): Syntax {
  leanServices ??= createRatServices('spans');
  return remember(leanServices.parser.LangiumParser.parse<ModelFile>(text));
}

/** For editor features: the whole concrete tree, comments aside. The document is registered nowhere. */
export function parseDocument(text: string): LangiumDocument<ModelFile> {
  fullServices ??= createRatServices('full');
  const documents = fullServices.shared.workspace.LangiumDocumentFactory;
  const document = documents.fromString<ModelFile>(text, URI.parse('memory:/model.rat'));
  remember(document.parseResult);
  return document;
}

/** The file that a node is part of. */
export function syntaxOf(node: AstNode): Syntax {
  const syntax = syntaxes.get(AstUtils.findRootNode(node));
  if (!syntax) throw new Error('This node was not made by parse or parseDocument.');
  return syntax;
}

export function docCommentOf(node: AstNode): string | undefined {
  return syntaxOf(node).docs.get(node.$cstNode?.offset ?? -1);
}

function remember({ value: file, lexerReport }: ParseResult<ModelFile>): Syntax {
  const { source, comments, problems } = lexerReport as RatLexingReport;
  const syntax = { file, source, comments, problems, docs: docsByOffset(source, comments) };
  syntaxes.set(file, syntax);
  return syntax;
}
