import {
  SolveRequest,
  SweepRequest,
  TradeOffRequest,
  WorkProgress,
  type Analyzed,
  type ModelParams,
  type Progress,
} from '@rat/language/protocol';
import type { Overrides, Report } from '@rat/report';
import { randomUUID } from 'node:crypto';
import { CancellationTokenSource, workspace, type Uri } from 'vscode';
import {
  LSPErrorCodes,
  ResponseError,
  type LanguageClient,
  type RequestType,
} from 'vscode-languageclient/node';

/** What a report shows around a plan: the file's sweeps, or with none written, the trade-off. */
export type Surroundings = Pick<Report, 'sweeps' | 'tradeOff'>;

export interface Work {
  readonly overrides: Overrides;
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
}

/** One model, as the language server solves it. Each answer is undefined where an edit or a cancel overtook it. */
export interface RemoteModel {
  solve(work: Work): Promise<Analyzed | undefined>;
  explore(analysis: Report['analysis'], work: Work): Promise<Surroundings | undefined>;
}

const OVERTAKEN: readonly number[] = [LSPErrorCodes.RequestCancelled, LSPErrorCodes.ContentModified];

export function remoteModel(client: LanguageClient, uri: Uri): RemoteModel {
  async function request<Answer>(
    type: RequestType<ModelParams, Answer, void>,
    { overrides, signal, onProgress }: Work,
  ): Promise<Answer | undefined> {
    // The server knows open documents only, and the results may outlive the editor.
    await workspace.openTextDocument(uri);
    if (signal?.aborted) return undefined;
    const params = { uri: uri.toString(), set: overrides, progressToken: onProgress && randomUUID() };
    const listener =
      params.progressToken && onProgress && client.onProgress(WorkProgress, params.progressToken, onProgress);
    const cancellation = new CancellationTokenSource();
    signal?.addEventListener('abort', () => cancellation.cancel());
    try {
      const answer = await client.sendRequest(type, params, cancellation.token);
      return signal?.aborted ? undefined : answer;
    } catch (error) {
      if (error instanceof ResponseError && OVERTAKEN.includes(error.code)) return undefined;
      throw error;
    } finally {
      if (listener) listener.dispose();
      cancellation.dispose();
    }
  }

  return {
    solve: (work) => request(SolveRequest, work),
    async explore(analysis, work) {
      if (analysis.sweeps.length > 0) {
        const swept = await request(SweepRequest, work);
        return swept && { sweeps: swept.series };
      }
      const traded = await request(TradeOffRequest, work);
      return traded && { tradeOff: traded.points };
    },
  };
}
