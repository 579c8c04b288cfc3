import { planOf } from '@rat/core';
import type { HostState, Overrides, Report, SavedState } from '@rat/report';
import type { RemoteModel } from '../remote-model.js';

type Analysis = Report['analysis'];

/** Sweeps wait for a pause in typing or dragging, so that they do not hold up the next plan. */
const PAUSE_MS = 200;

/** What one results view shows, kept up to date with edits and what-if values. It knows nothing of VS Code. */
export class LiveResults {
  state: HostState;
  private lastPlanned: Analysis | null;
  /** The last analysis on show that had a model, with a plan or not. */
  private lastModelled: Analysis | null = null;
  private solving?: AbortController;
  private solveAgain = false;
  private exploring?: AbortController;

  constructor(
    private readonly model: RemoteModel,
    start: Pick<HostState, 'name'> & Omit<SavedState, 'view'>,
    private readonly onChange: (changes: Partial<HostState>) => void,
  ) {
    this.state = { ...start, analysis: null, sweeps: null, tradeOff: null, progress: null, failure: null };
    this.lastPlanned = start.lastValid;
  }

  /** Takes in the file as it is now written. */
  follow(written: Analysis): void {
    const overrides = survivingOverrides(this.state.overrides, this.lastModelled, written);
    if (Object.keys(overrides).length > 0) return this.override(overrides);
    if (Object.keys(this.state.overrides).length > 0) {
      this.solving?.abort();
      this.update({ overrides });
    }
    this.show(written);
  }

  override(overrides: Overrides): void {
    this.update({ overrides });
    void this.solve();
  }

  /** Ends the what-if of these params. */
  release(params: Overrides): void {
    const rest = Object.entries(this.state.overrides).filter(([param]) => !Object.hasOwn(params, param));
    this.override(Object.fromEntries(rest));
  }

  /** A solve under way runs to its end, so that plans keep coming while a slider moves. */
  async solve(): Promise<void> {
    this.solveAgain = this.solving !== undefined;
    if (this.solveAgain) return;
    this.exploring?.abort();
    const { signal } = (this.solving = new AbortController());
    this.update({ progress: { task: 'solve' }, failure: null });
    const solved = await this.attempt(this.model.solve({ overrides: this.state.overrides, signal }));
    this.solving = undefined;
    if (solved) this.show(solved.analysis);
    if (this.solveAgain) await this.solve();
    else this.update({ progress: null });
  }

  async explore(): Promise<void> {
    this.exploring?.abort();
    const { signal } = (this.exploring = new AbortController());
    await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
    const { analysis, overrides } = this.state;
    if (signal.aborted || this.solving || !analysis?.model) return;

    const found = await this.attempt(
      this.model.explore(analysis, {
        overrides,
        signal,
        onProgress: ({ points }) => {
          if (points && !signal.aborted) this.update({ progress: { task: 'sweep', ...points } });
        },
      }),
    );
    if (signal.aborted) return;
    this.update({ progress: null, ...(found && { sweeps: null, tradeOff: null, ...found }) });
  }

  cancel(): void {
    const failure = this.solving ? 'Solving was cancelled.' : null;
    this.stop();
    this.update({ progress: null, sweeps: null, tradeOff: null, failure });
  }

  stop(): void {
    this.solveAgain = false;
    this.solving?.abort();
    this.exploring?.abort();
  }

  private show(analysis: Analysis): void {
    // Charts stay in place until their successors are ready, unless their series would be mislabelled.
    const outdated = analysis.model && !haveSameSources(analysis, this.lastModelled);
    if (analysis.model) this.lastModelled = analysis;
    if (planOf(analysis.outcome)) this.lastPlanned = analysis;
    this.update({
      analysis,
      lastValid: analysis.model ? null : this.lastPlanned,
      failure: null,
      ...(!this.solving && { progress: null }),
      ...(outdated && { sweeps: null, tradeOff: null }),
    });
    void this.explore();
  }

  private async attempt<Answer>(request: Promise<Answer>): Promise<Answer | undefined> {
    try {
      return await request;
    } catch (error) {
      this.update({ failure: error instanceof Error ? error.message : 'The language server failed.' });
      return undefined;
    }
  }

  private update(changes: Partial<HostState>): void {
    this.state = { ...this.state, ...changes };
    this.onChange(changes);
  }
}

/** Typing a new value for a param, or deleting it, ends its what-if. A typing mistake elsewhere does not. */
function survivingOverrides(overrides: Overrides, before: Analysis | null, now: Analysis): Overrides {
  if (!now.model) return overrides;
  const written = (analysis: Analysis | null, param: string): number | undefined =>
    analysis?.params.find(({ name }) => name === param)?.written;
  return Object.fromEntries(
    Object.entries(overrides).filter(([param]) => {
      const value = written(now, param);
      return value !== undefined && value === (written(before, param) ?? value);
    }),
  );
}

function haveSameSources({ model }: Analysis, other: Analysis | null): boolean {
  const [these, those] = [model?.sources ?? [], other?.model?.sources ?? []];
  return these.length === those.length && these.every(({ name }, index) => name === those[index].name);
}
