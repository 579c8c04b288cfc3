import { readdir, stat } from 'node:fs/promises';
import { dirname, isAbsolute } from 'node:path';
import { URI } from 'langium';
import type { DataHost } from '../analysis.js';
import { dataFile, fileHost, stampOf } from '../data/file-host.js';
import type { FolderEntry } from '../editor/completion/suggestion.js';

/** The state of each file that a model reads, by absolute path, from just before it was read. */
export type DataStamps = ReadonlyMap<string, string>;

const UNTRUSTED = 'Failure data is not read in an untrusted workspace. Trust the workspace to fit it.';
const UNSAVED =
  'Paths are relative to the model, which is not saved in a folder. Save it, or give a full path.';

/** The failure data of one document. */
export class DataFiles {
  /** Of what the newest host was asked for, missing files included. */
  stamps = new Map<string, string>();
  private readonly disk: DataHost;

  constructor(private readonly uri: string) {
    this.disk = fileHost(folderOf(uri) ?? '');
  }

  newHost(trusted: boolean): DataHost {
    const stamps = (this.stamps = new Map<string, string>());
    return {
      read: async (path) => {
        if (!trusted) throw new Error(UNTRUSTED);
        const file = locate(this.uri, path);
        if (file === undefined) throw new Error(UNSAVED);
        if (!stamps.has(file)) stamps.set(file, await currentStamp(file));
        return this.disk.read(path);
      },
    };
  }
}

export async function haveChanged(stamps: DataStamps): Promise<boolean> {
  const changes = [...stamps].map(async ([file, stamp]) => (await currentStamp(file)) !== stamp);
  return (await Promise.all(changes)).includes(true);
}

/** The file that a path in a document names. Undefined for a relative path in a document with no folder. */
export function locate(uri: string, path: string): string | undefined {
  const folder = folderOf(uri);
  return folder !== undefined || isAbsolute(path) ? dataFile(folder ?? '', path) : undefined;
}

export async function listFolder(uri: string, path: string): Promise<FolderEntry[]> {
  const folder = locate(uri, path);
  const entries = folder === undefined ? [] : await readdir(folder, { withFileTypes: true }).catch(() => []);
  return entries.map((entry) => ({ name: entry.name, isFolder: entry.isDirectory() }));
}

function folderOf(uri: string): string | undefined {
  const { scheme, fsPath } = URI.parse(uri);
  return scheme === 'file' ? dirname(fsPath) : undefined;
}

function currentStamp(file: string): Promise<string> {
  return stat(file).then(stampOf, () => 'missing');
}
