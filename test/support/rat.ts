import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { ROOT, scratchFolder, type Files } from './folders.js';

export const RAT = join(ROOT, 'packages/cli/bin/rat.js');

/** Runs the built command line as a user would, by default from the top of the checkout. */
export function rat(args: string[], options: { cwd?: string; input?: string | Uint8Array } = {}) {
  const env = { ...process.env, FORCE_COLOR: '0' };
  const run = spawnSync(process.execPath, [RAT, ...args], { cwd: ROOT, env, maxBuffer: 2 ** 28, ...options });
  const stdout = run.stdout.toString();
  return {
    status: run.status,
    stdout,
    bytes: run.stdout,
    stderr: run.stderr.toString(),
    json: args.includes('--json') ? JSON.parse(stdout) : undefined,
  };
}

/** A folder that lasts as long as the running test. */
export function folderWith(files: Files) {
  const { folder, remove } = scratchFolder(files);
  onTestFinished(remove);
  return folder;
}
