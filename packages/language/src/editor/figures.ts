import { planOf, type Model, type Plan } from '@rat/core';
import type { Analysis } from '../analysis.js';
import { outlineOf, type Outline } from '../model/outline.js';
import { syntaxOf } from '../syntax/parse.js';
import type { Snapshot } from './snapshot.js';

/** What the analysis of a valid text says, tied to that text's nodes. */
export interface Figures extends Analysis {
  readonly model: Model;
  readonly plan: Plan | undefined;
  /** What the model's lists were made from, index for index. */
  readonly nodes: Outline;
}

/** The analysis must be of the snapshot's own text. */
export function figuresOf({ file }: Snapshot, analysis: Analysis | undefined): Figures | undefined {
  if (!analysis?.model) return undefined;
  return {
    ...analysis,
    model: analysis.model,
    plan: planOf(analysis.outcome),
    nodes: outlineOf(syntaxOf(file)),
  };
}
