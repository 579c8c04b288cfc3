import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import config from '../.dependency-cruiser.js';
import { ROOT, scratchFolder } from './support/folders.js';

const from = (name) => `import { x } from '../../${name}/src/index.js'; x();`;

const BREACHES = [
  ['core-imports', 'core/src/a.ts', from('fitting')],
  ['fitting-imports', 'fitting/src/a.ts', from('language')],
  ['presenter-imports', 'presenter/src/a.ts', from('report')],
  ['files-imports', 'files/src/a.ts', from('language')],
  ['no-cycles', 'core/src/d.ts', "import type { E } from './e.js'; export type D = E[];"],
  ['computing-needs-no-node', 'language/src/server/other.ts', "import 'node:fs';"],
  ['language-imports', 'language/src/a.ts', from('report')],
  [
    'language-layers',
    'language/src/syntax/a.ts',
    "import type { P } from '../validation/p.js'; export type A = P;",
  ],
  ['language-layers', 'language/src/model/a.ts', "import '../index.js';"],
  ['report-imports', 'report/src/a.ts', from('language')],
  ['cli-imports', 'cli/src/a.ts', from('extension')],
  ['extension-imports', 'extension/src/a.ts', from('cli')],
  ['views-load-no-reader', 'report/src/b.ts', from('fitting')],
  ['computing-needs-no-node', 'core/src/b.ts', "import 'node:fs';"],
  ['only-language-knows-langium', 'core/src/c.ts', "import 'langium';"],
  ['only-the-outer-layer-knows-lsp', 'language/src/b.ts', "import 'vscode-languageserver';"],
  ['only-the-outer-layer-knows-lsp', 'language/src/c.ts', "import './server/server.js';"],
  ['only-the-extension-knows-vscode', 'report/src/c.ts', "import 'vscode';"],
  ['every-import-resolves', 'cli/src/b.ts', "import './missing.js';"],
];

const ALLOWED = {
  // A cycle is reported once, at its first file.
  'packages/core/src/e.ts': "import type { D } from './d.js'; export type E = D[];",
  'packages/report/src/allowed.ts': "import type { X } from '../../fitting/src/index.js'; export type Y = X;",
  'packages/language/src/server/server.ts': "import 'vscode-languageserver'; import 'node:fs';",
  'packages/language/src/validation/p.ts': "import '../model/a.js'; export type P = 1;",
  'packages/extension/src/allowed.ts': `import 'vscode'; ${from('report')}`,
};

let violations;

beforeAll(() => {
  const packages = ['core', 'fitting', 'presenter', 'language', 'report', 'files', 'cli', 'extension'];
  const { folder, remove } = scratchFolder({
    ...Object.fromEntries(
      packages.map((name) => [`packages/${name}/src/index.ts`, 'export const x = () => 1;']),
    ),
    ...Object.fromEntries(BREACHES.map(([, path, text]) => [`packages/${path}`, text])),
    ...ALLOWED,
    'node_modules/langium/index.js': '',
    'node_modules/vscode-languageserver/index.js': '',
  });
  const depcruise = join(ROOT, 'node_modules/dependency-cruiser/bin/dependency-cruise.mjs');
  const args = [depcruise, 'packages', '--config', join(ROOT, '.dependency-cruiser.js'), '-T', 'json'];
  const { stdout } = spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8' });
  violations = JSON.parse(stdout).summary.violations.map(({ rule, from }) => [
    rule.name,
    rule.severity,
    from,
  ]);
  return remove;
}, 60_000);

it('reports each breach as an error of its own rule, and nothing else', () => {
  expect(violations.sort()).toEqual(
    BREACHES.map(([rule, path]) => [rule, 'error', `packages/${path}`]).sort(),
  );
});

it('has a breach for every rule', () => {
  expect(new Set(BREACHES.map(([rule]) => rule))).toEqual(new Set(config.forbidden.map(({ name }) => name)));
});
