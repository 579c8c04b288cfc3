import { URI, type LangiumDocument } from 'langium';
import { CancellationToken } from 'vscode-languageserver';
import type { Client } from '../lsp/client.js';
import type { DataEntry, DataQuery, Environment, FolderEntry, ModelAnalysis } from '../lsp/environment.js';
import type { Disk } from './files.js';
import type { JobRunner } from './jobs.js';
import type { OpenModels } from './open-models.js';
import { signalOf } from './solving.js';
import { HOVER_PATIENCE_MS, LINGER_MS } from './timing.js';
import type { RatWorkspace } from './workspace.js';

export class ServerEnvironment implements Environment {
  constructor(
    private readonly client: Client,
    private readonly disk: Disk,
    private readonly workspace: RatWorkspace,
    private readonly models: OpenModels,
    private readonly runner: JobRunner,
  ) {}

  async analysesOf(
    document: LangiumDocument,
    purpose: 'hover' | 'hints' | 'fixes',
  ): Promise<ModelAnalysis[]> {
    // A client shows its old hints until it has an answer, so one that can be told to ask again gets none for now.
    const hints = this.client.capabilities.workspace?.inlayHint?.refreshSupport ? LINGER_MS : undefined;
    const patience = { hover: HOVER_PATIENCE_MS, hints, fixes: undefined }[purpose];
    const all = this.models.modelsByFile().get(document.uri.toString()) ?? [];
    const own = this.workspace.modelOf(document);
    const revisions = purpose === 'fixes' ? all : all.filter(({ uri }) => uri === own);
    const analyses = await Promise.all(revisions.map((revision) => revision.analysis(patience)));
    return analyses.flatMap((analysis, i) =>
      analysis ? [{ root: URI.parse(revisions[i].uri), analysis }] : [],
    );
  }

  async listFolder(folder: URI): Promise<readonly FolderEntry[]> {
    return this.client.trusted ? this.disk.list(folder.fsPath) : [];
  }

  listData(
    { uri }: LangiumDocument,
    query: DataQuery,
    token = CancellationToken.None,
  ): Promise<readonly DataEntry[]> {
    const input = { uri: uri.toString(), revision: 0, buffers: new Map(), trusted: this.client.trusted };
    return this.runner.run({ kind: 'listData', input, query }, signalOf(token));
  }

  refreshDocuments(): Promise<void> {
    return this.workspace.refresh();
  }
}
