import type { ClientCapabilities, Connection } from 'vscode-languageserver';
import { DidChangeConfigurationNotification } from 'vscode-languageserver';
import { inlayHints } from '../editor/inlay-hints.js';
import type { OpenModels } from './open-models.js';
import { LINGER_MS } from './timing.js';

interface Settings {
  readonly inlayHints?: { readonly enabled?: unknown };
}

/** Serves hints under their setting, and has the client ask again whenever they change. */
export function serveInlayHints(
  connection: Connection,
  models: OpenModels,
  { workspace }: ClientCapabilities,
): void {
  const canRefresh = workspace?.inlayHint?.refreshSupport === true;
  let enabled = true;

  function refresh(): void {
    if (canRefresh) connection.languages.inlayHint.refresh().catch(ignoreRefusal);
  }

  /** Clients either push their settings or wait to be asked. */
  async function configure(pushed?: Settings): Promise<void> {
    const settings = workspace?.configuration
      ? ((await connection.workspace.getConfiguration('rat').catch(ignoreRefusal)) as Settings | undefined)
      : undefined;
    const wanted = (settings?.inlayHints ?? pushed?.inlayHints)?.enabled !== false;
    if (wanted === enabled) return;
    enabled = wanted;
    refresh();
  }

  connection.onInitialized(() => {
    if (workspace?.didChangeConfiguration?.dynamicRegistration) {
      connection.client
        .register(DidChangeConfigurationNotification.type, { section: 'rat' })
        .catch(ignoreRefusal);
    }
    void configure();
  });
  connection.onDidChangeConfiguration(({ settings }: { settings?: { rat?: Settings } | null }) => {
    void configure(settings?.rat);
  });
  for (const event of ['analyzed', 'failed'] as const) models.on(event, () => enabled && refresh());

  connection.languages.inlayHint.on(async ({ textDocument, range }) => {
    const revision = models.find(textDocument.uri);
    if (!revision || !enabled) return [];
    // A client shows the old hints until it has an answer, so one that can be told to ask again gets none for now.
    const analysis = await revision.analysis(canRefresh ? LINGER_MS : undefined);
    return analysis ? inlayHints(revision.snapshot, analysis, range) : [];
  });
}

/** The server works without whatever a client declines to do. */
function ignoreRefusal(): void {}
