import type { SourceText } from './source-text.js';
import type { Span } from './span.js';

/** The text of each doc comment, by the offset of the token that follows it. */
export function docsByOffset(source: SourceText, comments: readonly Span[]): Map<number, string> {
  const docs = new Map<number, string>();
  const blanks = /\s*/y;
  for (const comment of comments) {
    // A plain comment between a doc comment and its declaration passes the doc on.
    const doc = source.text.startsWith('/**', comment.offset)
      ? textOf(source.slice(comment))
      : docs.get(comment.offset);
    if (!doc) continue;
    blanks.lastIndex = comment.end;
    blanks.test(source.text);
    docs.set(blanks.lastIndex, doc);
  }
  return docs;
}

function textOf(comment: string): string {
  return comment
    .slice(3, -2)
    .split(/\r\n?|\n/)
    .map((line, index) => (index > 0 ? line.replace(/^\s*\*+/, '') : line).trim())
    .join('\n')
    .trim()
    .normalize('NFC');
}
