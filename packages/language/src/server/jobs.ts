/** What passes between the server and its workers. */
import type { Sweep, SweepPoint, TradeOffPoint } from '@rat/core';
import type { Analysis } from '../analysis/api.js';
import type { DataEntry, DataQuery } from '../lsp/environment.js';
import type { FileStates } from './files.js';
import type { ModelParams } from './protocol.js';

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

export interface Thread {
  postMessage(job: Job): void;
  terminate(): unknown;
}

export type StartThread = (
  data: WorkerData,
  onReply: (reply: WorkerReply) => void,
  onCrash: (cause: Error) => void,
) => Thread;
