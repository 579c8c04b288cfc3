import { DiagnosticSeverity, Range, type Connection, type Diagnostic } from 'vscode-languageserver';
import { toEditorDiagnostic } from '../editor/diagnostics.js';
import type { OpenModels } from './open-models.js';
import { LINGER_MS } from './timing.js';

/** Publishes each live analysis's diagnostics, and withdraws them where the next is slow in coming. */
export function serveDiagnostics(connection: Connection, models: OpenModels): void {
  const showing = new Set<string>();
  const withdrawals = new Map<string, NodeJS.Timeout>();

  /** Only a verdict on the text carries a version; a withdrawal does not. */
  function publish(uri: string, diagnostics: Diagnostic[], version?: number): void {
    clearTimeout(withdrawals.get(uri));
    withdrawals.delete(uri);
    if (diagnostics.length > 0) showing.add(uri);
    else showing.delete(uri);
    void connection.sendDiagnostics({ uri, version, diagnostics });
  }

  models.on('outdated', (uri) => {
    if (!showing.has(uri) || withdrawals.has(uri)) return;
    withdrawals.set(uri, setTimeout(publish, LINGER_MS, uri, []));
  });
  models.on('analyzed', ({ uri, version }, { diagnostics }) => {
    const converted = diagnostics.map((diagnostic) => toEditorDiagnostic(diagnostic, uri));
    publish(uri, converted, version);
  });
  models.on('failed', ({ uri, version }, cause) => publish(uri, [unchecked(cause)], version));
  models.on('closed', (uri) => publish(uri, []));
}

/** Without this, a model that crashes the solver would look free of errors. */
function unchecked(cause: unknown): Diagnostic {
  return {
    range: Range.create(0, 0, 0, 0),
    severity: DiagnosticSeverity.Error,
    source: 'rat',
    message: `This model is unchecked. ${crashInWords(cause)} An edit tries again.`,
  };
}

export function crashInWords(cause: unknown): string {
  return `RAT's solver crashed (${cause instanceof Error ? cause.message : String(cause)}).`;
}
