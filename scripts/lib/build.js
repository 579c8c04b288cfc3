import { writeFileSync } from 'atomically';
import * as esbuild from 'esbuild';
import { readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { thirdPartyNotices } from './notices.js';
import { ROOT } from './run.js';

/** @typedef {{ folder: string, bundles: esbuild.BuildOptions[], copies: string[] }} Product */

/** @type {esbuild.BuildOptions} */
const COMMON = { absWorkingDir: ROOT, bundle: true, legalComments: 'none' };

/** @type {esbuild.BuildOptions} */
const NODE = { platform: 'node', target: 'node20', format: 'cjs', outExtension: { '.js': '.cjs' } };

/**
 * Langium imports the protocol's packages, whose default entries load sockets and crypto into every command. Their
 * neutral entries serve as well. An alias also catches the paths below its name, so those in use stand for themselves.
 */
const NEUTRAL_PROTOCOL = {
  'vscode-jsonrpc': 'vscode-jsonrpc/lib/common/api.js',
  'vscode-jsonrpc/lib': 'vscode-jsonrpc/lib',
  'vscode-jsonrpc/node': 'vscode-jsonrpc/node',
  'vscode-languageserver-protocol': 'vscode-languageserver-protocol/lib/common/api.js',
  'vscode-languageserver-protocol/node': 'vscode-languageserver-protocol/node',
};

/** @type {Product} */
const COMMAND_LINE = {
  folder: 'packages/cli/dist',
  bundles: [
    {
      platform: 'node',
      target: 'node20',
      format: 'esm',
      splitting: true,
      alias: NEUTRAL_PROTOCOL,
      banner: {
        js: "import { createRequire as $require } from 'node:module'; const require = $require(import.meta.url);",
      },
      entryPoints: {
        main: 'packages/cli/src/main.ts',
        library: 'packages/cli/src/library.ts',
        worker: 'packages/language/src/server/worker.ts',
      },
    },
  ],
  copies: [],
};

/** @type {Product} */
const EXTENSION = {
  folder: 'packages/extension/dist',
  bundles: [
    {
      ...NODE,
      external: ['vscode'],
      entryPoints: {
        extension: 'packages/extension/src/extension.ts',
        server: 'packages/extension/src/server.ts',
      },
    },
    { platform: 'browser', format: 'iife', entryPoints: { webview: 'packages/report/src/webview/main.tsx' } },
  ],
  copies: [
    'syntaxes/rat.tmLanguage.json',
    'language-configuration.json',
    'examples/web-shop.rat',
    // The language client looks for it beside the bundle, to end a server that hangs.
    'node_modules/vscode-languageclient/lib/node/terminateProcess.sh',
  ],
};

export async function build() {
  // One product's errors do not keep the other from being written.
  const results = await Promise.allSettled([COMMAND_LINE, EXTENSION].map(buildProduct));
  const failure = results.find((result) => result.status === 'rejected');
  // esbuild has printed its own errors.
  if (failure?.reason.errors) process.exit(1);
  if (failure) throw failure.reason;
}

/** Builds the extension for a debugger, and again on each change. .vscode/tasks.json reads what it prints. */
export async function watchExtension() {
  let running = 0;
  /** @type {esbuild.Plugin} */
  const reporter = {
    name: 'reporter',
    setup({ onStart, onEnd }) {
      onStart(() => {
        if (running++ === 0) console.log('Building.');
      });
      onEnd(({ errors }) => {
        for (const { location: at, text } of errors)
          console.error(at ? `${at.file}:${at.line}:${at.column + 1}: error: ${text}` : text);
        if (--running === 0) console.log('Built. Watching for changes.');
      });
    },
  };
  const forDebugging = { outdir: EXTENSION.folder, sourcemap: true, plugins: [reporter] };
  const contexts = await Promise.all(
    EXTENSION.bundles.map((options) =>
      esbuild.context({ ...COMMON, ...options, ...forDebugging, logLevel: 'silent' }),
    ),
  );
  await Promise.all(contexts.map((context) => context.watch()));
}

/** @param {Product} product */
async function buildProduct({ folder, bundles, copies }) {
  const started = Date.now();
  const outdir = join(ROOT, folder);
  const results = await Promise.all(
    bundles.map((options) =>
      esbuild.build({
        ...COMMON,
        outdir,
        minify: true,
        ...options,
        metafile: true,
        write: false,
      }),
    ),
  );
  /** @type {Map<string, string | Uint8Array>} */
  const files = new Map();
  for (const { path, contents } of results.flatMap(({ outputFiles }) => outputFiles))
    files.set(basename(path), contents);
  for (const path of copies) files.set(basename(path), readFileSync(join(ROOT, path)));
  files.set('THIRD-PARTY-NOTICES.txt', thirdPartyNotices(results.map(({ metafile }) => metafile)));
  replaceContents(outdir, files, started);
}

/**
 * A program that starts during a build, or another build, never meets a half-written file.
 * @param {string} folder
 * @param {Map<string, string | Uint8Array>} files
 * @param {number} started
 */
function replaceContents(folder, files, started) {
  for (const [name, contents] of files)
    writeFileSync(join(folder, name), contents, {
      fsync: false,
      ...(name.endsWith('.sh') && { mode: 0o755 }),
    });
  for (const name of readdirSync(folder)) {
    const modified = statSync(join(folder, name), { throwIfNoEntry: false })?.mtimeMs ?? started;
    if (!files.has(name) && modified < started) rmSync(join(folder, name), { force: true });
  }
}
