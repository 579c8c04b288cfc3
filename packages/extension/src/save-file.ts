import { writeFile } from 'atomically';
import { Readable } from 'node:stream';
import { workspace, type Uri } from 'vscode';

/** On a disk, a write that fails leaves the old file whole. Other file systems see to that themselves. */
export async function saveFile(uri: Uri, text: string): Promise<void> {
  // Only from a stream does the library notice a short write, which is how a disk fills up.
  if (uri.scheme === 'file') await writeFile(uri.fsPath, Readable.from([text]));
  else await workspace.fs.writeFile(uri, Buffer.from(text));
}
