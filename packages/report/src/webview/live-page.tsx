import type { Analysis } from '@rat/presenter';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { HostState, Progress } from '../messages.js';
import { Page } from '../page/page.js';
import { BusyContext } from '../page/pending.js';
import { Problems } from '../page/problems.js';
import type { Host } from '../widgets/host.js';
import { adjustableParams, WhatIf } from './what-if.js';

interface Props {
  readonly state: HostState;
  readonly host: Host;
}

/** The page, and around it what only a live one has: progress, staleness and what-if. */
export function LivePage({ state, host }: Props): VNode {
  const { name, analysis, sweeps, tradeOff, progress, failure } = state;
  const shown = shownAnalysis(state);
  // An unchanged element is not drawn again, so progress costs nothing on a large model.
  const page = useMemo(
    () =>
      analysis &&
      shown && (
        <Page
          report={{ name, analysis: shown, sweeps: sweeps ?? undefined, tradeOff: tradeOff ?? undefined }}
          staleNotice={shown !== analysis && <StaleNotice analysis={analysis} />}
        />
      ),
    [name, analysis, shown, sweeps, tradeOff],
  );
  return (
    <BusyContext.Provider value={progress !== null}>
      {progress && <ProgressNote progress={progress} host={host} />}
      {failure !== null && <Failure message={failure} hasResults={shown !== null} host={host} />}
      {shown && adjustableParams(shown).length > 0 && (
        <WhatIf
          analysis={shown}
          overrides={state.overrides}
          canWrite={Boolean(analysis?.model)}
          host={host}
        />
      )}
      {page ?? <main class="muted">{failure === null && 'Solving…'}</main>}
    </BusyContext.Provider>
  );
}

export function shownAnalysis({ analysis, lastValid }: HostState): Analysis | null {
  return analysis && !analysis.model && lastValid ? lastValid : analysis;
}

function StaleNotice({ analysis }: { readonly analysis: Analysis }): VNode {
  return (
    <>
      <p class="stale-notice" role="status" data-testid="stale">
        <b>Stale.</b> The model has errors, so this is the last plan from before them.
      </p>
      <Problems diagnostics={analysis.diagnostics} />
    </>
  );
}

function ProgressNote({ progress, host }: { readonly progress: Progress; readonly host: Host }): VNode {
  const counts = progress.task === 'sweep' ? progress : undefined;
  const label = counts ? `Sweeping, ${counts.done} of ${counts.total}` : 'Solving';
  return (
    <div class="progress" data-testid="progress">
      <span>{label}</span>
      {counts ? (
        <progress aria-label={label} value={counts.done} max={counts.total} />
      ) : (
        <progress key="endless" aria-label={label} />
      )}
      <button class="link" data-testid="cancel" onClick={() => host.send({ type: 'cancel' })}>
        Cancel
      </button>
    </div>
  );
}

function Failure({
  message,
  hasResults,
  host,
}: {
  readonly message: string;
  readonly hasResults: boolean;
  readonly host: Host;
}): VNode {
  return (
    <div class="failure" role="alert" data-testid="failure">
      <p>
        {message} {hasResults && 'The results below may be out of date.'}
      </p>
      <button class="action" onClick={() => host.send({ type: 'solve' })}>
        Solve again
      </button>
    </div>
  );
}
