import { DocumentState, type LangiumDocument, type MaybePromise } from 'langium';
import { createRequestHandler } from 'langium/lsp';
import type {
  CancellationToken,
  Connection,
  RequestHandler,
  TextDocumentIdentifier,
  WorkspaceEdit,
} from 'vscode-languageserver';
import { APPLY_FIX } from '../lsp/code-actions.js';
import type { EditorServices } from '../lsp/lsp-module.js';

/** Langium's handlers give only one form of each of these answers, which not every client takes. */
export function servePlainAnswers(connection: Connection, { shared, lsp }: EditorServices): void {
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
  connection.onCompletion(
    handler(async (...request) => (await lsp.CompletionProvider?.getCompletion(...request))?.items),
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
