import type { InFile } from '@rat/core';
import { stream, URI } from 'langium';
import { DiagnosticSeverity, Range, type Connection, type Diagnostic } from 'vscode-languageserver';
import { toEditorDiagnostic, type Client } from '../lsp/client.js';
import { uriOf } from '../lsp/locations.js';
import type { OpenModels, Revision } from './open-models.js';
import { LINGER_MS } from './timing.js';
import type { RatWorkspace } from './workspace.js';

/** What the client shows on one file. */
interface Shown {
  /** As the client spelt it. */
  readonly uri: string;
  readonly models: readonly Revision[];
  isEmpty: boolean;
  withdrawal?: ReturnType<typeof setTimeout>;
}

/** Publishes each file's diagnostics once its models are analysed, and withdraws them where the next are slow. */
export function serveDiagnostics(
  connection: Connection,
  models: OpenModels,
  workspace: RatWorkspace,
  client: Client,
): void {
  const shown = new Map<string, Shown>();

  function withdraw(old: Shown): void {
    clearTimeout(old.withdrawal);
    if (!old.isEmpty) void connection.sendDiagnostics({ uri: old.uri, diagnostics: [] });
    old.isEmpty = true;
  }

  function publish(): void {
    const byFile = models.modelsByFile();
    for (const [file, old] of shown) {
      if (byFile.has(file)) continue;
      withdraw(old);
      shown.delete(file);
    }
    for (const [file, current] of byFile) {
      const old = shown.get(file);
      if (!current.every(({ isSettled }) => isSettled) || (old && areSame(old.models, current))) continue;
      clearTimeout(old?.withdrawal);
      const diagnostics = stream(current)
        .flatMap((model) => diagnosticsIn(file, model, workspace, client))
        .distinct(({ range, message }) => JSON.stringify([range, message]))
        .toArray();
      // Only a verdict on an open text carries a version.
      const version = workspace.buffers.get(file)?.version;
      const [uri, isEmpty] = [client.spell(file), diagnostics.length === 0];
      if (old && old.uri !== uri) withdraw(old);
      shown.set(file, { uri, models: current, isEmpty });
      if (version === undefined && isEmpty && old?.isEmpty !== false) continue;
      void connection.sendDiagnostics({ uri, version, diagnostics });
    }
  }

  models.onOutdated(() => {
    for (const old of shown.values()) {
      if (old.models.some(({ signal }) => signal.aborted))
        old.withdrawal ??= setTimeout(withdraw, LINGER_MS, old);
    }
  });
  const publishWhenBuilt = (): void => void workspace.whenSettled(publish);
  models.onSettled(publishWhenBuilt);
  workspace.onUpdate(publishWhenBuilt);
}

function areSame(some: readonly Revision[], others: readonly Revision[]): boolean {
  return some.length === others.length && some.every((revision) => others.includes(revision));
}

function diagnosticsIn(
  file: string,
  { uri, result, crash }: Revision,
  workspace: RatWorkspace,
  client: Client,
): Diagnostic[] {
  const root = URI.parse(uri);
  if (!result) return file === uri ? [unchecked(crash)] : [];
  // The files beside an old version of a model are today's, so what they make of it would mislead.
  if (root.scheme === 'git' && result.files.size > 0) return [];
  const { diagnostics } = result.analysis;
  const fileOf = (diagnostic: InFile): string => uriOf(root, diagnostic).toString();
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  // A model whose only errors are out of sight would seem to have no plan for no reason.
  const imports = errors.some((error) => fileOf(error) === file) ? [] : workspace.importsIn(file);
  const echoes = imports.flatMap(({ range, files }) => {
    const error = errors.find((candidate) => files.includes(fileOf(candidate)));
    if (!error) return [];
    const message = `An imported file has an error. ${error.message}`;
    return { ...error, range, message, related: [{ ...error, message: 'It is here.' }] };
  });
  return [...diagnostics.filter((diagnostic) => fileOf(diagnostic) === file), ...echoes].map((diagnostic) =>
    toEditorDiagnostic(diagnostic, root, client),
  );
}

/** Without this, a model that crashes the solver would look free of errors. */
function unchecked(crash = ''): Diagnostic {
  return {
    range: Range.create(0, 0, 0, 0),
    severity: DiagnosticSeverity.Error,
    source: 'rat',
    message: `This model is unchecked. ${crash} An edit tries again.`,
  };
}
