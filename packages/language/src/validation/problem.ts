import type { Diagnostic } from '@rat/core';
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
  readonly fixes?: readonly QuickFix[];
  readonly conflict?: number;
}

export interface Note {
  readonly message: string;
  readonly span: Span;
}

export interface QuickFix {
  readonly title: string;
  readonly edits: readonly Edit[];
}

export function isError({ code }: Problem): boolean {
  return CATALOGUE[code].severity === 'error';
}

/** In the order of the files, and of the text in each. */
export function toDiagnostics(
  problems: readonly Problem[],
  locate: (span: Span) => Pick<Diagnostic, 'file' | 'range'>,
): Diagnostic[] {
  const diagnostics = problems.map(
    ({ code, message, span, related = [], fixes = [], conflict }): Diagnostic => ({
      severity: CATALOGUE[code].severity,
      code,
      message,
      ...locate(span),
      ...(related.length > 0 && {
        related: related.map((note) => ({ message: note.message, ...locate(note.span) })),
      }),
      ...(fixes.length > 0 && {
        fixes: fixes.map(({ title, edits }) => ({
          title,
          edits: edits.map((edit) => ({ ...locate(edit), newText: edit.newText })),
        })),
      }),
      ...(conflict !== undefined && { conflict }),
    }),
  );
  return diagnostics.sort(
    ({ file = '', range: { start } }, { file: otherFile = '', range: { start: other } }) =>
      Number(file > otherFile) - Number(file < otherFile) ||
      start.line - other.line ||
      start.character - other.character,
  );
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
