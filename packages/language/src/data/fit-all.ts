import type { Model, Plan, TimeUnit } from '@rat/core';
import type { FittedData } from '@rat/fitting';
import type { DataHost } from '../analysis.js';
import type { Problem } from '../diagnostics/problem.js';
import type { Curves } from '../model/lower.js';
import type { Numbers } from '../model/numbers.js';
import type { Outline } from '../model/outline.js';
import { ofType } from '../syntax/parts.js';

/** What came of a file's `fit(…)` calls. */
export interface Fits {
  /** The model's own, or that of its data where it has none. */
  readonly unit: TimeUnit | null;
  readonly curves: Curves;
  readonly data: readonly FittedData[];
  readonly problems: readonly Problem[];
  planWarnings(model: Model, plan: Plan): Problem[];
}

/** Only a param that stands as an `until` changes the fits; other numbers get them from the cache. */
export type Fitter = (numbers: Numbers, checkpoint?: () => void) => Fits;

/** Reads the data. The fitting package is loaded only for a model that needs it, which keeps start-up short. */
export async function fitterOf(outline: Outline, unit: TimeUnit | null, host?: DataHost): Promise<Fitter> {
  const calls = ofType(outline.calls, 'FitCall');
  if (calls.length === 0)
    return () => ({ unit, curves: new Map(), data: [], problems: [], planWarnings: () => [] });
  const { readCalls, fitCalls } = await import('./fit-calls.js');
  const files = await readCalls(calls, host);
  return (numbers, checkpoint) => fitCalls(files, { outline, unit, numbers }, checkpoint);
}
