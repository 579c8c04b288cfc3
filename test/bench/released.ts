import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { ROOT } from '../support/folders.js';

export const RELEASED_COMMIT = '2c225bf';

/**
 * A built checkout of the released commit: the folder that RAT_RELEASED names, or else a clone among the temporary
 * files. The clone installs its own dependencies, and is kept for the next run.
 */
export function releasedRoot(): string {
  if (process.env.RAT_RELEASED) return resolve(process.env.RAT_RELEASED);
  const root = join(tmpdir(), `rat-${RELEASED_COMMIT}`);
  if (existsSync(join(root, 'packages/cli/dist/main.js'))) return root;

  mkdirSync(root, { recursive: true });
  const run = (command: string, ...args: string[]) =>
    execFileSync(command, args, { cwd: root, stdio: ['ignore', process.stderr, 'inherit'] });
  if (!existsSync(join(root, '.git'))) run('git', 'clone', '--quiet', '--no-checkout', ROOT, '.');
  run('git', 'checkout', '--quiet', RELEASED_COMMIT);
  run(process.execPath, 'scripts/build.js');
  return root;
}
