import { realpathSync } from 'node:fs';
import { access, chmod, chown, constants, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
// The retries of `atomically`, without its writer, which takes a short write for a whole one and traps signals.
import stubborn from 'stubborn-fs';

/** On Windows, a virus scanner or an indexer holds a file for a moment. Excel holds one for longer than anyone waits. */
const RETRIES = { timeout: 2000, interval: 100 };

/** Either the whole of `content` takes the file's place, or the file is left as it was. */
export async function replaceFile(path: string, content: string | Uint8Array): Promise<void> {
  const existing = await stat(path).catch(() => undefined);
  // A device or a pipe is written to, not replaced.
  if (existing && !existing.isFile()) return writeFile(path, content);
  if (existing) await access(path, constants.W_OK);

  const target = existing ? followLinks(path) : path;
  const temporary = join(dirname(target), `.rat-${crypto.randomUUID()}.tmp`);
  try {
    await writeFile(temporary, content, { flag: 'wx', flush: true, mode: existing?.mode });
    if (existing) {
      // Only root may give a file away, and root is who would otherwise take it over.
      await chown(temporary, existing.uid, existing.gid).catch(() => undefined);
      await chmod(temporary, existing.mode);
    }
    await stubborn.retry.rename(RETRIES)(temporary, target);
  } catch (error) {
    await rm(temporary, { force: true });
    throw error;
  }
}

/**
 * Windows' own realpath turns a mapped drive into a UNC path, which VS Code may block. Node's reads `link/..` as
 * text, which only Windows does.
 */
function followLinks(path: string): string {
  return process.platform === 'win32' ? realpathSync(path) : realpathSync.native(path);
}
