import { replaceFile } from '@rat/language/replace-file';
import { workspace, type Uri } from 'vscode';

/** On a disk, a write that fails leaves the old file whole. Other file systems see to that themselves. */
export async function saveFile(uri: Uri, text: string): Promise<void> {
  if (uri.scheme === 'file') await replaceFile(uri.fsPath, text);
  else await workspace.fs.writeFile(uri, Buffer.from(text));
}
