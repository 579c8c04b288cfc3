import { existsSync } from 'node:fs';
import nodePath, { type PlatformPath } from 'node:path';

const WILDCARD = /[*?]/;

/** Expands `*`, `?` and `**`, which Windows' shells leave to the program. What matches nothing stays as it is. */
export async function expandWildcards(paths: readonly string[]): Promise<string[]> {
  const expanded: string[] = [];
  for (const path of paths) {
    const matches = WILDCARD.test(path) && !existsSync(path) ? await matchesOf(path) : [];
    expanded.push(...(matches.length > 0 ? matches : [path]));
  }
  return expanded;
}

async function matchesOf(path: string): Promise<string[]> {
  const { glob } = await import('tinyglobby');
  const { folder, pattern } = globOf(path);
  const matches = await glob(pattern, {
    cwd: folder,
    expandDirectories: false,
    caseSensitiveMatch: process.platform !== 'win32',
  });
  return matches.sort().map((match) => nodePath.join(folder, match));
}

/** The folder before the first wildcard, and a pattern for the rest in which brackets and the like are plain text. */
export function globOf(path: string, platform: PlatformPath = nodePath): { folder: string; pattern: string } {
  const slashed = path.replaceAll(platform.sep, '/');
  const folderLength = slashed.lastIndexOf('/', slashed.search(WILDCARD)) + 1;
  return {
    folder: path.slice(0, folderLength) || '.',
    pattern: slashed.slice(folderLength).replace(/[\\()[\]{}!+@|]/g, '\\$&'),
  };
}
