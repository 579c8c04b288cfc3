import {
  AstUtils,
  GrammarUtils,
  stream,
  URI,
  type LangiumDocument,
  type MaybePromise,
  type TextDocument,
} from 'langium';
import { DefaultDocumentUpdateHandler, type LangiumSharedServices, type TextDocuments } from 'langium/lsp';
import {
  DidChangeWatchedFilesNotification,
  Emitter,
  type Range,
  type TextDocumentChangeEvent,
} from 'vscode-languageserver';
import { isGoal, isImport, isModelFile as isParsedFile, type ModelFile } from '../generated/ast.js';
import { closureOf, ownerOf } from '../services/imports.js';
import { SEARCH_PATIENCE_MS, sleep } from './timing.js';

/** Undefined stands for a text that is not known. */
export function mayImport(text: string | undefined): boolean {
  return text === undefined || /\bimport\b/.test(text);
}

/**
 * Keeps Langium's documents in step with the editor and the disk. It holds the open documents, the workspace's
 * models that import something, and what these import. Nothing is validated here: that is the workers' job.
 */
export class RatWorkspace extends DefaultDocumentUpdateHandler {
  readonly buffers: TextDocuments<TextDocument>;
  private readonly updated = new Emitter<void>();
  /** Which files make up which model may be about to change. */
  readonly onUpdate = this.updated.event;
  private folders: readonly URI[] = [];
  private firstSearch: Promise<unknown> = Promise.resolve();

  constructor(private readonly services: LangiumSharedServices) {
    super(services);
    this.buffers = services.workspace.TextDocuments;
    this.documentBuilder.updateBuildOptions = { validation: false };
  }

  /** Starts the search for importers, without which a file that is only imported would look like a broken model. */
  open(folders: readonly URI[]): void {
    this.folders = folders;
    this.firstSearch = Promise.race([this.refresh(), sleep(SEARCH_PATIENCE_MS)]);
  }

  /** Reads anew all that is not open. */
  async refresh(): Promise<void> {
    const found = await Promise.all(this.folders.map((folder) => this.workspaceManager.searchFolder(folder)));
    const known = this.services.workspace.LangiumDocuments.all.map(({ uri }) => uri);
    this.reload(stream(found.flat(), known).distinct(String).toArray());
    await this.workspaceLock.read(() => {});
  }

  /** An importer is read anew at once. Any other file is forgotten, and read again if something imports it. */
  reload(uris: readonly URI[]): void {
    this.update(async () => {
      const closed = uris.filter((uri) => !this.buffers.get(uri));
      const texts = await Promise.all(
        closed.map((uri) => this.services.workspace.FileSystemProvider.readFile(uri).catch(() => undefined)),
      );
      const documents = this.services.workspace.LangiumDocuments;
      const [changed, deleted]: URI[][] = [[], []];
      closed.forEach((uri, index) => {
        const text = texts[index];
        if (uri.scheme === 'file' && text !== undefined && mayImport(text)) {
          if (!documents.hasDocument(uri)) documents.createDocument(uri, text);
          changed.push(uri);
        } else if (documents.hasDocument(uri)) deleted.push(uri);
      });
      return { changed, deleted };
    });
  }

  /** Runs the action once every change so far is built. */
  async whenSettled<Result>(action: () => Result): Promise<Result> {
    await this.firstSearch;
    return this.workspaceLock.read(action);
  }

  /** By URI: each model that an open document is part of, with its files. */
  models(): Map<string, string[]> {
    const files = this.services.workspace.LangiumDocuments.all
      .filter(({ uri }) => this.buffers.get(uri) !== undefined)
      .map(({ parseResult }) => parseResult.value)
      .filter(isParsedFile);
    return new Map(files.map(modelOf).map((root) => [uriOf(root), closureOf(root).files.map(uriOf)]));
  }

  /** The URI of the model whose plan the document shows. */
  modelOf({ parseResult }: LangiumDocument): string {
    return uriOf(modelOf(parseResult.value as ModelFile));
  }

  /** Where the file's imports name their paths, each with the files that it brings in. */
  importsIn(uri: string): { range: Range; files: string[] }[] {
    const file = this.services.workspace.LangiumDocuments.getDocument(URI.parse(uri))?.parseResult.value;
    return (isParsedFile(file) ? file.statements.filter(isImport) : []).flatMap((node) => {
      const imported = closureOf(node.$container).importedBy(node);
      const path = GrammarUtils.findNodeForProperty(node.$cstNode, 'path');
      return imported && path ? { range: path.range, files: closureOf(imported).files.map(uriOf) } : [];
    });
  }

  didCloseDocument({ document }: TextDocumentChangeEvent<TextDocument>): void {
    const imported = this.importsIn(document.uri).flatMap(({ files }) => files);
    this.reload([...new Set([document.uri, ...imported])].map((uri) => URI.parse(uri)));
  }

  override didChangeContent({ document }: TextDocumentChangeEvent<TextDocument>): void {
    this.update(() => ({ changed: [URI.parse(document.uri)], deleted: [] }));
  }

  protected override fireDocumentUpdate(changed: URI[], deleted: URI[]): void {
    this.reload([...changed, ...deleted]);
  }

  protected override registerFileWatcher(): void {
    const watchers = [{ globPattern: '**/*.rat' }];
    // Without it, a new importer is found only by the next rename or search for references.
    this.services.lsp.Connection?.client
      .register(DidChangeWatchedFilesNotification.type, { watchers })
      .catch(() => {});
  }

  private update(changes: () => MaybePromise<{ changed: URI[]; deleted: URI[] }>): void {
    this.workspaceLock
      .write(async (token) => {
        const { changed, deleted } = await changes();
        await this.documentBuilder.update(changed, deleted, token);
      })
      .catch((error: unknown) => this.services.lsp.Connection?.console.error(String(error)));
    this.updated.fire();
  }
}

function uriOf(file: ModelFile): string {
  return AstUtils.getDocument(file).uri.toString();
}

/** A file that states a goal is a model of its own, even where another builds on it. */
function modelOf(file: ModelFile): ModelFile {
  return file.statements.some(isGoal) ? file : ownerOf(file);
}
