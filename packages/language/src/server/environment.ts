import { URI } from 'langium';
import { CancellationToken } from 'vscode-languageserver';
import type { Client } from '../lsp/client.js';
import type { Environment } from '../lsp/environment.js';
import type { Disk } from './files.js';
import type { JobRunner } from './jobs.js';
import type { OpenModels } from './open-models.js';
import { signalOf } from './solving.js';
import { HOVER_PATIENCE_MS, LINGER_MS } from './timing.js';
import type { RatWorkspace } from './workspace.js';

export function serverEnvironment(
  client: Client,
  disk: Disk,
  workspace: RatWorkspace,
  models: OpenModels,
  runner: JobRunner,
): Environment {
  return {
    async analysesOf(document, purpose) {
      // A client shows its old hints until it has an answer, so one that can be told to ask again gets none for now.
      const hints = client.capabilities.workspace?.inlayHint?.refreshSupport ? LINGER_MS : undefined;
      const patience = { hover: HOVER_PATIENCE_MS, hints, fixes: undefined }[purpose];
      const all = models.modelsByFile().get(document.uri.toString()) ?? [];
      const own = workspace.modelOf(document);
      const revisions = purpose === 'fixes' ? all : all.filter(({ uri }) => uri === own);
      const analyses = await Promise.all(revisions.map((revision) => revision.analysis(patience)));
      return analyses.flatMap((analysis, i) =>
        analysis ? [{ root: URI.parse(revisions[i].uri), analysis }] : [],
      );
    },
    listFolder: async (folder) => (client.trusted ? disk.list(folder.fsPath) : []),
    listData({ uri }, query, token = CancellationToken.None) {
      const input = { uri: uri.toString(), revision: 0, buffers: new Map(), trusted: client.trusted };
      return runner.run({ kind: 'listData', input, query }, signalOf(token));
    },
    refreshDocuments: () => workspace.refresh(),
  };
}
