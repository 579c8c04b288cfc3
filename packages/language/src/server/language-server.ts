/** Puts Langium's language server together with the workers. It knows nothing of Node. */
import {
  DefaultConfigurationProvider,
  DocumentState,
  URI,
  type ConfigurationInitializedParams,
  type LangiumDocument,
  type MaybePromise,
} from 'langium';
import {
  createRequestHandler,
  DefaultLanguageServer,
  startLanguageServer,
  type LangiumSharedServices,
} from 'langium/lsp';
import {
  CodeActionKind,
  DidChangeConfigurationNotification,
  MessageType,
  ShowMessageNotification,
  type CancellationToken,
  type Connection,
  type DidChangeConfigurationParams,
  type InitializeParams,
  type InitializeResult,
  type RequestHandler,
  type TextDocumentIdentifier,
  type WorkspaceEdit,
} from 'vscode-languageserver';
import type { Client } from '../lsp/client.js';
import { APPLY_FIX } from '../lsp/code-actions.js';
import { createEditorServices, type EditorServices } from '../lsp/lsp-module.js';
import { RatDocumentBuilder } from '../services/documents.js';
import { serveDiagnostics } from './diagnostics.js';
import { serverEnvironment } from './environment.js';
import { RatFileSystemProvider, type Disk } from './files.js';
import { crashInWords, JobRunner, type StartThread } from './jobs.js';
import { OpenModels } from './open-models.js';
import { TrustGranted, type InitializationOptions } from './protocol.js';
import { serveFollowing, serveSolving } from './solving.js';
import { RatWorkspace } from './workspace.js';

interface Platform {
  readonly connection: Connection;
  readonly client: Client;
  readonly disk: Disk;
  readonly startThread: StartThread;
  readonly version: string;
}

export function serve(platform: Platform): void {
  const { connection, client, disk, startThread } = platform;
  const onCrash = crashReporter(connection);
  const liveRunner = new JobRunner(startThread, onCrash);
  const requestRunner = new JobRunner(startThread, onCrash);
  liveRunner.start();

  const services: EditorServices = createEditorServices(
    { connection, fileSystemProvider: () => new RatFileSystemProvider(disk, client) },
    {
      editor: {
        Client: () => client,
        Environment: () => serverEnvironment(client, disk, workspace, models, requestRunner),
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
  servePlainAnswers(connection, services);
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
    const folders =
      params.workspaceFolders?.map(({ uri }) => uri) ?? (params.rootUri ? [params.rootUri] : []);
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

/** Has the client ask for hints again whenever they may have changed. */
function refreshHints(connection: Connection, { shared }: EditorServices, models: OpenModels): void {
  const client = shared.editor.Client;
  const refresh = (): void => {
    if (client.capabilities.workspace?.inlayHint?.refreshSupport)
      connection.languages.inlayHint.refresh().catch(ignoreRefusal);
  };
  models.onSettled(refresh);
  shared.workspace.ConfigurationProvider.onConfigurationSectionUpdate(refresh);
  shared.lsp.LanguageServer.onInitialized(() => {
    if (!client.capabilities.workspace?.didChangeConfiguration?.dynamicRegistration) return;
    connection.client
      .register(DidChangeConfigurationNotification.type, { section: 'rat' })
      .catch(ignoreRefusal);
  });
}

/** The server works without whatever a client declines to do. */
function ignoreRefusal(): void {}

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

/** Langium's handlers give only one form of each of these answers, which not every client takes. */
function servePlainAnswers(connection: Connection, { shared, lsp }: EditorServices): void {
  const client = shared.editor.Client;
  const handler = <Params extends { textDocument: TextDocumentIdentifier }, Result>(
    answer: (document: LangiumDocument, params: Params, token: CancellationToken) => MaybePromise<Result>,
  ): RequestHandler<Params, Result | null, void> =>
    createRequestHandler<Params, Result>(
      async (_, ...request) => answer(...request),
      shared,
      DocumentState.Linked,
    );

  connection.onDefinition(
    handler(async (document, params) => {
      const links = (await lsp.DefinitionProvider?.getDefinition(document, params)) ?? [];
      return links.map((link) => ({ uri: client.spell(link.targetUri), range: link.targetSelectionRange }));
    }),
  );
  connection.onDocumentSymbol(
    handler((document) =>
      client.capabilities.textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport
        ? lsp.DocumentSymbolProvider.getSymbols(document)
        : lsp.DocumentSymbolProvider.getFlatSymbols(document),
    ),
  );
  connection.onPrepareRename(
    handler((document, params) => lsp.RenameProvider.prepareRenameWithName(document, params)),
  );
  connection.onExecuteCommand(async ({ command, arguments: [edit] = [] }) => {
    if (command === APPLY_FIX) await connection.workspace.applyEdit(edit as WorkspaceEdit);
  });
}

/** Langium's provider asks for the settings only once. A client that does not push them must be asked at each change. */
class RatConfigurationProvider extends DefaultConfigurationProvider {
  private fetch: ConfigurationInitializedParams['fetchConfiguration'];

  override async initialized({ fetchConfiguration }: ConfigurationInitializedParams): Promise<void> {
    if (this.workspaceConfig) this.fetch = fetchConfiguration;
    await this.ask();
    this._ready.resolve();
  }

  override updateConfiguration(change: DidChangeConfigurationParams): void {
    super.updateConfiguration(change);
    void this.ask();
  }

  private async ask(): Promise<void> {
    const answer = (await this.fetch?.([{ section: 'rat' }]).catch(() => null)) as
      unknown[] | null | undefined;
    if (answer?.[0]) super.updateConfiguration({ settings: { rat: answer[0] } });
  }
}
