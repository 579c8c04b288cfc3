import { decodeText } from '@rat/fitting/text';
import { EmptyFileSystemProvider, URI, type LangiumDocument } from 'langium';
import type { ModelFile } from '../generated/ast.js';
import { createRatServices, createSharedServices, type RatServices } from '../rat-module.js';
import { pathBetween, resolveImports } from '../services/imports.js';
import { MAX_MODEL_BYTES } from '../syntax/limits.js';
import { syntaxOf, type Syntax } from '../syntax/parts.js';
import type { DataHost } from './api.js';

/** For a model whose path is not known. It lies deep, so that an import can go up from it. */
const UNNAMED = URI.file(`${'/\u2026'.repeat(64)}/\u2026.rat`);

let services: RatServices | undefined;

/** Made once, since the parser takes a while to build. They hold no documents. */
export function ratServices(): RatServices {
  return (services ??= createRatServices());
}

/** A text on its own: its imports are not read. */
export function parse(text: string): Syntax {
  return syntaxOf(
    ratServices().shared.workspace.LangiumDocumentFactory.fromString(text, UNNAMED).parseResult.value,
  );
}

/**
 * A model with all that it imports, in a workspace of its own, so that no two loads share a name or a file.
 * Its references link when they are first used. `path` is the model's own, and absolute.
 */
export async function loadDocument(
  text: string,
  { host, path }: { readonly host?: DataHost; readonly path?: string } = {},
): Promise<LangiumDocument<ModelFile>> {
  const uri = path === undefined ? UNNAMED : URI.file(path);
  const fileSystem = new HostFileSystem(uri, host);
  const shared = createSharedServices({ fileSystemProvider: () => fileSystem });
  shared.ServiceRegistry.register(ratServices());
  const documents = shared.workspace.LangiumDocuments;
  const document = documents.createDocument(uri, text) as LangiumDocument<ModelFile>;
  await resolveImports(documents, fileSystem, path === undefined ? document : undefined);
  return document;
}

class HostFileSystem extends EmptyFileSystemProvider {
  constructor(
    private readonly model: URI,
    private readonly host: DataHost | undefined,
  ) {
    super();
  }

  override async readFile(uri: URI = this.model): Promise<string> {
    if (!this.host) throw new Error('No files can be read here. Save the model first.');
    return textOfImport(await this.host.read(pathBetween(this.model, uri)));
  }

  async realPath(uri: URI): Promise<string | undefined> {
    return this.host?.realPath?.(pathBetween(this.model, uri));
  }
}

/** The text of an imported file, in whatever common encoding it was saved. */
export function textOfImport(bytes: Uint8Array): string {
  if (bytes.length > MAX_MODEL_BYTES)
    throw new Error(`It is larger than ${MAX_MODEL_BYTES / 2 ** 20} MB, which is the most that RAT reads.`);
  const decoded = decodeText(bytes);
  if (!decoded) throw new Error('It is not a text file.');
  return decoded.text;
}
