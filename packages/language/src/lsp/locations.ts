import type { InFile } from '@rat/core';
import { URI, UriUtils } from 'langium';

/** The old side of a diff has its working copy's path, and so its neighbours. */
export function isOnDisk({ scheme }: URI): boolean {
  return scheme === 'file' || scheme === 'git';
}

/** The file that a path in a document names. Undefined for a relative path in a document with no folder. */
export function locate(document: URI, written: string): URI | undefined {
  const path = written.replaceAll('\\', '/');
  if (/^([a-z]:)?\//i.test(path)) return UriUtils.resolvePath(URI.file(path));
  if (!isOnDisk(document)) return undefined;
  return UriUtils.resolvePath(
    UriUtils.dirname(document.with({ scheme: 'file', query: '', fragment: '' })),
    path,
  );
}

/** Where something in the analysis of `root` stands. */
export function uriOf(root: URI, { file }: InFile): URI {
  return (file !== undefined && locate(root, file)) || root;
}
