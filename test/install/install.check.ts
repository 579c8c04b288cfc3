// What a newcomer does, on a copy of the checkout that has nothing installed.
import { spawnSync } from 'node:child_process';
import { chmodSync, cpSync, existsSync, readFileSync, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, it } from 'vitest';
import { name, version } from '../../package.json';
import { example, ROOT, scratchFolder } from '../support/folders.js';
import { FAILURE_LOG, OVER_BUDGET } from '../support/models.js';
import { folderWith } from '../support/rat.js';

const USER_FILES = {
  'package.json': '{ "private": true, "type": "module" }',
  'my model.rat': example('example-6.rat'),
  'log.csv': FAILURE_LOG,
  'script.js': `import { solve } from '${name}';
    console.log((await solve('component A { growth fit(data: "log.csv") } failureRate <= 0.1')).status);`,
  'typed.ts': `import { solve, type Result } from '${name}';
    const result: Result = await solve('', { set: { budget: 1 } });
    export const time: number = result.status === 'optimal' ? result.components[0].testTime : 0;
    // @ts-expect-error: there is a plan only where the status says so.
    result.components;`,
};

/** The environment of a user's terminal, without what npm and vitest have added to this one. */
const PATH = process.env.PATH.split(delimiter)
  .filter((folder) => !folder.startsWith(ROOT))
  .join(delimiter);
const ADDED = /^(npm_(package|lifecycle|command|config_local_prefix)|VITEST|INIT_CWD$|NODE_ENV$)/;
const ENV = { ...Object.fromEntries(Object.entries(process.env).filter(([key]) => !ADDED.test(key))), PATH };

function attempt(cwd, [command, ...args], env = {}) {
  return spawnSync(command, args, { cwd, env: { ...ENV, ...env }, encoding: 'utf8', maxBuffer: 2 ** 28 });
}

function run(cwd, line, env?) {
  const { status, stdout, stderr, error } = attempt(cwd, line, env);
  expect(status, `${line.join(' ')}\n${error ?? ''}${stdout?.slice(-5000)}${stderr?.slice(-5000)}`).toBe(0);
  return stdout;
}

let origin;

/** A repository of the working tree, so that changes are checked before they are committed. */
beforeAll(() => {
  const { folder, remove } = scratchFolder();
  origin = join(folder, 'rat');
  for (const path of run(ROOT, ['git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard']).split(
    '\0',
  )) {
    if (path && existsSync(join(ROOT, path))) cpSync(join(ROOT, path), join(origin, path));
  }
  run(origin, ['git', 'init']);
  run(origin, ['git', 'add', '.']);
  run(origin, ['git', '-c', 'user.name=test', '-c', 'user.email=test@example.com', 'commit', '-m', 'Copy']);
  return remove;
});

function freshClone() {
  const clone = join(folderWith({}), 'a clone');
  run(origin, ['git', 'clone', '.', clone]);
  return clone;
}

it('npm test passes on a fresh clone', { timeout: 1_800_000 }, () => {
  expect(run(freshClone(), ['npm', 'test'])).toMatch(/Tests.* passed/);
});

it("npm start solves an example on a fresh clone, and then a user's model, and changes no file", () => {
  const clone = freshClone();
  expect(run(clone, ['npm', 'start'])).toContain('1.207 years');
  const cwd = folderWith({ 'my.rat': OVER_BUDGET });
  const mine = attempt(cwd, ['npm', '--prefix', clone, 'start', '--silent', '--', 'my.rat', '--json']);
  expect([JSON.parse(mine.stdout).status, mine.status]).toEqual(['infeasible', 1]);
  expect(run(clone, ['git', 'status', '--porcelain'])).toBe('');
});

it('npm run vscode hands the .vsix to VS Code on a fresh clone', () => {
  const clone = freshClone();
  const bin = folderWith({ code: '#!/bin/sh\necho "$@" > "$0.called"' });
  chmodSync(join(bin, 'code'), 0o755);
  expect(run(clone, ['npm', 'run', 'vscode'], { PATH: bin + delimiter + PATH })).toContain(
    'RAT is installed',
  );
  const vsix = `dist/rat-${version}.vsix`;
  expect(readFileSync(join(bin, 'code.called'), 'utf8')).toContain(`--install-extension ${vsix}`);
  expect(statSync(join(clone, vsix)).size).toBeLessThan(3_000_000);
});

describe.each(['npm pack', 'a git URL'])('installed from %s', (source) => {
  let spec;

  beforeAll(() => {
    if (source === 'npm pack') run(origin, ['npm', 'pack']);
    spec = source === 'npm pack' ? join(origin, `${name}-${version}.tgz`) : `git+${pathToFileURL(origin)}`;
  });

  it('into a project, the command, the library and its types work', () => {
    const cwd = folderWith(USER_FILES);
    run(cwd, ['npm', 'install', spec]);
    expect(run(cwd, ['node_modules/.bin/rat', 'solve', 'my model.rat'])).toContain('1.207 years');
    expect(run(cwd, ['node', 'script.js'])).toBe('optimal\n');
    run(cwd, [
      join(ROOT, 'node_modules/.bin/tsc'),
      '--strict',
      '--noEmit',
      '--module',
      'nodenext',
      'typed.ts',
    ]);
  });

  it('globally, the command works', () => {
    const cwd = folderWith(USER_FILES);
    const prefix = folderWith({});
    run(cwd, ['npm', 'install', '--global', '--prefix', prefix, spec]);
    expect(run(cwd, [join(prefix, 'bin/rat'), 'solve', 'my model.rat'])).toContain('1.207 years');
    expect(run(cwd, [join(prefix, 'bin/rat'), 'export', 'my model.rat', '--to', 'html'])).toContain('1.207');
  });
});
