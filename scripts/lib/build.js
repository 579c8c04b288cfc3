import { writeFileSync } from 'atomically';
import * as esbuild from 'esbuild';
import { readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { thirdPartyNotices } from './notices.js';
import { ROOT } from './run.js';

/** @typedef {{ folder: string, bundles: esbuild.BuildOptions[], copies: string[] }} Product */

const WORKER = 'packages/language/src/server/worker.ts';

/** @type {esbuild.BuildOptions} */
const NODE = { platform: 'node', target: 'node20', format: 'cjs', outExtension: { '.js': '.cjs' } };

/** @type {Product} */
const COMMAND_LINE = {
  folder: 'packages/cli/dist',
  bundles: [
    {
      platform: 'node',
      target: 'node20',
      format: 'esm',
      splitting: true,
      banner: {
        js: "import { createRequire as $require } from 'node:module'; const require = $require(import.meta.url);",
      },
      entryPoints: {
        main: 'packages/cli/src/main.ts',
        library: 'packages/cli/src/library.ts',
        worker: WORKER,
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
        drafting: 'packages/extension/src/drafting/worker.ts',
        worker: WORKER,
      },
    },
    { platform: 'browser', format: 'iife', entryPoints: { webview: 'packages/report/src/webview/main.tsx' } },
  ],
  copies: ['syntaxes/rat.tmLanguage.json', 'language-configuration.json', 'examples/web-shop.rat'],
};

export async function build() {
  // One product's errors do not keep the other from being written.
  const results = await Promise.allSettled([COMMAND_LINE, EXTENSION].map(buildProduct));
  const failure = results.find((result) => result.status === 'rejected');
  // esbuild has printed its own errors.
  if (failure?.reason.errors) process.exit(1);
  if (failure) throw failure.reason;
}

/** @param {Product} product */
async function buildProduct({ folder, bundles, copies }) {
  const started = Date.now();
  const outdir = join(ROOT, folder);
  const results = await Promise.all(
    bundles.map((options) =>
      esbuild.build({
        absWorkingDir: ROOT,
        outdir,
        bundle: true,
        minify: true,
        legalComments: 'none',
        loader: { '.css': 'text' },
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
  for (const [name, contents] of files) writeFileSync(join(folder, name), contents, { fsync: false });
  for (const name of readdirSync(folder)) {
    const modified = statSync(join(folder, name), { throwIfNoEntry: false })?.mtimeMs ?? started;
    if (!files.has(name) && modified < started) rmSync(join(folder, name), { force: true });
  }
}
