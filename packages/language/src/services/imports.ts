import {
  AstUtils,
  UriUtils,
  type FileSystemProvider,
  type LangiumDocument,
  type LangiumDocuments,
  type URI,
} from 'langium';
import { isImport, isModelFile, type Import, type ModelFile, type Statement } from '../generated/ast.js';
import { MAX_IMPORTED_FILES, MAX_MODEL_BYTES } from '../syntax/limits.js';
import { quote } from '../syntax/names.js';
import { syntaxOf } from '../syntax/parts.js';
import { spanOf } from '../syntax/span.js';
import { quoted } from '../syntax/wording.js';

interface ImportFileSystem extends FileSystemProvider {
  /** The same for every path that leads to one file, as through a symbolic link. */
  realPath?(uri: URI): Promise<string | undefined>;
}

interface ImportFailure {
  readonly node: Import;
  readonly code: 'missing-import' | 'too-large';
  readonly message: string;
}

/** More failed imports than this are not listed. */
const MOST_FAILURES = 100;

/** A file with all that it imports, directly or not. */
export class Closure {
  /** The file itself comes first. Each is here once, however often it is imported. */
  readonly files: ModelFile[];
  readonly failures: ImportFailure[] = [];
  private readonly byRealPath = new Map<string | ModelFile, ModelFile>();
  private expanded: Statement[] | undefined;

  constructor(root: ModelFile) {
    const files = this.byRealPath.set(identityOf(root), root);
    for (const file of files.values()) {
      for (const node of importsOf(file)) {
        const target = targets.get(node);
        if (target && 'code' in target) this.fail(target);
        else if (!target || files.has(identityOf(target))) continue;
        else if (files.size <= MAX_IMPORTED_FILES) files.set(identityOf(target), target);
        else this.fail(tooManyFiles(node));
      }
    }
    this.files = [...files.values()];
  }

  /** The one of its files that the import leads to. */
  importedBy(node: Import): ModelFile | undefined {
    const target = targets.get(node);
    return !target || 'code' in target ? undefined : this.byRealPath.get(identityOf(target));
  }

  /** Those of all the files, with each file's standing where it is first imported. */
  get statements(): readonly Statement[] {
    if (this.expanded) return this.expanded;
    const statements: Statement[] = [];
    const waiting = new Set(this.files);
    const expand = (file: ModelFile | undefined): void => {
      if (!file || !waiting.delete(file)) return;
      for (const statement of file.statements) {
        if (statement.$type === 'Import') expand(this.importedBy(statement));
        else statements.push(statement);
      }
    };
    expand(this.files[0]);
    return (this.expanded = statements);
  }

  /** From the first file's folder, with forward slashes. Undefined for the first file. */
  readonly pathOf = (file: ModelFile): string | undefined =>
    file === this.files[0] ? undefined : pathBetween(uriOf(this.files[0]), uriOf(file));

  equals({ files, failures }: Closure): boolean {
    const words = (list: readonly ImportFailure[]): string => list.map(({ message }) => message).join();
    return (
      files.length === this.files.length &&
      files.every((file, index) => file === this.files[index]) &&
      words(failures) === words(this.failures)
    );
  }

  private fail(failure: ImportFailure): void {
    const isRepeat = failure.code === 'too-large' && this.failures.some(({ code }) => code === 'too-large');
    if (!isRepeat && this.failures.length < MOST_FAILURES) this.failures.push(failure);
  }
}

const importLists = new WeakMap<ModelFile, readonly Import[]>();
const targets = new WeakMap<Import, ModelFile | ImportFailure>();
const realPaths = new WeakMap<ModelFile, string | undefined>();
const closures = new WeakMap<ModelFile, Closure>();
const owners = new WeakMap<ModelFile, Closure>();

export function closureOf(file: ModelFile): Closure {
  let closure = closures.get(file);
  if (!closure) closures.set(file, (closure = new Closure(file)));
  return closure;
}

/**
 * The model that a file is part of: of the loaded files that import it, directly or not, the one that imports most.
 * It is the file itself where none does.
 */
export function ownerOf(file: ModelFile): ModelFile {
  return owners.get(file)?.files[0] ?? file;
}

function identityOf(file: ModelFile): string | ModelFile {
  return realPaths.get(file) ?? file;
}

/** Where the import points, whether or not a file is there. Paths written on Windows work elsewhere. */
function importUriOf(node: Import): URI {
  const folder = UriUtils.dirname(uriOf(node.$container));
  // A URI cannot hold half of a surrogate pair.
  const path = node.path.replaceAll('\\', '/').replace(/\p{Surrogate}/gu, '\uFFFD');
  const [, server, onServer] = /^\/\/([^/]+)(\/.*)$/.exec(path) ?? [];
  if (server) return folder.with({ authority: server, path: onServer });
  return UriUtils.resolvePath(folder, /^[a-z]:\//i.test(path) ? `/${path}` : path);
}

/** The path of a file from another's folder; an absolute one where they share no folder. */
export function pathBetween(from: URI, to: URI): string {
  const [folders, parts] = [from.path.split('/').slice(1, -1), to.path.split('/').slice(1)];
  if (from.authority !== to.authority) return `//${to.authority}${to.path}`;
  let shared = 0;
  while (shared < folders.length && folders[shared] === parts[shared]) shared++;
  if (shared === 0 && folders.length > 0) return to.path.replace(/^\/(?=[a-z]:)/i, '');
  return '../'.repeat(folders.length - shared) + parts.slice(shared).join('/');
}

/**
 * Loads what the documents import, and gives those documents whose files or names are no longer what they were.
 * `unnamed` is a document whose own path is not known, so that an import of it is recognised by its text.
 */
export async function resolveImports(
  documents: LangiumDocuments,
  fileSystem: ImportFileSystem,
  unnamed?: LangiumDocument,
): Promise<LangiumDocument[]> {
  const files = new Set(documents.all.map(({ parseResult }) => parseResult.value).filter(isModelFile));
  const loaded = { files: 0, characters: 0 };
  const refusals = new Map<string, ImportFailure>();

  async function load(node: Import): Promise<ModelFile | ImportFailure> {
    const uri = importUriOf(node);
    if (!/\.rat$/i.test(uri.path)) return notAModel(node);
    const refusal = refusals.get(uri.path);
    if (refusal) return { ...refusal, node };
    const isNew = !documents.hasDocument(uri);
    if (isNew && loaded.files++ >= MAX_IMPORTED_FILES) return tooManyFiles(node);
    if (isNew && loaded.characters > MAX_MODEL_BYTES) return tooManyBytes(node);
    try {
      const file = (await documents.getOrCreateDocument(uri)).parseResult.value as ModelFile;
      if (isNew) loaded.characters += textOf(file).length;
      const twin = unnamed?.parseResult.value as ModelFile | undefined;
      return twin && textOf(twin) === textOf(file) ? twin : file;
    } catch (error) {
      const reason = error instanceof Error ? error.message : String(error);
      const message = `${quoted(quote(node.path))} cannot be imported. ${reason}`;
      const failure: ImportFailure = { node, code: 'missing-import', message };
      refusals.set(uri.path, failure);
      return failure;
    }
  }

  async function identify(file: ModelFile): Promise<string | ModelFile> {
    if (!realPaths.has(file)) realPaths.set(file, await fileSystem.realPath?.(uriOf(file)));
    return identityOf(file);
  }

  // A link can give a circle of imports ever new paths. It ends at the first file that comes round again.
  const importers = new Map<ModelFile, readonly ModelFile[]>();
  for (const file of files) {
    const chain = [...(importers.get(file) ?? []), file];
    for (const node of importsOf(file)) {
      let target = await load(node);
      if (!('code' in target)) {
        const [identity] = await Promise.all([identify(target), identify(file)]);
        target = chain.find((importer) => identityOf(importer) === identity) ?? target;
        if (!files.has(target)) importers.set(target, chain);
        files.add(target);
      }
      targets.set(node, target);
    }
  }
  return renewClosures([...files]).map((file) => AstUtils.getDocument(file));
}

/** A closure that has not changed stays the same object, so whatever was worked out from it stays too. */
function renewClosures(files: readonly ModelFile[]): ModelFile[] {
  const changed = new Set<ModelFile>();
  for (const file of files) {
    const closure = new Closure(file);
    if (closures.get(file)?.equals(closure)) continue;
    closures.set(file, closure);
    changed.add(file);
  }
  const unowned = new Set(files);
  for (const closure of files.map(closureOf).sort((a, b) => b.files.length - a.files.length)) {
    for (const file of closure.files.filter((member) => unowned.delete(member))) {
      if (owners.get(file) !== closure) changed.add(file);
      owners.set(file, closure);
    }
  }
  return [...changed];
}

/** An import with a syntax error on its line is not followed, as its path is a guess. */
function importsOf(file: ModelFile): readonly Import[] {
  let imports = importLists.get(file);
  if (imports) return imports;
  imports = file.statements.filter(isImport).filter((node) => 'path' in node && !isOnBrokenLine(node));
  importLists.set(file, imports);
  return imports;
}

function isOnBrokenLine(node: Import): boolean {
  const { source, problems } = syntaxOf(node);
  return problems.some(({ span }) => source.lineOf(span) === source.lineOf(spanOf(node)));
}

function uriOf(file: ModelFile): URI {
  return AstUtils.getDocument(file).uri;
}

function textOf(file: ModelFile): string {
  return syntaxOf(file).source.text;
}

function notAModel(node: Import): ImportFailure {
  const hint = /\.\w+$/.test(node.path)
    ? "Failure data is named by 'file' in a 'data' declaration."
    : `Write its whole name, as in ${quoted(quote(`${node.path || 'components'}.rat`))}.`;
  return { node, code: 'missing-import', message: `Only a .rat file can be imported. ${hint}` };
}

function tooManyFiles(node: Import): ImportFailure {
  const message = `This model imports more than ${MAX_IMPORTED_FILES / 1e3},000 files, which is the most that RAT reads.`;
  return { node, code: 'too-large', message };
}

function tooManyBytes(node: Import): ImportFailure {
  const message = `The files that this model imports are larger than ${MAX_MODEL_BYTES / 2 ** 20} MB together, which is the most that RAT reads.`;
  return { node, code: 'too-large', message };
}
