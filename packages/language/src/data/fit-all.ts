import type { Model, Plan, TimeUnit } from '@rat/core';
import type { FittedData } from '@rat/fitting';
import type { LoadOptions } from '../analysis.js';
import type { Problem } from '../diagnostics/problem.js';
import type { Curves } from '../model/lower.js';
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

/** The fitting package is loaded only for a model that needs it, which keeps start-up short. */
export async function fitAll(outline: Outline, unit: TimeUnit | null, options: LoadOptions): Promise<Fits> {
  const calls = ofType(outline.calls, 'FitCall');
  if (calls.length === 0) return { unit, curves: new Map(), data: [], problems: [], planWarnings: () => [] };
  const { fitCalls } = await import('./fit-calls.js');
  return fitCalls(calls, outline, unit, options);
}
