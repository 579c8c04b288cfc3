import { Worker } from 'node:worker_threads';
import type { Job, JobResults, WorkerData, WorkerReply } from './jobs.js';
import { CANCEL_GRACE_MS } from './timing.js';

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
  private worker?: Worker;
  private grace?: NodeJS.Timeout;

  constructor(
    private readonly workerFile: string,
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
  warmUp(): Worker {
    return (this.worker ??= this.spawn());
  }

  private spawn(): Worker {
    const workerData: WorkerData = { cancelled: this.cancelled, isIdle: !this.running };
    // Standard output carries the protocol, so the worker must not share it.
    const worker = new Worker(this.workerFile, { workerData, stdout: true });
    worker.stdout.pipe(process.stderr, { end: false });
    worker.on('message', (reply: WorkerReply) => worker === this.worker && this.receive(reply));
    worker.on('error', (error) => worker === this.worker && this.crashed(error));
    worker.on('exit', (code) => worker === this.worker && this.crashed(new Error(`exit status ${code}`)));
    return worker;
  }

  private startNext(): void {
    if (this.running) return;
    this.running = this.waiting.shift();
    if (!this.running) return;
    Atomics.store(this.cancelled, 0, 0);
    this.warmUp().postMessage(this.running.job);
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
    void this.worker?.terminate();
    this.worker = undefined;
    this.finish();
  }
}
