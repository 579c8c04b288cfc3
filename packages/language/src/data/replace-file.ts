import { randomUUID } from 'node:crypto';
import { access, chmod, chown, constants, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';

/** Either the whole of `content` takes the file's place, or the file is left as it was. */
export async function replaceFile(path: string, content: string | Uint8Array): Promise<void> {
  const existing = await stat(path).catch(() => undefined);
  // A device or a pipe is written to, not replaced.
  if (existing && !existing.isFile()) return writeFile(path, content);
  if (existing) await access(path, constants.W_OK);

  const target = existing ? await realpath(path) : path;
  const temporary = join(dirname(target), `.rat-${randomUUID()}.tmp`);
  try {
    await writeFile(temporary, content, { flag: 'wx', flush: true, mode: existing?.mode });
    if (existing) {
      // Only root may give a file away, and root is who would otherwise take it over.
      await chown(temporary, existing.uid, existing.gid).catch(() => undefined);
      await chmod(temporary, existing.mode);
    }
    await rename(temporary, target);
  } catch (error) {
    await rm(temporary, { force: true });
    throw error;
  }
}
