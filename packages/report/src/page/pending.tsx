import { createContext, type VNode } from 'preact';
import { useContext } from 'preact/hooks';
import { useHost } from '../widgets/host.js';

/** Whether the host is at work. Apart from `Host`, so that progress redraws only what shows it. */
export const BusyContext = createContext(false);

/** Stands in for a chart that takes further solves, and keeps its room. */
export function Pending({ what }: { readonly what: string }): VNode {
  const host = useHost();
  const isBusy = useContext(BusyContext);
  if (!host) return <p class="muted">Not computed for this report.</p>;
  return (
    <div class="pending">
      {isBusy ? (
        'Computing…'
      ) : (
        <button class="action" data-testid="run-sweeps" onClick={() => host.send({ type: 'runSweeps' })}>
          Compute {what}
        </button>
      )}
    </div>
  );
}
