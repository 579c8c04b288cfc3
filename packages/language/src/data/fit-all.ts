import type { Model, Plan, TimeUnit } from '@rat/core';
import type { FittedData } from '@rat/fitting';
import type { DataHost } from '../analysis/api.js';
import type { Problem } from '../validation/problem.js';
import type { Curves } from '../model/lower.js';
import type { Evaluator } from '../model/evaluator.js';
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
export type Fitter = (values: Evaluator, checkpoint?: () => void) => Fits;

/** Reads the data. The fitting package is loaded only for a model that needs it, which keeps start-up short. */
export async function fitterOf({ outline, unit }: Evaluator, host?: DataHost): Promise<Fitter> {
  const calls = ofType(outline.calls, 'FitCall');
  if (calls.length === 0)
    return () => ({ unit, curves: new Map(), data: [], problems: [], planWarnings: () => [] });
  const { readCalls, fitCalls } = await import('./fit-calls.js');
  const files = await readCalls(calls, outline, host);
  return (values, checkpoint) => fitCalls(files, { outline, unit, values }, checkpoint);
}
