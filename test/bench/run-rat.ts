import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { ROOT } from '../support/folders.js';

export interface Cost {
  readonly ms: number;
  readonly megabytes: number;
}

/** Runs the command line that is built under `root`, and measures the whole process. */
export function runRat(
  args: readonly string[],
  expectedStatus = 0,
  root = ROOT,
): Cost & { readonly cpuMs: number; readonly output: string } {
  const command = [
    '--require',
    join(import.meta.dirname, 'report-memory.cjs'),
    join(root, 'packages/cli/bin/rat.js'),
    ...args,
  ];
  const started = performance.now();
  const { status, output } = spawnSync(process.execPath, command, {
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
    maxBuffer: Infinity,
  });
  const ms = performance.now() - started;
  if (status !== expectedStatus) throw new Error(`rat exited with ${status}:\n${output.join('')}`);
  const [kilobytes, microseconds] = String(output[3]).split(' ').map(Number);
  return { ms, cpuMs: microseconds / 1000, megabytes: (kilobytes * 1024) / 1e6, output: String(output[1]) };
}

/** Of a run of `rat solve --json --timing`. */
export function solveMsOf({ output }: { readonly output: string }): number {
  return (JSON.parse(output) as { timing: { solveMs: number } }).timing.solveMs;
}
