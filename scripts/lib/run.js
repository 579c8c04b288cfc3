import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/**
 * Runs a program, and ends this process with its status if it fails.
 * @param {string} command
 * @param {readonly string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 */
export function run(command, args, options = {}) {
  const { status, error, output } = spawnSync(command, args, { cwd: ROOT, stdio: 'inherit', ...options });
  if (error) console.error(`Could not run ${command}: ${error.message}`);
  if (status === 0) return;
  if (output) process.stderr.write(output.join(''));
  process.exit(status ?? 1);
}

/**
 * How to start `npm` or `code`. On Windows they are batch files, which need a shell, and a shell takes one line.
 * @param {string} command
 * @param {readonly string[]} args
 * @param {NodeJS.Platform} [platform]
 */
export function invocationOf(command, args, platform = process.platform) {
  if (platform !== 'win32') return { command, args, shell: false };
  const words = [command, ...args].map((word) => (/^[\w=.\\/-]+$/.test(word) ? word : `"${word}"`));
  return { command: words.join(' '), args: [], shell: true };
}

/**
 * Runs npm in the checkout. What it prints shows only if it fails.
 * @param {...string} words
 */
export function npm(...words) {
  // Under `npm install -g` from git, the outer npm's settings would send this one's work to the global folder.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^npm_config_(global|location|prefix|dry_run)$/i.test(name),
  );
  const { command, args, shell } = invocationOf('npm', words);
  run(command, args, { env: Object.fromEntries(inherited), stdio: 'pipe', shell });
}
