import { URI } from 'langium';
import {
  CodeActionKind,
  LSPErrorCodes,
  ResponseError,
  TextDocumentSyncKind,
  type CancellationToken,
  type ClientCapabilities,
  type Connection,
  type ServerCapabilities,
  type TextDocumentIdentifier,
} from 'vscode-languageserver';
import { codeActions } from '../editor/code-actions.js';
import { complete } from '../editor/completion/complete.js';
import { documentLinks } from '../editor/document-links.js';
import { foldingRanges } from '../editor/folding.js';
import { formattingEdits } from '../editor/formatting.js';
import { hover } from '../editor/hover/hover.js';
import { markupKindFor } from '../editor/markup.js';
import { definition, highlights, references } from '../editor/navigation.js';
import { flatOutline, outline } from '../editor/outline.js';
import { prepareRename, rename } from '../editor/rename.js';
import { LEGEND, semanticTokens } from '../editor/semantic-tokens.js';
import { signatureHelp } from '../editor/signature-help.js';
import { listFolder, locate } from './data-files.js';
import type { OpenModels } from './open-models.js';
import type { InitializationOptions } from './protocol.js';
import type { Revision } from './revision.js';
import { HOVER_PATIENCE_MS } from './timing.js';

export const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental },
  codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] },
  completionProvider: { triggerCharacters: ['(', '"', '/'] },
  definitionProvider: true,
  documentFormattingProvider: true,
  documentHighlightProvider: true,
  documentLinkProvider: {},
  documentSymbolProvider: true,
  foldingRangeProvider: true,
  hoverProvider: true,
  inlayHintProvider: true,
  referencesProvider: true,
  renameProvider: { prepareProvider: true },
  semanticTokensProvider: { legend: LEGEND, full: true },
  signatureHelpProvider: { triggerCharacters: ['(', ','], retriggerCharacters: [':'] },
};

/** Binds each editor feature to its request. */
export function serveFeatures(
  connection: Connection,
  models: OpenModels,
  { textDocument: client }: ClientCapabilities,
  { suggestCommand }: InitializationOptions,
): void {
  /** A document that is not open has no answer. Nor has a request cancelled in the queue, which spares a parse. */
  function on<Params extends { textDocument: TextDocumentIdentifier }, Result>(
    answer: (revision: Revision, params: Params) => Result,
  ): (params: Params, token: CancellationToken) => Result | null {
    return (params, { isCancellationRequested }) => {
      const revision = models.find(params.textDocument.uri);
      return revision && !isCancellationRequested ? answer(revision, params) : null;
    };
  }

  connection.onHover(
    on((revision, { position }) =>
      hover(revision.snapshot, position, {
        markup: markupKindFor(client?.hover?.contentFormat),
        analysis: () => revision.analysis(HOVER_PATIENCE_MS),
      }),
    ),
  );
  connection.onCompletion(
    on(({ snapshot, uri, input }, { position }) =>
      complete(snapshot, position, {
        markup: markupKindFor(client?.completion?.completionItem?.documentationFormat),
        snippets: client?.completion?.completionItem?.snippetSupport === true,
        suggestCommand,
        listFolder: async (path) => (input.trusted ? listFolder(uri, path) : []),
      }),
    ),
  );
  connection.onCodeAction(
    on(async (revision, { range }) =>
      codeActions((await revision.analysis())?.diagnostics ?? [], range, revision.uri),
    ),
  );
  connection.onSignatureHelp(on(({ snapshot }, { position }) => signatureHelp(snapshot, position)));
  connection.onDefinition(
    on(({ snapshot, uri }, { position }) => definition(snapshot, position).map((range) => ({ uri, range }))),
  );
  connection.onReferences(
    on(({ snapshot, uri }, { position, context }) =>
      references(snapshot, position, context.includeDeclaration).map((range) => ({ uri, range })),
    ),
  );
  connection.onDocumentHighlight(on(({ snapshot }, { position }) => highlights(snapshot, position)));
  connection.onPrepareRename(on(({ snapshot }, { position }) => prepareRename(snapshot, position)));
  connection.onRenameRequest(
    on(({ snapshot, uri }, { position, newName }) => {
      const renaming = rename(snapshot, position, newName);
      if ('refusal' in renaming) throw new ResponseError(LSPErrorCodes.RequestFailed, renaming.refusal);
      return { changes: { [uri]: renaming.edits } };
    }),
  );
  connection.onDocumentSymbol(
    on(({ snapshot, uri }) =>
      client?.documentSymbol?.hierarchicalDocumentSymbolSupport
        ? outline(snapshot)
        : flatOutline(snapshot, uri),
    ),
  );
  connection.onFoldingRanges(on(({ snapshot }) => foldingRanges(snapshot)));
  connection.onDocumentFormatting(on(({ input }) => formattingEdits(input.text)));
  connection.onDocumentLinks(
    on(({ snapshot, uri }) =>
      documentLinks(snapshot, (path) => {
        const file = locate(uri, path);
        return file && URI.file(file).toString();
      }),
    ),
  );
  const tokensOf = on(({ snapshot }) => semanticTokens(snapshot));
  connection.languages.semanticTokens.on((params, token) => tokensOf(params, token) ?? { data: [] });
}
