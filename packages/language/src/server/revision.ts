import { LSPErrorCodes, ResponseError } from 'vscode-languageserver-protocol';
import type { Analysis } from '../analysis/api.js';
import type { JobInput, JobResults } from './jobs.js';
import { sleep } from './timing.js';

let revisionCount = 0;

/**
 * One state of a model and of the files that it reads, with all that is known of it.
 * Any change makes a new revision, so what hangs on the current one cannot be stale.
 */
export class Revision {
  readonly uri: string;
  readonly input: JobInput;
  /** Once the live analysis is in. */
  result?: JobResults['analyze'];
  /** In words, if the live analysis crashed. */
  crash?: string;
  /** Resolves when the live analysis is in, has crashed or is given up. */
  settled: Promise<void> = Promise.resolve();
  private readonly controller = new AbortController();

  constructor(
    input: Omit<JobInput, 'revision'>,
    readonly version: number,
  ) {
    this.uri = input.uri;
    this.input = { ...input, revision: ++revisionCount };
  }

  /** A model that is not open is analysed only for the sake of an open file that it imports. */
  get isOpen(): boolean {
    return this.input.text !== undefined;
  }

  get isSettled(): boolean {
    return this.result !== undefined || this.crash !== undefined;
  }

  /** Aborts when the revision is superseded. */
  get signal(): AbortSignal {
    return this.controller.signal;
  }

  supersede(): void {
    this.controller.abort(new ResponseError(LSPErrorCodes.ContentModified, 'The model has changed.'));
  }

  /** Waits for the live analysis, at most `patienceMs` if given. Throws if the revision is superseded meanwhile. */
  async analysis(patienceMs?: number): Promise<Analysis | undefined> {
    if (!this.result) await Promise.race([this.settled, ...(patienceMs ? [sleep(patienceMs)] : [])]);
    this.signal.throwIfAborted();
    return this.result?.analysis;
  }
}
