import type { Range } from '@rat/core';
import { TextDocument } from 'langium';
import type { Edit, Span } from './span.js';

/** A file's text, and the way from offsets in it to lines. LF, CRLF and CR all end a line. */
export class SourceText {
  private readonly lines: TextDocument;

  constructor(readonly text: string) {
    this.lines = TextDocument.create('', 'rat', 0, text);
  }

  /** The line end that the file uses. */
  get newline(): string {
    return /\r\n?|\n/.exec(this.text)?.[0] ?? '\n';
  }

  slice({ offset, end }: Span): string {
    return this.text.slice(offset, end);
  }

  /** Counted from 1. */
  lineOf({ offset }: Pick<Span, 'offset'>): number {
    return this.lines.positionAt(offset).line + 1;
  }

  rangeOf({ offset, end }: Span): Range {
    return { start: this.lines.positionAt(offset), end: this.lines.positionAt(end) };
  }

  /** The blanks that begin the line on which the span starts. */
  indentOf(span: Span): string {
    const blanks = /[ \t]*/y;
    blanks.lastIndex = span.offset - this.lines.positionAt(span.offset).character;
    return blanks.exec(this.text)?.[0] ?? '';
  }

  startsLine(span: Span): boolean {
    return this.lines.positionAt(span.offset).character === this.indentOf(span).length;
  }

  /** Takes out the span with its line if it has that to itself, or else with the blanks before it. */
  removal(span: Span): Edit {
    let offset = span.offset;
    while (this.text[offset - 1] === ' ' || this.text[offset - 1] === '\t') offset--;
    if (!this.startsLine(span)) return { offset, end: span.end, newText: '' };

    const blanks = /[ \t]*(\r\n?|\n|$)?/y;
    blanks.lastIndex = span.end;
    const wholeLine = blanks.exec(this.text)?.[1] !== undefined;
    return { offset: wholeLine ? offset : span.offset, end: blanks.lastIndex, newText: '' };
  }
}
