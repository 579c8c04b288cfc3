import { runTests } from '@vscode/test-electron';
import { build } from 'esbuild';
import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { example, ROOT } from '../support/folders.js';
import { MISSPELT, OVER_BUDGET } from '../support/models.js';
import { folderWith } from '../support/rat.js';
import { openVsCode } from './harness/vscode-in-browser.js';

const FILES = {
  'example-6.rat': example('example-6.rat'),
  'misspelt.rat': MISSPELT,
  'over-budget.rat': OVER_BUDGET,
  'plans/main.rat': 'import "team/parts.rat"\napplication P { uses cart failureRate <= 1 }\n',
  'plans/team/parts.rat': 'component cart { growth exponential(rate: 5, decay: 1) }\n',
};

const INSTALLED = [
  ...(process.env.DISPLAY ? ['/usr/share/code/code'] : []),
  ...['Code', 'Electron'].map((name) => `/Applications/Visual Studio Code.app/Contents/MacOS/${name}`),
  join(process.env.LOCALAPPDATA ?? '/', 'Programs/Microsoft VS Code/Code.exe'),
];

/** VSCODE names a desktop VS Code's executable, or a version to download, such as "stable". */
const desktop = process.env.VSCODE ?? INSTALLED.find((path) => existsSync(path));

it(`passes the extension's suite in ${desktop ? 'desktop VS Code' : 'code-server'}`, async () => {
  // A copy, because the suite has to lie inside the extension to be handed the same API.
  const extensionDevelopmentPath = folderWith({});
  for (const name of ['package.json', 'dist', 'media']) {
    cpSync(join(ROOT, 'packages/extension', name), join(extensionDevelopmentPath, name), { recursive: true });
  }
  const extensionTestsPath = join(extensionDevelopmentPath, 'suite.cjs');
  const entryPoints = [join(ROOT, 'test/extension/suite.ts')];
  await build({
    entryPoints,
    outfile: extensionTestsPath,
    bundle: true,
    platform: 'node',
    external: ['vscode'],
  });
  const paths = { extensionDevelopmentPath, extensionTestsPath };
  const { exitCode, errors } = await (desktop ? runOnDesktop(paths) : runInCodeServer(paths));
  expect(exitCode, errors).toBe(0);
});

async function runOnDesktop(paths) {
  const launchArgs = [folderWith(FILES), '--disable-extensions', `--user-data-dir=${folderWith({})}`];
  const which = existsSync(desktop) ? { vscodeExecutablePath: desktop } : { version: desktop };
  return { exitCode: await runTests({ ...paths, ...which, launchArgs }) };
}

async function runInCodeServer(paths) {
  let exitCode;
  let errors = '';
  const code = await openVsCode({
    files: FILES,
    paths,
    async beforeLoad(page) {
      await page.exposeFunction('codeAutomationExit', (code) => (exitCode = code));
      await page.exposeFunction(
        'codeAutomationLog',
        (type, args) => type === 'error' && (errors += `${args}\n`),
      );
    },
  });
  onTestFinished(code.close);
  await expect.poll(() => exitCode, { timeout: 240_000 }).toBeDefined();
  return { exitCode, errors };
}
