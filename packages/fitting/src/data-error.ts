import type { ReadOptions } from './reading/options.js';

/** An option that would settle the problem, and the values to choose from where they are known. */
export interface Remedy {
  readonly option: keyof ReadOptions;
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
