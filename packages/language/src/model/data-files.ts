import type { ModelFile } from '../generated/ast.js';
import { closureOf } from '../services/imports.js';
import { syntaxOf } from '../syntax/parsed-file.js';
import { ofType } from '../syntax/parts.js';

/** Every data file that a model names, from its folder. The model may have errors, and so lack any of its parts. */
export function dataFilesOf(root: ModelFile): string[] {
  const paths = closureOf(root).files.flatMap((file) => {
    const inCalls = syntaxOf(file).references.filter(({ kind, ref }) => kind === 'Data' && !ref);
    const lines = ofType(file.statements, 'Data').flatMap(({ members }) => ofType(members, 'DataFiles'));
    const written = [
      ...inCalls.map(({ $refText }) => $refText),
      ...lines.flatMap((line) => line.paths.map(({ text }) => text)),
    ];
    return written.filter(Boolean).map((path) => pathFromRoot(path, file, root));
  });
  return [...new Set(paths)];
}

/** A path starts at the file that names it, and the host's at the file that is solved. */
export function pathFromRoot(path: string, file: ModelFile, root: ModelFile): string {
  const folder =
    closureOf(root)
      .pathOf(file)
      ?.replace(/[^/]*$/, '') ?? '';
  if (folder === '' || /^(?:[\\/]|[a-z]:)/i.test(path)) return path;
  const steps: string[] = [];
  for (const step of (folder + path).split(/[\\/]/)) {
    if (step === '..' && (steps.at(-1) ?? '..') !== '..') steps.pop();
    else if (step !== '.') steps.push(step);
  }
  return steps.join('/');
}
