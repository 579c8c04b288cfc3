import { replaceFile } from '@rat/language/replace-file';
import { Refusal } from './refusal.js';
import { causeOf } from './system-errors.js';

export async function writeFile(path: string, content: string | Uint8Array): Promise<void> {
  try {
    await replaceFile(path, content);
  } catch (error) {
    throw new Refusal('unwritable-file', `Cannot write ${path}: ${causeOf(error)}.`);
  }
}
