import { writeFile as writeAtomically } from 'atomically';
import { accessSync, constants, statSync, writeFileSync } from 'node:fs';
import { Readable } from 'node:stream';
import { Refusal } from './refusal.js';
import { causeOf } from './system-errors.js';

/** Windows lets a virus scanner hold a new file for a moment. */
const RETRY_MS = 500;

/** Either the whole of `bytes` takes the file's place, or the file is left as it was. */
export async function writeFile(path: string, bytes: Uint8Array): Promise<void> {
  try {
    const existing = statSync(path, { throwIfNoEntry: false });
    // A device or a pipe is written to, not replaced.
    if (existing && !existing.isFile()) return writeFileSync(path, bytes);
    if (existing) accessSync(path, constants.W_OK);
    // Only from a stream does the library notice a short write, which is how a disk fills up.
    await writeAtomically(path, Readable.from([bytes]), { timeout: RETRY_MS });
  } catch (error) {
    throw new Refusal('unwritable-file', `Cannot write ${path}: ${causeOf(error)}.`);
  }
}
