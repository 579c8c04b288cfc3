import type { Stats } from 'node:fs';
import { readdir, readFile, realpath, stat } from 'node:fs/promises';
import nodePath from 'node:path';
import type { DataHost } from './analysis/api.js';

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'There is no such file. A path starts at the folder of the file that it is written in.',
  ENOTDIR: 'There is no such file. A path starts at the folder of the file that it is written in.',
  EACCES: 'You have no permission to read it.',
  EPERM: 'You have no permission to read it.',
  EBUSY: 'Another program has it locked.',
};

/** Reads files from disk, relative to the model's folder. A file is read again only when it has changed. */
export function fileHost(folder: string): DataHost {
  const known = new Map<string, { stamp: string; bytes: Uint8Array }>();
  return {
    async read(path) {
      const file = dataFile(folder, path);
      const stats = await stat(file).catch(explain);
      await refuseUnreadable(stats);
      const stamp = stampOf(stats);
      const before = known.get(file);
      const bytes = before?.stamp === stamp ? before.bytes : await readFile(file).catch(explain);
      known.set(file, { stamp, bytes });
      return bytes;
    },
    realPath: (path) => realpath(dataFile(folder, path)).catch(() => undefined),
  };
}

export function dataFile(folder: string, path: string, platform = nodePath): string {
  // A model written on Windows should work elsewhere.
  return platform.resolve(folder, path.replaceAll('\\', '/'));
}

/** The language server's `Disk`. */
export const disk = {
  newReader: (): DataHost => fileHost(''),
  stamp: (file: string): Promise<string> => stat(file).then(stampOf, () => 'missing'),
  async list(folder: string): Promise<{ name: string; isFolder: boolean }[]> {
    const entries = await readdir(folder, { withFileTypes: true }).catch(() => []);
    return entries.map((entry) => ({ name: entry.name, isFolder: entry.isDirectory() }));
  },
};

/** Differs once the file has changed. */
function stampOf({ ino, size, mtimeMs, ctimeMs }: Stats): string {
  return [ino, size, mtimeMs, ctimeMs].join();
}

/** No limit on a file's size is lower, so a smaller file is read without loading the fitting package. */
const SURELY_SMALL_BYTES = 2 ** 20;

async function refuseUnreadable(stats: Stats): Promise<void> {
  if (stats.isDirectory()) throw new Error('It is a folder, not a file.');
  if (!stats.isFile()) throw new Error('It is not a regular file.');
  if (stats.size <= SURELY_SMALL_BYTES) return;
  const { MAX_DATA_BYTES } = await import('@rat/fitting');
  if (stats.size > MAX_DATA_BYTES) {
    throw new Error(`It is larger than ${MAX_DATA_BYTES / 2 ** 20} MB, which is the most that RAT reads.`);
  }
}

function explain({ code = 'unknown' }: NodeJS.ErrnoException): never {
  throw new Error(REASONS[code] ?? `The system could not read it (${code}).`);
}
