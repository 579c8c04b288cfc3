// Runs every benchmark, or those named, each in a process of its own.
import { spawnSync } from 'node:child_process';
import { cpus, totalmem } from 'node:os';
import { join } from 'node:path';

const BENCHMARKS = ['solver', 'schedule', 'uncertain', 'process', 'fitting', 'editor'];

const named = process.argv.slice(2);
if (!named.every((name) => BENCHMARKS.includes(name))) {
  console.error(`The benchmarks are ${BENCHMARKS.join(', ')}.`);
  process.exit(2);
}
console.log(
  `${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.versions.node}\n`,
);
for (const name of named.length > 0 ? named : BENCHMARKS) {
  console.log(`## ${name}\n`);
  const { status } = spawnSync(
    process.execPath,
    [...process.execArgv, join(import.meta.dirname, `${name}.ts`)],
    { stdio: 'inherit' },
  );
  if (status !== 0) process.exitCode = 1;
}
