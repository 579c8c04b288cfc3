/**
 * Every message that the server adds to the Language Server Protocol.
 *
 * Requests work on the open buffer, saved or not. They honour `$/cancelRequest`, failing with `RequestCancelled`,
 * and fail with `ContentModified` once the buffer, or a file that it reads, changes: no answer is ever stale.
 */
import type { SweepSeries, TradeOffPoint } from '@rat/core';
import {
  NotificationType,
  NotificationType0,
  ProgressType,
  RequestType,
} from 'vscode-languageserver-protocol';
import type { Analysis } from '../analysis/api.js';

export interface InitializationOptions {
  /** False keeps the server from reading data files until `TrustGranted`. Default true. */
  readonly trusted?: boolean;
  /** The client's command that opens its list of suggestions, to follow `uses` or a folder's name. */
  readonly suggestCommand?: string;
}

export interface ModelParams {
  readonly uri: string;
  /** Values that override params, each in its param's own unit. The text is left alone. */
  readonly set?: Readonly<Record<string, number>>;
  /** Asks for `WorkProgress` under this token. */
  readonly progressToken?: string | number;
}

export interface Progress {
  readonly stage: 'loading' | 'solving' | 'sweeping';
  /** While sweeping: the points solved so far, and those of all the file's sweeps. */
  readonly points?: { readonly done: number; readonly total: number };
}

export interface Analyzed {
  readonly uri: string;
  /** The version of the buffer that was analysed. */
  readonly version: number;
  /** Each fit's `draws` is empty: they are large, and only the solver needs them. */
  readonly analysis: Analysis;
}

export interface Swept {
  readonly version: number;
  /** One for each `sweep` in the file. */
  readonly series: readonly SweepSeries[];
}

export interface TradedOff {
  readonly version: number;
  /** Empty where the model has no plan. */
  readonly points: readonly TradeOffPoint[];
}

export const SolveRequest = new RequestType<ModelParams, Analyzed, void>('rat/solve');
export const SweepRequest = new RequestType<ModelParams, Swept, void>('rat/sweep');
export const TradeOffRequest = new RequestType<ModelParams, TradedOff, void>('rat/tradeOff');
export const WorkProgress = new ProgressType<Progress>();

/** From the client: send `LiveAnalysis` for this document from now on, even if it is closed and opened again. */
export const Follow = new NotificationType<{ readonly uri: string }>('rat/follow');
export const Unfollow = new NotificationType<{ readonly uri: string }>('rat/unfollow');

/** From the server: a followed document as written, on `Follow` and after each change to it or to a file that it reads. */
export const LiveAnalysis = new NotificationType<Analyzed>('rat/liveAnalysis');

/** From the client: data files may now be read. */
export const TrustGranted = new NotificationType0('rat/trustGranted');
