import { listed } from '@rat/core';
import { quoted } from './words.js';

/** An option that would settle the problem, and the values to choose from. */
export interface Remedy {
  readonly option: 'sheet' | 'component' | 'layout' | 'dates';
  readonly choices: readonly string[];
}

/** A data file that cannot be read. The message is whole sentences: the row, the cause and how to settle it. */
export class DataError extends Error {
  constructor(
    message: string,
    readonly remedy?: Remedy,
  ) {
    super(message);
  }
}

/** "Set sheet to …" suits an argument of `fit(…)` and a flag of `rat fit` alike. */
export function choiceError(cause: string, option: Remedy['option'], choices: readonly string[]): DataError {
  return new DataError(`${cause} Set ${option} to ${listed(choices.map(quoted), 'or', 40)}.`, {
    option,
    choices,
  });
}
