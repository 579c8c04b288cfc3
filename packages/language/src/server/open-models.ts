import { EventEmitter } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { LSPErrorCodes, ResponseError } from 'vscode-languageserver-protocol';
import type { Analysis } from '../analysis.js';
import type { JobRunner } from './job-runner.js';
import { Revision } from './revision.js';
import { DATA_POLL_MS, DEBOUNCE_MS } from './timing.js';

interface Events {
  /** What was said of the document no longer holds. */
  outdated: [uri: string];
  analyzed: [revision: Revision, analysis: Analysis];
  failed: [revision: Revision, cause: unknown];
  closed: [uri: string];
}

/** The current revision of each open document, kept analysed. No other file is ever loaded. */
export class OpenModels extends EventEmitter<Events> {
  private readonly revisions = new Map<string, Revision>();

  constructor(
    private readonly runner: JobRunner,
    private trusted: boolean,
  ) {
    super();
    void this.watchData();
  }

  find(uri: string): Revision | undefined {
    return this.revisions.get(uri);
  }

  /** For a request that must not miss a change to the data since the last poll. */
  async upToDate(uri: string): Promise<Revision> {
    const known = this.find(uri);
    if (known) await this.renewIfDataChanged(known);
    const revision = this.find(uri);
    if (!revision) throw new ResponseError(LSPErrorCodes.RequestFailed, 'The model is not open.');
    return revision;
  }

  update(uri: string, version: number, text: string): void {
    this.replace(new Revision(uri, version, text, this.trusted), this.revisions.has(uri));
  }

  close(uri: string): void {
    this.find(uri)?.supersede();
    this.revisions.delete(uri);
    this.emit('closed', uri);
  }

  trust(): void {
    if (this.trusted) return;
    this.trusted = true;
    for (const revision of this.revisions.values()) this.renew(revision);
  }

  private renew({ uri, version, input }: Revision): void {
    this.replace(new Revision(uri, version, input.text, this.trusted), false);
  }

  private replace(revision: Revision, debounce: boolean): void {
    this.find(revision.uri)?.supersede();
    this.revisions.set(revision.uri, revision);
    this.emit('outdated', revision.uri);
    revision.settled = this.analyze(revision, debounce);
  }

  private async analyze(revision: Revision, debounce: boolean): Promise<void> {
    const { input, signal } = revision;
    try {
      if (debounce) await sleep(DEBOUNCE_MS, undefined, { signal });
      revision.result = await this.runner.run({ kind: 'analyze', input }, signal);
      if (!signal.aborted) this.emit('analyzed', revision, revision.result.analysis);
    } catch (cause) {
      if (!signal.aborted) this.emit('failed', revision, cause);
    }
  }

  private async watchData(): Promise<never> {
    for (;;) {
      await sleep(DATA_POLL_MS, undefined, { ref: false });
      await Promise.all([...this.revisions.values()].map((revision) => this.renewIfDataChanged(revision)));
    }
  }

  private async renewIfDataChanged(revision: Revision): Promise<void> {
    if ((await revision.hasStaleData()) && !revision.signal.aborted) this.renew(revision);
  }
}
