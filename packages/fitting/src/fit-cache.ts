/** An edit that does not touch the data fits nothing anew. Results last as long as the bytes that they came from. */
import type { DataFile } from './selection.js';

/** The bytes that are held on to, beyond those of the newest file. Their tables take about ten times as much. */
const KEPT_BYTES = 32 * 2 ** 20;
const KEPT_PATHS = 4096;

/** Two models in different folders may name different files by one path. */
const VERSIONS_PER_PATH = 2;

/** For one export: enough for a sweep of `until`, for undoing an edit, and for a few more models that read it. */
const KEPT_FITS = 400;

/** Least recently used first. */
const versions = new Map<string, readonly Uint8Array[]>();
let keptBytes = 0;

/** The file with the very bytes that an earlier call had, if its content is the same. */
export function withKnownBytes({ path, bytes }: DataFile): DataFile {
  const before = versions.get(path) ?? [];
  const known = before.find((other) => areEqual(other, bytes)) ?? bytes;
  const after = [known, ...before.filter((other) => other !== known)].slice(0, VERSIONS_PER_PATH);
  versions.delete(path);
  versions.set(path, after);
  keptBytes += sizeOf(after) - sizeOf(before);
  for (const [oldest, kept] of versions) {
    if (oldest === path || (keptBytes <= KEPT_BYTES + known.length && versions.size <= KEPT_PATHS)) break;
    versions.delete(oldest);
    keptBytes -= sizeOf(kept);
  }
  return { path, bytes: known };
}

export class FitCache<Result extends { readonly fits: readonly unknown[] }> {
  /** By the bytes of an export's first file, least recently used first. */
  private readonly entries = new WeakMap<
    Uint8Array,
    Map<string, { files: readonly DataFile[]; result: Result }>
  >();

  /** `options` is all else that the result depends on, as plain data. */
  get(files: readonly DataFile[], options: unknown, compute: () => Result): Result {
    if (files.length === 0) return compute();
    const key = JSON.stringify([files.map(({ path }) => path), options]);
    const own =
      this.entries.get(files[0].bytes) ?? new Map<string, { files: readonly DataFile[]; result: Result }>();
    const known = own.get(key);
    const entry = known?.files.every(({ bytes }, i) => bytes === files[i].bytes)
      ? known
      : { files, result: compute() };
    own.delete(key);
    this.entries.set(files[0].bytes, own.set(key, entry));

    let fits = 0;
    for (const [age, [other, { result }]] of [...own].reverse().entries())
      if ((fits += result.fits.length + 1) > KEPT_FITS && age > 1) own.delete(other);
    return entry.result;
  }
}

function sizeOf(files: readonly Uint8Array[]): number {
  return files.reduce((total, bytes) => total + bytes.length, 0);
}

function areEqual(a: Uint8Array, b: Uint8Array): boolean {
  if (a === b) return true;
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}
