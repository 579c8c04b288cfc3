/** The jobs that pass between the server and its workers, and the queue that runs them. */
import type { Sweep, SweepPoint, TradeOffPoint } from '@rat/core';
import type { Analysis } from '../analysis/api.js';
import type { DataEntry, DataQuery } from '../lsp/environment.js';
import type { FileStates } from './files.js';
import type { ModelParams } from './protocol.js';
import { CANCEL_GRACE_MS } from './timing.js';

/** One state of a model and of the files that it reads. */
export interface JobInput {
  readonly uri: string;
  /** Equal numbers mean equal input, so the worker need not load it again. */
  readonly revision: number;
  /** Absent where the model is not open, and is read from disk. */
  readonly text?: string;
  /** The texts of the open documents that it might import, by URI. */
  readonly buffers: ReadonlyMap<string, string>;
  readonly trusted: boolean;
}

/** A sweep goes point by point, so that a slider never waits for more than one of them. */
export type ModelJob = { readonly input: JobInput; readonly set?: ModelParams['set'] } & (
  | { readonly kind: 'analyze' }
  | { readonly kind: 'listSweeps' }
  | { readonly kind: 'sweepPoint'; readonly param: string; readonly value: number }
  | { readonly kind: 'tradeOff' }
);

export type Job =
  ModelJob | { readonly kind: 'listData'; readonly input: JobInput; readonly query: DataQuery };

export interface JobResults {
  readonly analyze: { readonly analysis: Analysis; readonly files: FileStates };
  readonly listSweeps: readonly Sweep[];
  readonly sweepPoint: SweepPoint;
  readonly tradeOff: readonly TradeOffPoint[];
  readonly listData: readonly DataEntry[];
}

export type WorkerReply =
  | { readonly kind: 'loaded' }
  | { readonly kind: 'done'; readonly result: JobResults[Job['kind']] }
  | { readonly kind: 'cancelled' };

export interface WorkerData {
  /** Shared memory, since a busy thread reads no messages. Its one element is 1 once the job is cancelled. */
  readonly cancelled: Int32Array;
  /** Started with no job waiting, and so with time to warm up. */
  readonly isIdle: boolean;
}

interface Thread {
  postMessage(job: Job): void;
  terminate(): unknown;
}

export type StartThread = (
  data: WorkerData,
  onReply: (reply: WorkerReply) => void,
  onCrash: (cause: Error) => void,
) => Thread;

interface Task {
  readonly job: Job;
  readonly onLoaded?: () => void;
  readonly resolve: (result: unknown) => void;
  readonly reject: (reason: unknown) => void;
}

/** Runs jobs in order on one worker thread, which it keeps warm, and replaces when it crashes or hangs. */
export class JobRunner {
  private readonly cancelled = new Int32Array(new SharedArrayBuffer(4));
  private waiting: Task[] = [];
  private running?: Task;
  private worker?: Thread;
  private grace?: NodeJS.Timeout;

  constructor(
    private readonly startThread: StartThread,
    private readonly onCrash: (cause: Error) => void,
  ) {}

  /** Rejects with the signal's reason as soon as it aborts, or with the cause of a crash. */
  async run<J extends Job>(
    job: J,
    signal: AbortSignal,
    onLoaded?: () => void,
  ): Promise<JobResults[J['kind']]> {
    signal.throwIfAborted();
    let cancel = (): void => {};
    const result = new Promise((resolve, reject) => {
      const task = { job, onLoaded, resolve, reject };
      cancel = () => this.cancel(task, signal.reason);
      this.waiting.push(task);
    });
    signal.addEventListener('abort', cancel);
    this.startNext();
    try {
      return (await result) as JobResults[J['kind']];
    } finally {
      signal.removeEventListener('abort', cancel);
    }
  }

  /** Starts the thread ahead of its first job. */
  start(): Thread {
    if (this.worker) return this.worker;
    const worker: Thread = this.startThread(
      { cancelled: this.cancelled, isIdle: !this.running },
      (reply) => worker === this.worker && this.receive(reply),
      (cause) => worker === this.worker && this.crashed(cause),
    );
    return (this.worker = worker);
  }

  private startNext(): void {
    if (this.running) return;
    this.running = this.waiting.shift();
    if (!this.running) return;
    Atomics.store(this.cancelled, 0, 0);
    this.start().postMessage(this.running.job);
  }

  private receive(reply: WorkerReply): void {
    if (reply.kind === 'loaded') {
      this.running?.onLoaded?.();
      return;
    }
    if (reply.kind === 'done') this.running?.resolve(reply.result);
    this.finish();
  }

  private finish(): void {
    clearTimeout(this.grace);
    this.running = undefined;
    this.startNext();
  }

  private cancel(task: Task, reason: unknown): void {
    task.reject(reason);
    this.waiting = this.waiting.filter((other) => other !== task);
    if (task !== this.running) return;
    Atomics.store(this.cancelled, 0, 1);
    this.grace = setTimeout(() => this.discardWorker(), CANCEL_GRACE_MS);
  }

  private crashed(cause: Error): void {
    this.onCrash(cause);
    this.running?.reject(cause);
    this.discardWorker();
  }

  /** The next job starts a new one. Restarting at once would loop on a worker that cannot even load. */
  private discardWorker(): void {
    this.worker?.terminate();
    this.worker = undefined;
    this.finish();
  }
}

export function crashInWords(cause: unknown): string {
  return `RAT's solver crashed (${cause instanceof Error ? cause.message : String(cause)}).`;
}
