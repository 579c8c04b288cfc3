import { createVSIX } from '@vscode/vsce';
import { cpSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { writeFileSync as writeAtomically } from 'atomically';
import manifest from '../../packages/extension/package.json' with { type: 'json' };
import { ROOT } from './run.js';

const CONTENTS = ['LICENSE', ...['README.md', 'dist', 'media'].map((name) => `packages/extension/${name}`)];
const MAX_BYTES = 3_000_000;

export const VSIX = join(ROOT, 'dist', `${manifest.name}-${manifest.version}.vsix`);

/** Packs the built extension, and returns the file's path. */
export async function writeVsix() {
  const staging = mkdtempSync(join(tmpdir(), 'rat-vsix-'));
  try {
    for (const path of CONTENTS) cpSync(join(ROOT, path), join(staging, basename(path)), { recursive: true });
    // Everything is bundled, so the packed extension depends on nothing.
    const files = CONTENTS.map((path) => basename(path));
    const bundled = { ...manifest, files, dependencies: undefined, devDependencies: undefined };
    writeFileSync(join(staging, 'package.json'), JSON.stringify(bundled, null, 2));

    const packagePath = join(staging, basename(VSIX));
    await createVSIX({ cwd: staging, packagePath, dependencies: false, allowMissingRepository: true });
    const { size } = statSync(packagePath);
    if (size > MAX_BYTES)
      throw new Error(`The extension takes ${size} bytes, over its limit of ${MAX_BYTES}.`);
    writeAtomically(VSIX, readFileSync(packagePath));
  } finally {
    rmSync(staging, { recursive: true });
  }
  console.log(`Wrote ${VSIX}`);
  return VSIX;
}
