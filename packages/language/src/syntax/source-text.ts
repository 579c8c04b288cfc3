import type { Range } from '@rat/core';
import type { Edit, Span } from './span.js';

/** A file's text, and the way from offsets in it to lines. LF, CRLF and CR all end a line. */
export class SourceText {
  private readonly lineStarts = [0];

  constructor(readonly text: string) {
    const lineEnd = /\r\n?|\n/g;
    while (lineEnd.test(text)) this.lineStarts.push(lineEnd.lastIndex);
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
    let [low, high] = [0, this.lineStarts.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (this.lineStarts[middle] <= offset) low = middle;
      else high = middle;
    }
    return low + 1;
  }

  rangeOf({ offset, end }: Span): Range {
    return { start: this.positionAt(offset), end: this.positionAt(end) };
  }

  /** The blanks that begin the line on which the span starts. */
  indentOf(span: Span): string {
    const blanks = /[ \t]*/y;
    blanks.lastIndex = this.lineStarts[this.lineOf(span) - 1];
    return blanks.exec(this.text)?.[0] ?? '';
  }

  startsLine(span: Span): boolean {
    return this.lineStarts[this.lineOf(span) - 1] + this.indentOf(span).length === span.offset;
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

  private positionAt(offset: number): Range['start'] {
    const line = this.lineOf({ offset }) - 1;
    return { line, character: offset - this.lineStarts[line] };
  }
}
