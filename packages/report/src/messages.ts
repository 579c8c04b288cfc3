import type { Fix, SweepSeries, TradeOffPoint } from '@rat/core';
import type { Analysis } from '@rat/presenter';
import type { ExportFormat } from './exports/formats.js';

/** From the host to the page: the fields that changed. The answer to `ready` has them all. */
export interface HostMessage {
  readonly type: 'update';
  readonly changes: Partial<HostState>;
}

/** Absence is null, because JSON would drop an undefined field from an update. */
export interface HostState {
  readonly uri: string;
  /** The file name, without folders. */
  readonly name: string;
  /** The latest analysis of the buffer under the overrides, valid or not. */
  readonly analysis: Analysis | null;
  /** While `analysis` has no model: the last one that had a plan. The page shows it as stale. */
  readonly lastValid: Analysis | null;
  readonly overrides: Overrides;
  /** Null until they are known for the model on show. */
  readonly sweeps: readonly SweepSeries[] | null;
  readonly tradeOff: readonly TradeOffPoint[] | null;
  readonly progress: Progress | null;
  /** Why there is no fresh result, where the model is not to blame: a cancelled solve, a crashed worker. */
  readonly failure: string | null;
}

/** What-if values by param name, each in its param's own unit. A date is its days since 1970-01-01. */
export type Overrides = Readonly<Record<string, number>>;

export type Progress =
  { readonly task: 'solve' } | { readonly task: 'sweep'; readonly done: number; readonly total: number };

/** From the page to the host. */
export type PageMessage =
  /** The page has loaded, or loaded again after being hidden. */
  | { readonly type: 'ready' }
  /** Solve again with exactly these overrides. Sent as a slider moves, so only the latest matters. */
  | { readonly type: 'override'; readonly overrides: Overrides }
  /** Write these values into the file as one undoable edit, and drop their overrides. */
  | { readonly type: 'writeBack'; readonly overrides: Overrides }
  /** `line` counts from 1. `file` is an imported file's path from the model's folder. */
  | { readonly type: 'reveal'; readonly line: number; readonly file?: string }
  /** One of the fixes in `analysis`. */
  | { readonly type: 'applyFix'; readonly fix: Fix }
  | { readonly type: 'solve' }
  | { readonly type: 'runSweeps' }
  /** Stop what `progress` reports. */
  | { readonly type: 'cancel' }
  | { readonly type: 'export'; readonly format: ExportFormat };

/** What the page keeps in VS Code's webview state, and so what a panel serializer is handed after a reload. */
export interface SavedState extends Pick<HostState, 'uri' | 'overrides' | 'lastValid'> {
  /** Sort orders, filters and the like: the page's own business. */
  readonly view: Readonly<Record<string, unknown>>;
}
