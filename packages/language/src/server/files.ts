/** Which files the server may read, and how it learns that they have changed. */
import { EmptyFileSystemProvider, URI, UriUtils, type FileSystemNode } from 'langium';
import type { DataHost } from '../analysis/api.js';
import { textOfImport } from '../analysis/documents.js';
import type { Client } from '../lsp/client.js';
import type { FolderEntry } from '../lsp/environment.js';
import { isOnDisk, locate } from '../lsp/locations.js';

/** Takes absolute paths. */
export interface Disk {
  /** A reader keeps each file's bytes for as long as the file is unchanged. */
  newReader(): DataHost;
  /** Differs once the file has changed. */
  stamp(file: string): Promise<string>;
  /** Empty where the folder cannot be read. */
  list(folder: string): Promise<FolderEntry[]>;
}

/** By URI: each file that a model asked for, as it was just before. An open document has no stamp. */
export type FileStates = ReadonlyMap<string, { readonly stamp?: string; readonly failed?: boolean }>;

interface Access {
  readonly uri: string;
  readonly buffers: ReadonlyMap<string, string>;
  readonly trusted: boolean;
}

const UNTRUSTED = 'Failure data is not read in an untrusted workspace. Trust the workspace to fit it.';
const UNTRUSTED_IMPORT = 'Another computer is not asked for files in an untrusted workspace.';
const UNSAVED =
  'Paths are relative to the model, which is not saved in a folder. Save it, or give a full path.';

/** The imports and failure data of one model. An open document is read as it stands in the editor. */
export class ModelFiles implements DataHost {
  readonly states = new Map<string, { stamp?: string; failed?: boolean }>();

  constructor(
    private readonly access: Access,
    private readonly disk: Disk,
    private readonly reader: DataHost,
  ) {}

  async read(path: string): Promise<Uint8Array> {
    const { uri, buffers, trusted } = this.access;
    const file = locate(URI.parse(uri), path);
    if (!file) throw new Error(UNSAVED);
    const state = this.states.get(file.toString()) ?? {};
    this.states.set(file.toString(), state);

    const buffer = buffers.get(file.toString());
    if (buffer !== undefined) return new TextEncoder().encode(buffer);
    if (!trusted) refuseUnlessLocalModel(file);
    state.stamp ??= await this.disk.stamp(file.fsPath);
    return this.reader.read(file.fsPath).catch((error: unknown) => {
      state.failed = true;
      throw error;
    });
  }

  realPath(path: string): Promise<string | undefined> {
    return realPathOf(locate(URI.parse(this.access.uri), path), this.reader, this.access.trusted);
  }

  /** Empty where the file has just gone, which the next poll notices. */
  readText(path: string): Promise<string> {
    return this.read(path)
      .then(textOfImport)
      .catch(() => '');
  }
}

/** Letting go of a lock changes no stamp, so a file that could not be read is tried again. */
export async function changedFiles(states: FileStates, disk: Disk): Promise<URI[]> {
  const changes = [...states].map(async ([key, { stamp, failed }]) => {
    if (stamp === undefined) return [];
    const uri = URI.parse(key);
    if ((await disk.stamp(uri.fsPath)) !== stamp) return [uri];
    if (!failed) return [];
    const retry = disk.newReader().read(uri.fsPath);
    return retry.then(() => [uri]).catch(() => []);
  });
  return (await Promise.all(changes)).flat();
}

/** What Langium's documents need of the disk. */
export class RatFileSystemProvider extends EmptyFileSystemProvider {
  constructor(
    private readonly disk: Disk,
    private readonly client: Client,
  ) {
    super();
  }

  override async readBinary(uri?: URI): Promise<Uint8Array> {
    if (!uri || !isOnDisk(uri)) throw new Error(UNSAVED);
    if (!this.client.trusted) refuseUnlessLocalModel(uri);
    return this.disk.newReader().read(uri.fsPath);
  }

  override async readFile(uri?: URI): Promise<string> {
    return textOfImport(await this.readBinary(uri));
  }

  realPath(uri: URI): Promise<string | undefined> {
    return realPathOf(uri, this.disk.newReader(), this.client.trusted);
  }

  override async readDirectory(uri?: URI): Promise<FileSystemNode[]> {
    if (!uri || !isOnDisk(uri)) return [];
    return (await this.disk.list(uri.fsPath)).map(({ name, isFolder }) => ({
      uri: UriUtils.joinPath(uri, name),
      isFile: !isFolder,
      isDirectory: isFolder,
    }));
  }
}

export function isModelFile(uri: URI): boolean {
  return UriUtils.extname(uri).toLowerCase() === '.rat';
}

async function realPathOf(
  file: URI | undefined,
  reader: DataHost,
  trusted: boolean,
): Promise<string | undefined> {
  return file && isOnDisk(file) && (trusted || !file.authority) ? reader.realPath?.(file.fsPath) : undefined;
}

/** Windows would send the user's credentials to whichever computer an untrusted file names. */
function refuseUnlessLocalModel(file: URI): void {
  if (!isModelFile(file)) throw new Error(UNTRUSTED);
  if (file.authority) throw new Error(UNTRUSTED_IMPORT);
}
