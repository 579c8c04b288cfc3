import { EmptyFileSystem, URI } from 'langium';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { loadModel } from '../../src/index.js';
import { Client } from '../../src/lsp/client.js';
import { createEditorServices } from '../../src/lsp/lsp-module.js';
import { Workbench } from '../../src/server/workbench.js';

export const URI_OF_MODEL = 'file:///models/a.rat';

const FOLDERS = {
  '/models': ['logs/', 'a.csv', 'a.rat', 'parts.rat', 'notes.md', '.git/', '~$b.xlsx', 'b.XLSX'],
  '/models/logs': ['old log.tsv'],
};

/** One set of services serves every fixture in turn, as building the parser takes a while. */
let current;
const client = new Client();
const services = createEditorServices(EmptyFileSystem, {
  editor: {
    Client: () => client,
    Environment: () => ({
      analysesOf: async ({ uri }) => [{ root: uri, analysis: await current.analysis() }],
      listFolder: async ({ path }) =>
        (FOLDERS[path] ?? []).map((name) => ({ name: name.replace('/', ''), isFolder: name.endsWith('/') })),
      listData: ({ uri }, query) => {
        const disk = { newReader: () => current.host, stamp: async () => '', list: async () => [] };
        return new Workbench(disk, () => {}).listData(
          { uri: String(uri), revision: 0, buffers: new Map(), trusted: true },
          query,
        );
      },
      refreshDocuments: async () => {},
    }),
  },
});
await services.shared.workspace.ConfigurationProvider.initialized({});

/** Takes a text in which `¦` marks the cursor and `«…»` each range that a test expects. */
export function fixture(marked, host = undefined, { markup = 'plaintext', snippets = true } = {}) {
  const text = marked.replace(/[¦«»]/g, '');
  const lines = TextDocument.create(URI_OF_MODEL, 'rat', 1, text);
  const positionOf = (index) => lines.positionAt(marked.slice(0, index).replace(/[¦«»]/g, '').length);
  const cursor = positionOf(marked.indexOf('¦'));
  const whole = { start: lines.positionAt(0), end: lines.positionAt(text.length) };
  let analysis, document;
  const self = {
    host,
    analysis: () => (analysis ??= loadModel(text, { host }).then((model) => model.analyze())),
  };

  /** Calls a provider's method, at the cursor and on the whole text unless `params` say otherwise. */
  async function ask(provider, method, params = {}) {
    const { LangiumDocuments: documents, DocumentBuilder: builder } = services.shared.workspace;
    if (current !== self) {
      current = self;
      await builder.update([], [URI.parse(URI_OF_MODEL)]);
      document = documents.createDocument(URI.parse(URI_OF_MODEL), text);
      await builder.build([document]);
    }
    client.capabilities = {
      textDocument: {
        hover: { contentFormat: [markup] },
        completion: { completionItem: { snippetSupport: snippets, documentationFormat: [markup] } },
        codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: [] } } },
      },
    };
    return services.lsp[provider][method](document, {
      position: cursor,
      range: whole,
      context: {},
      ...params,
    });
  }

  return {
    text,
    ask,
    hover: async (params?) => (await ask('HoverProvider', 'getHoverContent', params))?.contents.value,
    suggestions: async (params?) => (await ask('CompletionProvider', 'getCompletion', params)).items,
    ranges: [...marked.matchAll(/«[^»]*»/g)].map(({ 0: match, index }) => ({
      start: positionOf(index),
      end: positionOf(index + match.length),
    })),
    positionAt: (offset) => lines.positionAt(offset),
    textIn: (range) => lines.getText(range),
    edited: (edits) => TextDocument.applyEdits(lines, edits),
  };
}

export const LEGEND = services.lsp.SemanticTokenProvider.semanticTokensOptions.legend;
