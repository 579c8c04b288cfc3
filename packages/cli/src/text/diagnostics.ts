import { counted, type Diagnostic, type Range, type Study } from '@rat/core';
import { dirname, join } from 'node:path';
import { printable, widthOf } from './cells.js';
import type { Style } from './style.js';
import { paragraphs, type Layout } from './table.js';

export interface SourceFile {
  readonly name: string;
  readonly text: string;
  /** Those of the files that it imports, whose lines a diagnostic may mark. */
  readonly texts?: Study['texts'];
}

/** How much of a long line shows on either side of the start of a mark. */
const CONTEXT = 100;
const MAX_RELATED = 5;

/** Each diagnostic as `file:line:column`, the marked line, the lines that it involves, and its fixes. */
export function diagnosticsText(
  { name, text, texts = [] }: SourceFile,
  diagnostics: readonly Diagnostic[],
  { style, maxRows }: Layout,
): string {
  if (diagnostics.length === 0) return '';
  const files = new Map(
    [...texts, { file: undefined, text }].map((each) => [each.file, each.text.split(/\r\n?|\n/)]),
  );
  const pathOf = (file: string | undefined): string =>
    printable(file === undefined ? name : join(dirname(name), file));
  // Warnings must not crowd out the errors.
  const ordered =
    diagnostics.length <= maxRows ? diagnostics : diagnostics.toSorted((a, b) => +isError(b) - +isError(a));
  const frames = ordered
    .slice(0, maxRows)
    .map((diagnostic) => frame(pathOf, files.get(diagnostic.file), diagnostic, style));
  const hidden = diagnostics.length - frames.length;
  return paragraphs(...frames, hidden > 0 ? [style.dim(`And ${hidden} more. --all lists every one.`)] : []);
}

function isError({ severity }: Diagnostic): boolean {
  return severity === 'error';
}

function frame(
  pathOf: (file: string | undefined) => string,
  lines: readonly string[] | undefined,
  diagnostic: Diagnostic,
  style: Style,
): string[] {
  const { file, severity, code, message, range, related = [], fixes = [] } = diagnostic;
  const paint = { error: style.red, warning: style.yellow, info: style.cyan }[severity];
  const number = String(range.start.line + 1);
  const margin = ' '.repeat(number.length + 2);
  const { excerpt, indent, length } = marked(lines?.[range.start.line] ?? '', range);
  const concernsWholeFile = range.end.line === 0 && range.end.character === 0;
  const picture = [
    `${style.dim(`  ${number} |`)} ${excerpt}`,
    `${style.dim(`${margin} |`)} ${' '.repeat(indent)}${paint('^'.repeat(length))}`,
  ];
  const notes = related
    .slice(0, MAX_RELATED)
    .map(
      (note) =>
        `${note.file === file ? 'line ' : `${pathOf(note.file)}:`}${note.range.start.line + 1}: ${printable(note.message)}`,
    );
  if (related.length > MAX_RELATED) notes.push(`and ${counted(related.length - MAX_RELATED, 'more line')}`);
  return [
    `${pathOf(file)}:${number}:${range.start.character + 1}: ${style.bold(paint(severity))}: ${printable(message)} ${style.dim(`[${code}]`)}`,
    ...(concernsWholeFile || !lines ? [] : picture),
    ...notes.map((note) => `${margin} ${note}`),
    ...fixes.map(({ title }) => `${margin} ${style.green('fix')}: ${printable(title)}`),
  ];
}

function marked(line: string, { start, end }: Range): { excerpt: string; indent: number; length: number } {
  const from = Math.max(0, start.character - CONTEXT);
  const to = start.character + CONTEXT;
  const before = (from > 0 ? '…' : '') + printable(line.slice(from, start.character));
  const rest = printable(line.slice(start.character, to));
  const mark = end.line === start.line ? rest.slice(0, end.character - start.character) : rest;
  return {
    excerpt: before + rest + (line.length > to ? '…' : ''),
    indent: widthOf(before),
    length: Math.max(1, widthOf(mark)),
  };
}
