import { UriUtils, type TextDocument } from 'langium';
import { Emitter, LSPErrorCodes, ResponseError } from 'vscode-languageserver-protocol';
import type { Analysis } from '../analysis/api.js';
import type { Client } from '../lsp/client.js';
import { changedFiles, isModelFile, type Disk } from './files.js';
import { crashInWords, type JobInput, type JobResults, type JobRunner } from './jobs.js';
import { DEBOUNCE_MS, FILE_POLL_MS, sleep } from './timing.js';
import { mayImport, type RatWorkspace } from './workspace.js';

/** The current revision of each open document, and of each model that one is a part of, kept analysed. */
export class OpenModels {
  private readonly revisions = new Map<string, Revision>();
  private readonly outdated = new Emitter<void>();
  private readonly settled = new Emitter<Revision>();
  /** What was said of some model no longer holds. */
  readonly onOutdated = this.outdated.event;
  /** A revision's live analysis is in, or has crashed. */
  readonly onSettled = this.settled.event;

  constructor(
    private readonly workspace: RatWorkspace,
    private readonly runner: JobRunner,
    private readonly disk: Disk,
    private readonly client: Client,
  ) {
    workspace.buffers.onDidChangeContent(({ document }) => this.edited(document));
    workspace.buffers.onDidClose(({ document }) => this.closed(document));
    void this.pollFiles();
  }

  find(uri: string): Revision | undefined {
    return this.revisions.get(UriUtils.normalize(uri));
  }

  /** By URI: each file that an open document reaches, and the models whose diagnostics it shows. */
  modelsByFile(): Map<string, Revision[]> {
    const byFile = new Map<string, Revision[]>();
    const models = this.workspace.models();
    for (const [root, files] of models) {
      const revision = this.revisions.get(root) ?? this.renew(root);
      for (const file of files) byFile.set(file, [...(byFile.get(file) ?? []), revision]);
    }
    for (const { uri, isOpen } of this.revisions.values()) if (!isOpen && !models.has(uri)) this.drop(uri);
    return byFile;
  }

  /** For a request that must not miss a change on disk since the last poll. */
  async upToDate(uri: string): Promise<Revision> {
    const known = this.find(uri);
    if (known) await this.renewIfFilesChanged(known);
    const revision = this.find(uri);
    if (!revision?.isOpen) throw new ResponseError(LSPErrorCodes.RequestFailed, 'The model is not open.');
    return revision;
  }

  renewAll(): void {
    for (const uri of [...this.revisions.keys()]) this.renew(uri);
  }

  private edited({ uri }: TextDocument): void {
    const isTyping = this.revisions.get(uri)?.isOpen === true;
    for (const model of [uri, ...this.readersOf(uri)]) this.renew(model, isTyping);
  }

  private closed({ uri }: TextDocument): void {
    this.drop(uri);
    for (const model of this.readersOf(uri)) this.renew(model);
    this.outdated.fire();
  }

  /** Until a model's analysis is in, it may turn out to import any file. */
  private readersOf(file: string): string[] {
    return [...this.revisions.values()]
      .filter(({ uri, result, input }) => uri !== file && (result?.files.has(file) ?? mayImport(input.text)))
      .map(({ uri }) => uri);
  }

  private drop(uri: string): void {
    this.revisions.get(uri)?.supersede();
    this.revisions.delete(uri);
  }

  private renew(uri: string, debounce = false): Revision {
    const own = this.workspace.buffers.get(uri);
    const text = own?.getText();
    const others = mayImport(text) ? this.workspace.buffers.all().filter((other) => other !== own) : [];
    const buffers = new Map(others.map((other) => [other.uri, other.getText()]));
    const revision = new Revision({ uri, text, buffers, trusted: this.client.trusted }, own?.version ?? 0);
    this.drop(uri);
    this.revisions.set(uri, revision);
    revision.settled = this.analyze(revision, debounce);
    this.outdated.fire();
    return revision;
  }

  private async analyze(revision: Revision, debounce: boolean): Promise<void> {
    const { input, signal } = revision;
    try {
      if (debounce) await sleep(DEBOUNCE_MS, signal);
      revision.result = await this.runner.run({ kind: 'analyze', input }, signal);
    } catch (cause) {
      revision.crash = crashInWords(cause);
    }
    if (!signal.aborted) this.settled.fire(revision);
  }

  private async pollFiles(): Promise<never> {
    for (;;) {
      await sleep(FILE_POLL_MS);
      await Promise.all([...this.revisions.values()].map((revision) => this.renewIfFilesChanged(revision)));
    }
  }

  private async renewIfFilesChanged({ uri, result, signal }: Revision): Promise<void> {
    const changed = result ? await changedFiles(result.files, this.disk) : [];
    if (changed.length === 0 || signal.aborted) return;
    this.workspace.reload(changed.filter(isModelFile));
    this.renew(uri);
  }
}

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
