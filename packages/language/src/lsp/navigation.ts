/** References, highlights and rename. Definition is Langium's own, once it is told what has a name. */
import { timeUnitNamed } from '@rat/core';
import {
  AstUtils,
  CstUtils,
  DefaultNameProvider,
  type AstNode,
  type CstNode,
  type LangiumDocument,
  type ReferenceDescription,
} from 'langium';
import {
  DefaultDocumentHighlightProvider,
  DefaultReferencesProvider,
  DefaultRenameProvider,
} from 'langium/lsp';
import {
  DocumentHighlightKind,
  LSPErrorCodes,
  ResponseError,
  type DocumentHighlight,
  type Location,
  type Position,
  type Range,
  type ReferenceParams,
  type RenameParams,
  type TextDocumentPositionParams,
  type TextEdit,
  type WorkspaceEdit,
} from 'vscode-languageserver';
import { isModelFile } from '../generated/ast.js';
import { closureOf, pathBetween } from '../services/imports.js';
import { symbolsOf } from '../services/symbols.js';
import { readName, writeName } from '../syntax/names.js';
import { syntaxOf, type Named } from '../syntax/parts.js';
import { quoted } from '../syntax/wording.js';
import type { RatLspServices } from './environment.js';

/** An argument has a `name` too, but declares nothing. */
export class RatNameProvider extends DefaultNameProvider {
  override getNameNode(node: AstNode): CstNode | undefined {
    return isModelFile(node.$container) ? super.getNameNode(node) : undefined;
  }
}

export class RatHighlightProvider extends DefaultDocumentHighlightProvider {
  protected override createDocumentHighlight(reference: ReferenceDescription): DocumentHighlight {
    const isDeclaration = reference.local && reference.sourcePath === reference.targetPath;
    const kind = isDeclaration ? DocumentHighlightKind.Write : DocumentHighlightKind.Read;
    return { range: reference.segment.range, kind };
  }
}

/** Langium's, once the files that are not open have been read anew. */
export class RatReferencesProvider extends DefaultReferencesProvider {
  constructor(private readonly services: RatLspServices) {
    super(services);
  }

  override async findReferences(document: LangiumDocument, params: ReferenceParams): Promise<Location[]> {
    const { Client: client, Environment: environment } = this.services.shared.editor;
    await environment.refreshDocuments();
    const locations = await super.findReferences(document, params);
    return locations.map(({ uri, range }) => ({ uri: client.spell(uri), range }));
  }
}

export class RatRenameProvider extends DefaultRenameProvider {
  constructor(private readonly services: RatLspServices) {
    super(services);
  }

  /** The user starts from the name without its quotes. */
  prepareRenameWithName(
    document: LangiumDocument,
    { position }: TextDocumentPositionParams,
  ): { range: Range; placeholder: string } | undefined {
    const [range, target] = [this.renameNodeRange(document, position), this.targetAt(document, position)];
    return range && target && { range, placeholder: target.name };
  }

  /** The new name may come with or without quotes; it is written with them only where it needs them. */
  override async rename(
    document: LangiumDocument,
    { position, newName }: RenameParams,
  ): Promise<WorkspaceEdit> {
    const { editor, workspace } = this.services.shared;
    await editor.Environment.refreshDocuments();
    const target = this.targetAt(document, position);
    if (!target) refuse('Only a component, application, param, growth model, team or data can be renamed.');
    const name = nameFrom(newName);
    if (name.trim() === '') refuse('A name cannot be empty.');
    this.refuseClash(document, target, name);

    const changes: Record<string, TextEdit[]> = {};
    const uses = this.references.findReferences(target, { includeDeclaration: true });
    for (const { sourceUri, segment } of uses) {
      const text = workspace.LangiumDocuments.getDocument(sourceUri)?.textDocument.getText() ?? '';
      const newText = spellBetween(text.slice(0, segment.offset), name, text.charAt(segment.end));
      (changes[editor.Client.spell(sourceUri)] ??= []).push({ range: segment.range, newText });
    }
    return { changes };
  }

  private targetAt({ parseResult, textDocument }: LangiumDocument, position: Position): Named | undefined {
    const offset = textDocument.offsetAt(position);
    const leaf = CstUtils.findDeclarationNodeAtOffset(
      parseResult.value.$cstNode,
      offset,
      this.grammarConfig.nameRegexp,
    );
    return leaf && (this.references.findDeclarations(leaf).at(0) as Named | undefined);
  }

  /** The name has to be free in every model that the declaration is part of. */
  private refuseClash({ uri }: LangiumDocument, target: Named, name: string): void {
    const rival = this.services.shared.workspace.LangiumDocuments.all
      .map(({ parseResult }) => parseResult.value)
      .filter(isModelFile)
      .filter((file) => closureOf(file).files.includes(syntaxOf(target).file))
      .map((file) => symbolsOf(file)[target.$type].get(name))
      .find((other) => other !== undefined && other !== target);
    if (!rival?.$cstNode) return;
    const rivalUri = AstUtils.getDocument(rival).uri;
    const where = rivalUri === uri ? '' : ` of ${pathBetween(uri, rivalUri)}`;
    refuse(`${quoted(name)} is already declared on line ${rival.$cstNode.range.start.line + 1}${where}.`);
  }
}

function refuse(reason: string): never {
  throw new ResponseError(LSPErrorCodes.RequestFailed, reason);
}

function nameFrom(typed: string): string {
  const line = typed.trim().replace(/[\r\n]+/g, ' ');
  return /^".*"$/.test(line) ? readName(line) : line.normalize('NFC');
}

function spellBetween(before: string, name: string, after: string): string {
  // `5 / week` would be a rate, whatever param has that name.
  if (timeUnitNamed(name) && before.trimEnd().endsWith('/')) return `"${name}"`;
  // A quoted name may touch the words beside it, which a bare one would run into.
  const gap = (neighbour: string): string => (/\p{ID_Continue}/u.test(neighbour) ? ' ' : '');
  return gap(before.slice(-1)) + writeName(name) + gap(after);
}
