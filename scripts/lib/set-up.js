// This file runs before anything is installed, so it imports nothing but Node.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { npm, ROOT } from './run.js';

/** Takes a checkout, fresh or not, to a built product. */
export async function setUp() {
  if (!dependenciesAreInstalled()) {
    console.error('Installing dependencies. This takes a minute, the first time only.');
    npm(
      'install',
      '--no-save',
      '--include=dev',
      '--ignore-scripts',
      '--no-audit',
      '--no-fund',
      '--loglevel=error',
    );
  }
  npm('run', '--silent', 'generate');
  const { build } = await import('./build.js');
  await build();
}

function dependenciesAreInstalled() {
  /** @type {{ packages: Record<string, { version?: string, optional?: boolean }> }} */
  const lock = readJson('package-lock.json');
  return Object.entries(lock.packages).every(([folder, { version, optional }]) => {
    if (optional || !folder.includes('node_modules/')) return true;
    const manifest = join(folder, 'package.json');
    return existsSync(join(ROOT, manifest)) && (!version || readJson(manifest).version === version);
  });
}

/** @param {string} path */
function readJson(path) {
  return JSON.parse(readFileSync(join(ROOT, path), 'utf8'));
}
