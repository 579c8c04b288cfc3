import { setMaxListeners } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { LSPErrorCodes, ResponseError } from 'vscode-languageserver-protocol';
import type { Analysis } from '../analysis.js';
import { Snapshot } from '../editor/snapshot.js';
import { haveChanged } from './data-files.js';
import type { JobInput, JobResults } from './jobs.js';

let revisionCount = 0;

/**
 * One state of an open document and its data, with all that is known of it.
 * Any change makes a new revision, so what hangs on the current one cannot be stale.
 */
export class Revision {
  readonly input: JobInput;
  /** Once the live analysis is in. */
  result?: JobResults['analyze'];
  /** Resolves when the live analysis is in, has failed or is given up. */
  settled: Promise<void> = Promise.resolve();
  private readonly controller = new AbortController();
  private parsed?: Snapshot;

  constructor(
    readonly uri: string,
    readonly version: number,
    text: string,
    trusted: boolean,
  ) {
    this.input = { uri, revision: ++revisionCount, text, trusted };
    // Every request under way listens, and a moving slider can have many.
    setMaxListeners(0, this.signal);
  }

  /** Parsed only when a feature asks, so typing alone costs the server's own thread nothing. */
  get snapshot(): Snapshot {
    return (this.parsed ??= new Snapshot(this.input.text));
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

  async hasStaleData(): Promise<boolean> {
    return this.result !== undefined && (await haveChanged(this.result.dataStamps));
  }
}
