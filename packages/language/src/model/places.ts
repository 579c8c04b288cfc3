import type { InFile, Range } from '@rat/core';
import type { ModelFile } from '../generated/ast.js';
import { closureOf } from '../services/imports.js';
import { syntaxOf } from '../syntax/parts.js';
import type { SourceText } from '../syntax/source-text.js';
import { replacing, spanOf, type Edit, type Part, type Span } from '../syntax/span.js';

/** A line, counted from 1, of the solved file or of one that it imports. */
export interface Place extends InFile {
  readonly line: number;
}

/** "line 5", or "line 5 of parts.rat" in a message that stands in another file. */
export function lineName({ line, file }: Place, seenFrom: InFile): string {
  return file === seenFrom.file ? `line ${line}` : `line ${line} of ${file ?? 'the main file'}`;
}

type Locator = (span: Span) => InFile & { readonly range: Range };

/** Finds spans in a file and its imports. One that names no file is in that file itself. */
export function locatorOf(file: ModelFile): Locator {
  const closure = closureOf(file);
  return (span) => {
    const holder = span.root ? fileOf(span) : file;
    const [range, path] = [syntaxOf(holder).source.rangeOf(span), closure.pathOf(holder)];
    return path === undefined ? { range } : { range, file: path };
  };
}

export function fileOf(part: Part): ModelFile {
  const { root } = spanOf(part);
  if (!root) throw new Error('This span was not taken from a node.');
  return root.astNode as ModelFile;
}

export function sourceOf(span: Span): SourceText {
  return syntaxOf(fileOf(span)).source;
}

/** Works while the file is still being parsed. */
export function textOf(part: Part): string {
  const { offset, end, root } = spanOf(part);
  return root?.fullText.slice(offset, end) ?? '';
}

export function removing(part: Part): Edit {
  const span = spanOf(part);
  return { ...sourceOf(span).removal(span), root: span.root };
}

export function insertingBefore({ offset, root }: Span, text: string): Edit {
  return replacing({ offset, end: offset, root }, text);
}

export function insertingAfter({ end, root }: Span, text: string): Edit {
  return replacing({ offset: end, end, root }, text);
}

/** Adds a statement at the end of a file, after a blank line. */
export function appending(file: ModelFile, statement: string): Edit {
  const { text, newline } = syntaxOf(file).source;
  const gap = newline.repeat(/[\r\n]$/.test(text) ? 1 : 2);
  return insertingAfter(
    { offset: 0, end: text.length, root: file.$cstNode?.root },
    gap + statement + newline,
  );
}
