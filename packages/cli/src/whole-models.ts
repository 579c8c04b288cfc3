// Finds the model in which each file is to be checked, as a file may be only a part of one.
import { readdir, readFile, realpath } from 'node:fs/promises';
import { dirname, join, relative, resolve } from 'node:path';
import { inputName, isStdin } from './input.js';
import { openModel, type ModelFile } from './model-file.js';
import { asRefusal, Refusal } from './refusal.js';

export interface Opened {
  readonly name: string;
  readonly file: ModelFile | Refusal;
  /** Through any links, as are its imports. */
  readonly realPath: string;
  readonly imports: ReadonlySet<string>;
}

export async function open(path: string): Promise<Opened> {
  const file = await openModel(path).catch(asRefusal);
  const followed = (link: string): Promise<string> => realpath(link).catch(() => resolve(link));
  const imports =
    file instanceof Refusal
      ? []
      : file.texts.flatMap((text) => (text.file ? resolve(file.directory, text.file) : []));
  return {
    name: inputName(path),
    file,
    realPath: isStdin(path) ? path : await followed(path),
    imports: new Set(await Promise.all(imports.map(followed))),
  };
}

/** For each file, the model to check it in: itself, or another that imports it, as it may be only a part. */
export async function wholesOf(listed: readonly Opened[]): Promise<Opened[]> {
  const isIn = (part: Opened, whole: Opened): boolean => whole.imports.has(part.realPath);
  // Of files that import each other, each is a whole.
  const topsOf = (files: readonly Opened[]): Opened[] =>
    files.filter((one) => !files.some((other) => isIn(one, other) && !isIn(other, one)));
  const tops = topsOf([...listed, ...(await importersNear(topsOf(listed).filter(mayBePart), listed))]);
  return listed.map((one) => (tops.includes(one) ? one : (tops.find((top) => isIn(one, top)) ?? one)));
}

/** It has errors on its own, which the rest of a model might end. */
function mayBePart({ file, realPath }: Opened): boolean {
  return !(file instanceof Refusal) && !file.model && !isStdin(realPath);
}

/** The files not on the list that import anything: beside the parts, one folder up, and in the working folder. */
async function importersNear(parts: readonly Opened[], listed: readonly Opened[]): Promise<Opened[]> {
  const folders = parts.flatMap(({ name }) => [
    resolve(dirname(name)),
    resolve(dirname(name), '..'),
    resolve(),
  ]);
  const importers: Opened[] = [];
  for (const folder of new Set(folders)) {
    for (const entry of await readdir(folder, { withFileTypes: true }).catch(() => [])) {
      const path = relative('', join(folder, entry.name));
      if (
        !entry.isFile() ||
        !/\.rat$/i.test(path) ||
        listed.some(({ name }) => resolve(name) === resolve(path))
      )
        continue;
      // Without its zero bytes, UTF-16 reads as ASCII does.
      const text = await readFile(path, 'latin1').catch(() => '');
      if (text.replaceAll('\0', '').includes('import')) importers.push(await open(path));
    }
  }
  return importers.filter(({ imports }) => parts.some(({ realPath }) => imports.has(realPath)));
}
