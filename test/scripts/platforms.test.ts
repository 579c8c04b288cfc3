// What the build and the packed extension need on systems where these tests may not be running.
import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { satisfies } from 'semver';
import { expect, it } from 'vitest';
import lock from '../../package-lock.json';
import { engines } from '../../packages/extension/package.json';
import { invocationOf } from '../../scripts/lib/run.js';
import { ROOT } from '../support/folders.js';

const DIST = join(ROOT, 'packages/extension/dist');

/** From the release notes of each. */
const NODE_IN_VS_CODE = { '^1.90.0': '20.9.0', '^1.92.0': '20.14.0' };

it('gives the shell of Windows one line and no arguments, which Node 24 deprecates (DEP0190)', () => {
  const args = ['--install-extension', 'my dist\\rat.vsix'];
  expect(invocationOf('code', args, 'win32')).toEqual({
    command: 'code --install-extension "my dist\\rat.vsix"',
    args: [],
    shell: true,
  });
  expect(invocationOf('code', args, 'darwin')).toEqual({ command: 'code', args, shell: false });
});

it('asks for a VS Code whose Node suits every bundled library', () => {
  const bundled = readFileSync(join(DIST, 'THIRD-PARTY-NOTICES.txt'), 'utf8').split('\n');
  const libraries = Object.entries(lock.packages)
    .map(([folder, entry]) => ({
      name: `${folder.split('node_modules/').at(-1)} ${entry.version}`,
      ...entry,
    }))
    .filter(({ name, engines }) => engines?.node && bundled.includes(name));
  const unsuited = (node) =>
    libraries.filter(({ engines }) => !satisfies(node, engines.node)).map(({ name }) => name);
  expect(unsuited(NODE_IN_VS_CODE[engines.vscode])).toEqual([]);
  expect(unsuited(NODE_IN_VS_CODE['^1.90.0'])).toContainEqual(expect.stringMatching(/^langium /));
});

it.skipIf(process.platform === 'win32')(
  'ships the script with which the client ends a server that hangs',
  () => {
    expect(readFileSync(join(DIST, 'extension.cjs'), 'utf8')).toContain('(__dirname,"terminateProcess.sh")');
    expect(statSync(join(DIST, 'terminateProcess.sh')).mode & 0o111).toBe(0o111);
  },
);
