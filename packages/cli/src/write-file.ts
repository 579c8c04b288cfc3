import { causeOf, findSameFile, replaceFile } from '@rat/files';
import { Refusal } from './refusal.js';

export async function writeFile(path: string, content: string | Uint8Array): Promise<void> {
  try {
    await replaceFile(path, content);
  } catch (error) {
    throw new Refusal('unwritable-file', `Cannot write ${path}: ${causeOf(error)}.`);
  }
}

/** `inputs` are described by `what`, as in "the model". */
export function refuseToOverwrite(output: string, inputs: readonly string[], what: string): void {
  if (findSameFile(output, inputs) === undefined) return;
  throw new Refusal('usage', `Writing to ${output} would overwrite ${what}. Choose another name.`);
}
