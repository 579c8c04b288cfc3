import { causeOf, findSameFile, replaceFile } from '@rat/files';
import { workspace, type Uri } from 'vscode';
import { fileName } from './documents.js';

/** Saves what was made from `inputs`, and never over one of them. A write that fails leaves the old file whole. */
export async function saveFile(target: Uri, text: string, inputs: readonly Uri[]): Promise<void> {
  if (isAmong(target, inputs)) {
    throw new Error(
      `Nothing was saved: ${fileName(target)} is the model or a file that it reads. Choose another name.`,
    );
  }
  try {
    if (target.scheme === 'file') await replaceFile(target.fsPath, text);
    else await workspace.fs.writeFile(target, Buffer.from(text));
  } catch (cause) {
    throw new Error(`Cannot write ${fileName(target)}: ${causeOf(cause)}.`, { cause });
  }
}

function isAmong(target: Uri, uris: readonly Uri[]): boolean {
  // A virtual file system does not say whether letter case matters to it.
  const spelling = (uri: Uri): string => uri.toString().toLowerCase();
  if (target.scheme !== 'file') return uris.map(spelling).includes(spelling(target));
  const paths = uris.map(({ fsPath }) => fsPath);
  return findSameFile(target.fsPath, paths) !== undefined;
}
