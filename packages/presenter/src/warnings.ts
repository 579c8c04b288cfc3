import type { Diagnostic, InFile, Study } from '@rat/core';

/** Warnings that put the answer itself in doubt, the gravest first. Wrong data outranks what is concluded from it. */
const GRAVE = [
  'export-cut-short',
  'mixed-releases',
  'data-unit-assumed',
  'out-of-reach',
  'not-peaked',
  'beyond-data',
  'rejected-bugs',
  'unclaimed-bugs',
  'weak-trend',
  'thin-data',
  'families-disagree',
  'poor-fit',
  'late-start',
];

/** Warnings about tidiness, which leave the answer as it is. */
const SLIGHT = /^(unused|repeated|needless)-/;

/** The note that offers a `confidence`. It is shown as the largest risk, and not among the warnings. */
export const LOW_CHANCE = 'low-chance';

export function isGrave({ code }: Diagnostic): boolean {
  return GRAVE.includes(code);
}

/** The gravest first, and equals in the order of the file. */
export function warningsOf({ diagnostics }: Study): Diagnostic[] {
  const rankOf = ({ code }: Diagnostic): number =>
    GRAVE.includes(code) ? GRAVE.indexOf(code) : GRAVE.length + Number(SLIGHT.test(code));
  return diagnostics
    .filter(({ severity, code }) => severity === 'warning' && code !== LOW_CHANCE)
    .sort((a, b) => rankOf(a) - rankOf(b));
}

/** A line of the solved file or of one that it imports, counted from 1. */
export interface Place extends InFile {
  readonly line: number;
}

export function placeOf({ file, range }: Pick<Diagnostic, 'file' | 'range'>): Place {
  return { file, line: range.start.line + 1 };
}
