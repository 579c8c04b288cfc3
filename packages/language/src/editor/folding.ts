import { AstUtils } from 'langium';
import { FoldingRangeKind, type FoldingRange } from 'vscode-languageserver';
import { isCall } from '../generated/ast.js';
import { extentOf, type Snapshot } from './snapshot.js';

export function foldingRanges(snapshot: Snapshot): FoldingRange[] {
  return [...bracketFolds(snapshot), ...commentFolds(snapshot)]
    .filter(({ startLine, endLine }) => endLine > startLine)
    .sort((a, b) => a.startLine - b.startLine);
}

/** Bodies and calls. A closing bracket that begins its line stays in view. */
function bracketFolds(snapshot: Snapshot): FoldingRange[] {
  return AstUtils.streamAllContents(snapshot.file)
    .filter((node) => 'members' in node || isCall(node))
    .map((node) => {
      const { start, end } = snapshot.rangeOf(extentOf(node));
      const lastLine = snapshot.text.slice(extentOf(node).end - end.character, extentOf(node).end);
      return { startLine: start.line, endLine: /^\s*[})]$/.test(lastLine) ? end.line - 1 : end.line };
    })
    .toArray();
}

/** Comments that have their lines to themselves; those on consecutive lines fold as one. */
function commentFolds(snapshot: Snapshot): FoldingRange[] {
  const folds: FoldingRange[] = [];
  for (const comment of snapshot.comments) {
    const { start, end } = snapshot.rangeOf(comment);
    if (/\S/.test(snapshot.text.slice(comment.offset - start.character, comment.offset))) continue;
    const previous = folds.at(-1);
    if (previous?.endLine === start.line - 1) previous.endLine = end.line;
    else folds.push({ startLine: start.line, endLine: end.line, kind: FoldingRangeKind.Comment });
  }
  return folds;
}
