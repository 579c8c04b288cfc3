import type { Fix } from '@rat/core';
import { UriUtils, type LangiumDocument, type URI } from 'langium';
import type { CodeActionProvider } from 'langium/lsp';
import {
  CodeActionKind,
  type CodeAction,
  type CodeActionParams,
  type Command,
  type TextEdit,
  type WorkspaceEdit,
} from 'vscode-languageserver';
import { toEditorDiagnostic } from './client.js';
import type { RatLspServices } from './environment.js';
import { uriOf } from './locations.js';

/** For a client that takes only commands as actions. Its one argument is the edit. */
export const APPLY_FIX = 'rat.applyFix';

/** The fixes of the diagnostics on the range's lines, so the cursor need not be on the squiggle. */
export class RatCodeActionProvider implements CodeActionProvider {
  constructor(private readonly services: RatLspServices) {}

  async getCodeActions(
    document: LangiumDocument,
    { range, context }: CodeActionParams,
  ): Promise<(CodeAction | Command)[]> {
    if (
      context.only &&
      !context.only.some((kind) => kind === CodeActionKind.QuickFix || kind === CodeActionKind.Empty)
    )
      return [];
    const { Client: client, Environment: environment } = this.services.shared.editor;

    // The limits of one conflict share a fix, which is offered once.
    const actions = new Map<string, CodeAction>();
    for (const { root, analysis } of await environment.analysesOf(document, 'fixes')) {
      for (const diagnostic of analysis.diagnostics) {
        const { start, end } = diagnostic.range;
        if (end.line < range.start.line || start.line > range.end.line) continue;
        if (!UriUtils.equals(uriOf(root, diagnostic), document.uri)) continue;
        diagnostic.fixes?.forEach((fix, rank) => {
          const { title } = fix;
          const key = JSON.stringify([title, fix.edits[0]?.range]);
          const kind = CodeActionKind.QuickFix;
          const action = actions.get(key) ?? {
            title,
            kind,
            diagnostics: [],
            isPreferred: rank === 0,
            edit: this.editOf(fix, root),
          };
          action.diagnostics?.push(toEditorDiagnostic(diagnostic, root, client));
          actions.set(key, action);
        });
      }
    }
    if (client.capabilities.textDocument?.codeAction?.codeActionLiteralSupport) return [...actions.values()];
    return [...actions.values()].map(({ title, edit }) => ({ title, command: APPLY_FIX, arguments: [edit] }));
  }

  private editOf({ edits }: Fix, root: URI): WorkspaceEdit {
    const changes: Record<string, TextEdit[]> = {};
    for (const edit of edits) {
      const uri = this.services.shared.editor.Client.spell(uriOf(root, edit));
      (changes[uri] ??= []).push({ range: edit.range, newText: edit.newText });
    }
    return { changes };
  }
}
