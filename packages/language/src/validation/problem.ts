import type { Diagnostic } from '@rat/core';
import type { CodedProblem } from '../syntax/problem.js';
import type { Span } from '../syntax/span.js';
import { CATALOGUE, type Code } from './catalogue.js';

/** More mistakes of one kind than this are not looked for. */
export const MAX_MISTAKES = 100;

export type { Note, QuickFix } from '../syntax/problem.js';
export type Problem = CodedProblem<Code>;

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
export function atMost<Found extends Problem>(found: Iterable<Found>): Found[] {
  const problems: Found[] = [];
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
