import { sweepValues, type SweepSeries } from '@rat/core';
import { LSPErrorCodes, ResponseError, type Connection, type RequestType } from 'vscode-languageserver';
import { crashInWords } from './diagnostics.js';
import type { JobRunner } from './job-runner.js';
import type { OpenModels } from './open-models.js';
import * as protocol from './protocol.js';
import type { Revision } from './revision.js';

/** One request's means. */
interface Work {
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
      const controller = new AbortController();
      const cancel = (): void =>
        controller.abort(new ResponseError(LSPErrorCodes.RequestCancelled, 'Cancelled.'));
      const supersede = (): void => controller.abort(revision.signal.reason);
      if (token.isCancellationRequested) cancel();
      token.onCancellationRequested(cancel);
      revision.signal.addEventListener('abort', supersede);

      const report = (progress: protocol.Progress): void => {
        if (progressToken === undefined || controller.signal.aborted) return;
        void connection.sendProgress(protocol.WorkProgress, progressToken, progress);
      };
      const { signal } = controller;
      try {
        signal.throwIfAborted();
        report({ stage: 'loading' });
        return await answer({
          revision,
          set: Object.keys(set).length > 0 ? set : undefined,
          runner,
          signal,
          report,
        });
      } catch (cause) {
        throw signal.aborted ? cause : new ResponseError(LSPErrorCodes.RequestFailed, crashInWords(cause));
      } finally {
        revision.signal.removeEventListener('abort', supersede);
      }
    });
  }
}

async function solve({ revision, set, runner, signal, report }: Work): Promise<protocol.Analyzed> {
  const { uri, version, input, result } = revision;
  const { analysis } =
    result && !set
      ? result
      : await runner.run({ kind: 'analyze', input, set }, signal, () => report({ stage: 'solving' }));
  return { uri, version, analysis };
}

async function sweep({
  revision: { version, input },
  set,
  runner,
  signal,
  report,
}: Work): Promise<protocol.Swept> {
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

async function tradeOff({
  revision: { version, input },
  set,
  runner,
  signal,
  report,
}: Work): Promise<protocol.TradedOff> {
  const points = await runner.run({ kind: 'tradeOff', input, set }, signal, () =>
    report({ stage: 'solving' }),
  );
  return { version, points };
}
