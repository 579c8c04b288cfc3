// Two of Langium's imports bring all of it, and all of the language server's protocol, into every command. Narrowed
// to what is used, they take about a tenth off a small `rat solve`. Nothing behaves differently.
import { readFileSync } from 'node:fs';

/** By Langium's file: what it says, and the narrower way to say it. */
const NARROWED = {
  // A bundler cannot see through `export *` from CommonJS, and so keeps everything that Langium exports.
  'event.js': [
    "export * from 'vscode-jsonrpc/lib/common/events.js';",
    "export { Emitter, Event } from 'vscode-jsonrpc/lib/common/events.js';",
  ],
  // The codes are those of the LSP specification.
  'document-builder.js': [
    "import { LSPErrorCodes, ResponseError } from 'vscode-languageserver-protocol';",
    "import { ResponseError } from 'vscode-jsonrpc/lib/common/messages.js'; const LSPErrorCodes = { ServerCancelled: -32802, RequestFailed: -32803 };",
  ],
};

/** @type {import('esbuild').Plugin} */
export const leanLangium = {
  name: 'lean-langium',
  setup({ onLoad }) {
    for (const [file, [wide, narrow]] of Object.entries(NARROWED)) {
      onLoad({ filter: new RegExp(`langium.lib.\\w+.${file}$`) }, ({ path }) => {
        const source = readFileSync(path, 'utf8');
        if (!source.includes(wide)) throw new Error(`Langium's ${file} has changed. See lean-langium.js.`);
        return { contents: source.replace(wide, narrow) };
      });
    }
  },
};
