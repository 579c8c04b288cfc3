import { listed } from '@rat/core';
import type { DataFix, DataPlace } from './findings.js';
import { quoted } from './words.js';

/** An option that would settle the problem, and the values to choose from. */
export interface Remedy {
  readonly option: 'sheet' | 'component' | 'layout' | 'dates';
  readonly choices: readonly string[];
}

interface Advice {
  readonly place?: DataPlace;
  readonly fixes?: readonly DataFix[];
}

/** Data that cannot be read. The message is whole sentences: the row, the cause and how to settle it. */
export class DataError extends Error {
  /** Absent where the fault is in the data as a whole, or in the option that `remedy` names. */
  readonly place?: DataPlace;
  /** Other ways to settle it than `remedy`, the best first. */
  readonly fixes: readonly DataFix[];

  constructor(
    message: string,
    readonly remedy?: Remedy,
    { place, fixes = [] }: Advice = {},
  ) {
    super(message);
    this.place = place;
    this.fixes = fixes;
  }
}

/** "Set sheet to …" suits an argument of `fit(…)` and a flag of `rat fit` alike. */
export function choiceError(
  cause: string,
  option: Remedy['option'],
  choices: readonly string[],
  advice?: Advice,
): DataError {
  const message = `${cause} Set ${option} to ${listed(choices.map(quoted), 'or', 40)}.`;
  return new DataError(message, { option, choices }, advice);
}
