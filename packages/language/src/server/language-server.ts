/** Puts Langium's language server together with the workers. It knows nothing of Node. */
import { DocumentState, URI, type LangiumDocument } from 'langium';
import { createRequestHandler, DefaultLanguageServer, startLanguageServer, type LangiumSharedServices } from 'langium/lsp';
import {
  CancellationToken,
  CodeActionKind,
  DidChangeConfigurationNotification,
  MessageType,
  ShowMessageNotification,
  type Connection,
  type InitializeParams,
  type InitializeResult,
  type WorkspaceEdit,
} from 'vscode-languageserver';
import type { Client } from '../lsp/client.js';
import { APPLY_FIX } from '../lsp/code-actions.js';
import type { DataEntry, DataQuery, Environment, FolderEntry, ModelAnalysis } from '../lsp/environment.js';
import { createEditorServices, type EditorServices } from '../lsp/lsp-module.js';
import { RatDocumentBuilder } from '../services/documents.js';
import { serveDiagnostics } from './diagnostics.js';
import { RatFileSystemProvider, type Disk } from './files.js';
import { crashInWords, JobRunner } from './job-runner.js';
import type { StartThread } from './jobs.js';
import { OpenModels } from './open-models.js';
import { TrustGranted, type InitializationOptions } from './protocol.js';
import { RatConfigurationProvider } from './settings.js';
import { serveFollowing, serveSolving, signalOf } from './solving.js';
import { HOVER_PATIENCE_MS, LINGER_MS } from './timing.js';
import { RatWorkspace } from './workspace.js';

export interface Platform {
  readonly connection: Connection;
  readonly client: Client;
  readonly disk: Disk;
  readonly startThread: StartThread;
  readonly version: string;
}

export function serve(platform: Platform): void {
  const { connection, client, disk, startThread } = platform;
  const onCrash = crashReporter(connection);
  const [liveRunner, requestRunner] = [new JobRunner(startThread, onCrash), new JobRunner(startThread, onCrash)];
  liveRunner.start();

  const services: EditorServices = createEditorServices(
    { connection, fileSystemProvider: () => new RatFileSystemProvider(disk, client) },
    {
      editor: {
        Client: () => client,
        Environment: () => new ServerEnvironment(platform, workspace, models, requestRunner),
      },
      lsp: {
        LanguageServer: (shared) => new RatLanguageServer(shared, platform),
        DocumentUpdateHandler: (shared) => new RatWorkspace(shared),
      },
      workspace: {
        ConfigurationProvider: (shared) => new RatConfigurationProvider(shared),
        DocumentBuilder: (shared) => new SettlingDocumentBuilder(shared),
      },
    },
  );
  const workspace = services.shared.lsp.DocumentUpdateHandler as RatWorkspace;
  const models = new OpenModels(workspace, liveRunner, disk, client);

  connection.onNotification(TrustGranted, () => {
    if (client.trusted) return;
    client.trusted = true;
    void workspace.refresh();
    models.renewAll();
  });
  serveDiagnostics(connection, models, workspace, client);
  serveFollowing(connection, models);
  serveSolving(connection, models, requestRunner);
  refreshHints(connection, services, models);
  startLanguageServer(services.shared);
  servePlainerAnswers(connection, services);
}

class RatLanguageServer extends DefaultLanguageServer {
  constructor(
    services: LangiumSharedServices,
    private readonly platform: Platform,
  ) {
    super(services);
  }

  override async initialize(params: InitializeParams): Promise<InitializeResult> {
    const { client, version } = this.platform;
    const { trusted, suggestCommand } = (params.initializationOptions ?? {}) as InitializationOptions;
    Object.assign(client, { capabilities: params.capabilities, trusted: trusted !== false, suggestCommand });

    // Langium would parse every model in these folders before it answered anything.
    const { capabilities } = await super.initialize({ ...params, workspaceFolders: [] });
    const folders = params.workspaceFolders?.map(({ uri }) => uri) ?? (params.rootUri ? [params.rootUri] : []);
    (this.services.lsp.DocumentUpdateHandler as RatWorkspace).open(folders.map((uri) => URI.parse(uri)));

    const hasLiterals = params.capabilities.textDocument?.codeAction?.codeActionLiteralSupport !== undefined;
    return {
      capabilities: {
        ...capabilities,
        codeActionProvider: hasLiterals ? { codeActionKinds: [CodeActionKind.QuickFix] } : true,
        executeCommandProvider: hasLiterals ? undefined : { commands: [APPLY_FIX] },
      },
      serverInfo: { name: 'rat', version },
    };
  }
}

/** Langium answers a request at once if its document is built, even while a later edit waits its turn. */
class SettlingDocumentBuilder extends RatDocumentBuilder {
  constructor(private readonly services: LangiumSharedServices) {
    super(services);
  }

  override waitUntil(state: DocumentState, token?: CancellationToken): Promise<void>;
  override waitUntil(state: DocumentState, uri?: URI, token?: CancellationToken): Promise<URI>;
  override waitUntil(): Promise<unknown> {
    return (this.services.lsp.DocumentUpdateHandler as RatWorkspace).whenSettled(() => undefined);
  }
}

class ServerEnvironment implements Environment {
  constructor(
    private readonly platform: Platform,
    private readonly workspace: RatWorkspace,
    private readonly models: OpenModels,
    private readonly runner: JobRunner,
  ) {}

  async analysesOf(document: LangiumDocument, purpose: 'hover' | 'hints' | 'fixes'): Promise<ModelAnalysis[]> {
    // A client shows its old hints until it has an answer, so one that can be told to ask again gets none for now.
    const hints = this.platform.client.capabilities.workspace?.inlayHint?.refreshSupport ? LINGER_MS : undefined;
    const patience = { hover: HOVER_PATIENCE_MS, hints, fixes: undefined }[purpose];
    const all = this.models.modelsByFile().get(document.uri.toString()) ?? [];
    const own = this.workspace.modelOf(document);
    const revisions = purpose === 'fixes' ? all : all.filter(({ uri }) => uri === own);
    const analyses = await Promise.all(revisions.map((revision) => revision.analysis(patience)));
    return analyses.flatMap((analysis, i) => (analysis ? [{ root: URI.parse(revisions[i].uri), analysis }] : []));
  }

  async listFolder(folder: URI): Promise<readonly FolderEntry[]> {
    return this.platform.client.trusted ? this.platform.disk.list(folder.fsPath) : [];
  }

  listData({ uri }: LangiumDocument, query: DataQuery, token = CancellationToken.None): Promise<readonly DataEntry[]> {
    const input = { uri: uri.toString(), revision: 0, buffers: new Map(), trusted: this.platform.client.trusted };
    return this.runner.run({ kind: 'listData', input, query }, signalOf(token));
  }

  refreshDocuments(): Promise<void> {
    return this.workspace.refresh();
  }
}

/** Has the client ask for hints again whenever they may have changed. */
function refreshHints(connection: Connection, { shared }: EditorServices, models: OpenModels): void {
  const client = shared.editor.Client;
  const refresh = (): void => {
    if (client.capabilities.workspace?.inlayHint?.refreshSupport) connection.languages.inlayHint.refresh().catch(ignoreRefusal);
  };
  models.onSettled(refresh);
  shared.workspace.ConfigurationProvider.onConfigurationSectionUpdate(refresh);
  shared.lsp.LanguageServer.onInitialized(() => {
    if (!client.capabilities.workspace?.didChangeConfiguration?.dynamicRegistration) return;
    connection.client.register(DidChangeConfigurationNotification.type, { section: 'rat' }).catch(ignoreRefusal);
  });
}

/** The server works without whatever a client declines to do. */
function ignoreRefusal(): void {}

/** Langium's handlers give only the newest form of these answers, which not every client takes. */
function servePlainerAnswers(connection: Connection, { shared, lsp }: EditorServices): void {
  const [client, state] = [shared.editor.Client, DocumentState.Linked];
  connection.onDefinition(
    createRequestHandler(async (_, document, params) => {
      const links = (await lsp.DefinitionProvider?.getDefinition(document, params)) ?? [];
      return links.map(({ targetUri, targetSelectionRange }) => ({ uri: client.spell(targetUri), range: targetSelectionRange }));
    }, shared, state),
  );
  connection.onCompletion(
    createRequestHandler(async (_, document, params, token) => (await lsp.CompletionProvider?.getCompletion(document, params, token))?.items, shared, state),
  );
  connection.onDocumentSymbol(
    createRequestHandler((_, document) => {
      const hasTree = client.capabilities.textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport;
      return hasTree ? lsp.DocumentSymbolProvider.getSymbols(document) : lsp.DocumentSymbolProvider.getFlatSymbols(document);
    }, shared, state),
  );
  connection.onExecuteCommand(async ({ command, arguments: [edit] = [] }) => {
    if (command === APPLY_FIX) await connection.workspace.applyEdit(edit as WorkspaceEdit);
  });
  connection.onPrepareRename(
    createRequestHandler((_, document, params) => lsp.RenameProvider.prepareRenameWithName(document, params), shared, state),
  );
}

/** Logs every crash, but shows each cause once: a model that crashes the solver does so at every edit. */
function crashReporter(connection: Connection): (cause: Error) => void {
  let shown: string | undefined;
  return (cause) => {
    connection.console.error(cause.stack ?? String(cause));
    const message = `${crashInWords(cause)} It restarts by itself.`;
    if (message !== shown)
      void connection.sendNotification(ShowMessageNotification.type, { type: MessageType.Error, message });
    shown = message;
  };
}
