import { AstUtils } from 'langium';
import type { DocumentLink } from 'vscode-languageserver';
import { isFitOption } from '../generated/ast.js';
import type { Snapshot } from './snapshot.js';

/** A link on each `data:` path that `uriOf` can place. */
export function documentLinks(
  snapshot: Snapshot,
  uriOf: (path: string) => string | undefined,
): DocumentLink[] {
  return AstUtils.streamAllContents(snapshot.file)
    .filter(isFitOption)
    .toArray()
    .flatMap((option) => {
      const path = snapshot.tokensOf(option).at(-1);
      const target = option.name === 'data' && option.text ? uriOf(option.text) : undefined;
      if (!target || path?.kind !== 'string') return [];
      const range = snapshot.rangeOf({ offset: path.offset + 1, end: path.end - 1 });
      return [{ range, target, tooltip: 'Open the failure data' }];
    });
}
