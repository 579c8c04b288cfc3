import type { Diagnostic } from '@rat/core';
import type { SourceText } from '../syntax/source-text.js';
import type { Edit, Span } from '../syntax/span.js';
import { CATALOGUE, type Code } from './catalogue.js';

/** More mistakes of one kind than this are not looked for. */
export const MAX_MISTAKES = 100;

/** A diagnostic as the checks write it: by offsets, and with its severity left to the catalogue. */
export interface Problem {
  readonly code: Code;
  readonly message: string;
  readonly span: Span;
  readonly related?: readonly Note[];
  readonly fixes?: readonly Mend[];
  readonly conflict?: number;
}

export interface Note {
  readonly message: string;
  readonly span: Span;
}

export interface Mend {
  readonly title: string;
  readonly edits: readonly Edit[];
}

export function isError({ code }: Problem): boolean {
  return CATALOGUE[code].severity === 'error';
}

/** In the file's order. */
export function toDiagnostics(problems: readonly Problem[], source: SourceText): Diagnostic[] {
  return problems
    .toSorted((a, b) => a.span.offset - b.span.offset)
    .map(({ code, message, span, related = [], fixes = [], conflict }) => ({
      severity: CATALOGUE[code].severity,
      code,
      message,
      range: source.rangeOf(span),
      ...(related.length > 0 && {
        related: related.map((note) => ({ message: note.message, range: source.rangeOf(note.span) })),
      }),
      ...(fixes.length > 0 && {
        fixes: fixes.map(({ title, edits }) => ({
          title,
          edits: edits.map((edit) => ({ range: source.rangeOf(edit), newText: edit.newText })),
        })),
      }),
      ...(conflict !== undefined && { conflict }),
    }));
}

/** Stops a check that finds the same thing over and over, and says so. */
export function atMost(found: Iterable<Problem>): Problem[] {
  const problems: Problem[] = [];
  for (const problem of found) {
    if (problems.length === MAX_MISTAKES) {
      return [
        ...problems,
        { ...problem, message: `${problem.message} Any more of this kind are not shown.` },
      ];
    }
    problems.push(problem);
  }
  return problems;
}
