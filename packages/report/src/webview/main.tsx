import { planOf } from '@rat/core';
import { render } from 'preact';
import type { HostMessage, HostState, PageMessage, SavedState } from '../messages.js';
import { HostContext, type Host } from '../widgets/host.js';
import { LivePage, shownAnalysis } from './live-page.js';

declare function acquireVsCodeApi(): {
  postMessage(message: PageMessage): void;
  getState(): SavedState | undefined;
  setState(state: SavedState): void;
};

const vscode = acquireVsCodeApi();
const saved = vscode.getState();
const view = { ...saved?.view };
let state: HostState = {
  uri: saved?.uri ?? '',
  name: '',
  analysis: null,
  lastValid: saved?.lastValid ?? null,
  overrides: saved?.overrides ?? {},
  sweeps: null,
  tradeOff: null,
  progress: null,
  failure: null,
};

const host: Host = {
  send: (message) => vscode.postMessage(message),
  recall: (key) => view[key],
  remember(key, value) {
    view[key] = value;
    save();
  },
};

const root = document.body.appendChild(document.createElement('div'));
root.className = 'live';
draw();

window.addEventListener('message', ({ data }: MessageEvent<HostMessage | undefined>) => {
  if (data?.type !== 'update') return;
  const hadPlan = showsPlan();
  state = { ...state, ...data.changes };
  draw();
  // A page with no plan is short. When the plan comes back, so does the reader's place in it.
  if (showsPlan() !== hadPlan) window.scrollTo(0, hadPlan ? 0 : Number(view.scroll ?? 0));
  if (Object.keys(data.changes).some((field) => field !== 'progress')) save();
});
window.addEventListener('scrollend', () => showsPlan() && host.remember('scroll', window.scrollY));
host.send({ type: 'ready' });

function draw(): void {
  render(
    <HostContext.Provider value={host}>
      <LivePage state={state} host={host} />
    </HostContext.Provider>,
    root,
  );
}

function showsPlan(): boolean {
  return planOf(shownAnalysis(state)?.outcome) !== undefined;
}

function save(): void {
  const { uri, overrides, analysis, lastValid } = state;
  // A valid file can be solved again, so the plan is kept only while it cannot.
  vscode.setState({ uri, overrides, lastValid: analysis?.model ? null : lastValid, view });
}
