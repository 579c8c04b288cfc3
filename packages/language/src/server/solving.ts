import { sweepValues, type SweepSeries } from '@rat/core';
import { UriUtils } from 'langium';
import {
  LSPErrorCodes,
  ResponseError,
  type CancellationToken,
  type Connection,
  type RequestType,
} from 'vscode-languageserver';
import { crashInWords, type JobRunner } from './jobs.js';
import type { OpenModels, Revision } from './open-models.js';
import * as protocol from './protocol.js';

/** One request's means. */
interface Work {
  /** As the client spelt it. */
  readonly uri: string;
  readonly revision: Revision;
  /** Undefined where nothing is overridden. */
  readonly set: protocol.ModelParams['set'];
  readonly runner: JobRunner;
  readonly signal: AbortSignal;
  readonly report: (progress: protocol.Progress) => void;
}

/** Answers the requests of protocol.ts. Their runner is not the live one, so they cannot hold up diagnostics. */
export function serveSolving(connection: Connection, models: OpenModels, runner: JobRunner): void {
  serve(protocol.SolveRequest, solve);
  serve(protocol.SweepRequest, sweep);
  serve(protocol.TradeOffRequest, tradeOff);

  function serve<Result>(
    type: RequestType<protocol.ModelParams, Result, void>,
    answer: (work: Work) => Promise<Result>,
  ): void {
    connection.onRequest(type, async ({ uri, set = {}, progressToken }, token) => {
      const revision = await models.upToDate(uri);
      const signal = AbortSignal.any([revision.signal, signalOf(token)]);
      const report = (progress: protocol.Progress): void => {
        if (progressToken === undefined || signal.aborted) return;
        void connection.sendProgress(protocol.WorkProgress, progressToken, progress);
      };
      try {
        signal.throwIfAborted();
        report({ stage: 'loading' });
        const overrides = Object.keys(set).length > 0 ? set : undefined;
        return await answer({ uri, revision, set: overrides, runner, signal, report });
      } catch (cause) {
        throw signal.aborted ? cause : new ResponseError(LSPErrorCodes.RequestFailed, crashInWords(cause));
      }
    });
  }
}

/** Sends whole analyses, but only of the documents that the client follows: they can be large. */
export function serveFollowing(connection: Connection, models: OpenModels): void {
  /** Each URI as the client spelt it, by its normal form. */
  const followed = new Map<string, string>();

  function send(revision: Revision | undefined): void {
    const uri = revision && followed.get(revision.uri);
    if (!uri || !revision.result || !revision.isOpen) return;
    const { version, result } = revision;
    void connection.sendNotification(protocol.LiveAnalysis, { uri, version, analysis: result.analysis });
  }

  models.onSettled(send);
  connection.onNotification(protocol.Unfollow, ({ uri }) => void followed.delete(UriUtils.normalize(uri)));
  connection.onNotification(protocol.Follow, ({ uri }) => {
    followed.set(UriUtils.normalize(uri), uri);
    send(models.find(uri));
  });
}

export function signalOf(token: CancellationToken): AbortSignal {
  const controller = new AbortController();
  const cancel = (): void =>
    controller.abort(new ResponseError(LSPErrorCodes.RequestCancelled, 'Cancelled.'));
  if (token.isCancellationRequested) cancel();
  token.onCancellationRequested(cancel);
  return controller.signal;
}

async function solve({ uri, revision, set, runner, signal, report }: Work): Promise<protocol.Analyzed> {
  const { version, input, result } = revision;
  const { analysis } =
    result && !set
      ? result
      : await runner.run({ kind: 'analyze', input, set }, signal, () => report({ stage: 'solving' }));
  return { uri, version, analysis };
}

async function sweep({ revision, set, runner, signal, report }: Work): Promise<protocol.Swept> {
  const { version, input } = revision;
  const sweeps = await runner.run({ kind: 'listSweeps', input }, signal);
  const total = sweeps.reduce((sum, { steps }) => sum + steps, 0);
  const percent = Math.ceil(total / 100);
  let done = 0;
  const series: SweepSeries[] = [];
  for (const sweep of sweeps) {
    const points = [];
    for (const value of sweepValues(sweep)) {
      if (done % percent === 0) report({ stage: 'sweeping', points: { done, total } });
      points.push(await runner.run({ kind: 'sweepPoint', input, set, param: sweep.param, value }, signal));
      done++;
    }
    series.push({ sweep, points });
  }
  return { version, series };
}

async function tradeOff({ revision, set, runner, signal, report }: Work): Promise<protocol.TradedOff> {
  const { version, input } = revision;
  const points = await runner.run({ kind: 'tradeOff', input, set }, signal, () =>
    report({ stage: 'solving' }),
  );
  return { version, points };
}
