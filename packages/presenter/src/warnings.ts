import { planOf, type Diagnostic, type InFile, type Study } from '@rat/core';

/** Warnings that put the answer and its odds in doubt, the gravest first: wrong data, then wrong conclusions. */
const GRAVE = [
  'export-cut-short',
  'mixed-releases',
  'data-unit-assumed',
  'unit-guessed',
  'rejected-bugs',
  'unclaimed-bugs',
  'not-peaked',
];

/** Warnings that call for a margin, the gravest first. */
const SERIOUS = [
  'beyond-data',
  'unmatched-value',
  'weak-trend',
  'families-disagree',
  'poor-fit',
  'late-start',
  'thin-data',
];

/** Warnings about tidiness, which leave the answer as it is. */
const SLIGHT = /^(unused|repeated|needless)-/;

/** The note that offers a `confidence`. It is shown as the largest risk, and not among the warnings. */
export const LOW_CHANCE = 'low-chance';

export function gravityOf({ code }: Diagnostic): 'grave' | 'serious' | undefined {
  return GRAVE.includes(code) ? 'grave' : SERIOUS.includes(code) ? 'serious' : undefined;
}

/** The gravest first. Of one kind on failure data, that on the most tested source comes first. */
export function warningsOf(study: Study): Diagnostic[] {
  const known = [...GRAVE, ...SERIOUS];
  return study.diagnostics
    .filter(({ severity, code }) => severity === 'warning' && code !== LOW_CHANCE)
    .map((warning) => {
      const rank = known.indexOf(warning.code);
      return rank < 0
        ? { warning, rank: known.length + Number(SLIGHT.test(warning.code)), testTime: 0 }
        : { warning, rank, testTime: testTimeAt(study, placeOf(warning)) };
    })
    .sort((a, b) => a.rank - b.rank || b.testTime - a.testTime)
    .map(({ warning }) => warning);
}

/** Of the last source that is declared at or above a place. */
function testTimeAt({ model, outcome }: Study, { file, line }: Place): number {
  const source = model?.sources.findLastIndex((each) => each.file === file && each.line <= line) ?? -1;
  return planOf(outcome)?.sources[source]?.testTime ?? 0;
}

/** A line of the solved file or of one that it imports, counted from 1. */
export interface Place extends InFile {
  readonly line: number;
}

export function placeOf({ file, range }: Pick<Diagnostic, 'file' | 'range'>): Place {
  return { file, line: range.start.line + 1 };
}

/** The errors. Each of a conflict's stands alone in the editor; in a list, what they all end with is said once. */
export function errorsOf(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const firsts = new Map<number, string>();
  return diagnostics
    .filter(({ severity }) => severity === 'error')
    .map((error) => {
      if (error.conflict === undefined) return error;
      const first = firsts.get(error.conflict);
      if (first === undefined) firsts.set(error.conflict, error.message);
      const ends = [...error.message.matchAll(/(?<=\.) /g)].map(({ index }) => index);
      const end = ends.find((index) => first?.endsWith(error.message.slice(index)));
      return { ...error, message: error.message.slice(0, end) };
    });
}
