import type { Sweep, SweepPoint, TradeOffPoint } from '@rat/core';
import type { Analysis } from '../analysis.js';
import type { DataStamps } from './data-files.js';
import type { ModelParams } from './protocol.js';

/** One state of a document and of the data that it reads. */
export interface JobInput {
  readonly uri: string;
  /** Equal numbers mean equal input, so the worker need not load it again. */
  readonly revision: number;
  readonly text: string;
  readonly trusted: boolean;
}

/** A sweep goes point by point, so that a slider never waits for more than one of them. */
export type Job = { readonly input: JobInput; readonly set?: ModelParams['set'] } & (
  | { readonly kind: 'analyze' }
  | { readonly kind: 'listSweeps' }
  | { readonly kind: 'sweepPoint'; readonly param: string; readonly value: number }
  | { readonly kind: 'tradeOff' }
);

export interface JobResults {
  readonly analyze: { readonly analysis: Analysis; readonly dataStamps: DataStamps };
  readonly listSweeps: readonly Sweep[];
  readonly sweepPoint: SweepPoint;
  readonly tradeOff: readonly TradeOffPoint[];
}

export type WorkerReply =
  | { readonly kind: 'loaded' }
  | { readonly kind: 'done'; readonly result: JobResults[Job['kind']] }
  | { readonly kind: 'cancelled' };

export interface WorkerData {
  /** Shared memory, since a busy thread reads no messages. Its one element is 1 once the job is cancelled. */
  readonly cancelled: Int32Array;
  /** Started with no job waiting, and so with time to rehearse. */
  readonly isIdle: boolean;
}
