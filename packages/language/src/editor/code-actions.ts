import type { Diagnostic } from '@rat/core';
import { CodeActionKind, type CodeAction, type Range } from 'vscode-languageserver';
import { toEditorDiagnostic } from './diagnostics.js';

/** The fixes of the diagnostics on the range's lines, so the cursor need not be on the squiggle. */
export function codeActions(
  diagnostics: readonly Diagnostic[],
  { start, end }: Range,
  uri: string,
): CodeAction[] {
  // The limits of one conflict share a fix, which is offered once.
  const actions = new Map<string, CodeAction>();
  for (const diagnostic of diagnostics) {
    if (diagnostic.range.end.line < start.line || diagnostic.range.start.line > end.line) continue;
    diagnostic.fixes?.forEach(({ title, edits }, rank) => {
      const key = JSON.stringify([title, edits[0]]);
      const action: CodeAction = actions.get(key) ?? {
        title,
        kind: CodeActionKind.QuickFix,
        diagnostics: [],
        isPreferred: rank === 0,
        edit: { changes: { [uri]: [...edits] } },
      };
      action.diagnostics?.push(toEditorDiagnostic(diagnostic, uri));
      actions.set(key, action);
    });
  }
  return [...actions.values()];
}
