import type { Study } from '@rat/core';
import { statSync, type BigIntStats } from 'node:fs';
import nodePath, { resolve, type PlatformPath } from 'node:path';

type ReadingStudy = Study & { readonly fits: readonly { readonly path: string }[] };

/** The files that a model in `folder` imports, and its failure data. No command may write over one. */
export function inputsOf({ texts = [], dataFiles = [], fits }: ReadingStudy, folder: string): string[] {
  const paths = [...texts.flatMap(({ file }) => file ?? []), ...dataFiles, ...fits.map(({ path }) => path)];
  return [...new Set(paths)].map((path) => resolve(folder, path.replaceAll('\\', '/')));
}

/** The first of `others` that is the file at `path`: by another spelling, through a symbolic link or as a hard link. */
export function findSameFile(path: string, others: readonly string[]): string | undefined {
  const file = regularFile(path);
  if (!file) return undefined;
  return others.find((otherPath) => {
    const other = regularFile(otherPath);
    return other && isSame(file, other);
  });
}

function regularFile(path: string): BigIntStats | undefined {
  try {
    const stats = statSync(path, { bigint: true });
    return stats.isFile() ? stats : undefined;
  } catch {
    return undefined;
  }
}

function isSame(a: BigIntStats, b: BigIntStats): boolean {
  // Some network drives give every file the number 0.
  if (a.ino === 0n || b.ino === 0n) return a.size === b.size && a.mtimeNs === b.mtimeNs;
  return a.dev === b.dev && a.ino === b.ino;
}

/** How a model in `folder` names a file, with `/` on every system: from that folder, unless they share only the root. */
export function pathInModel(folder: string, file: string, platform: PlatformPath = nodePath): string {
  const slashed = (path: string): string => path.replaceAll(platform.sep, '/');
  const relative = slashed(platform.relative(folder, file));
  const climb = /^(\.\.\/)+/.exec(relative)?.[0];
  const shared = climb && platform.resolve(folder, climb);
  return shared && shared === platform.dirname(shared) ? slashed(platform.resolve(file)) : relative;
}
