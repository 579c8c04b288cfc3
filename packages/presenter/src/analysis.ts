import type { Study } from '@rat/core';
import type { ExportAccount, FittedData } from '@rat/fitting';

/** All that is known of a model file. Plain data, which survives JSON and a structured clone. */
export interface Analysis extends Study {
  /** Indexed by `Source.fit.dataSet`. One that gave no curve is here too, beside its error. */
  readonly fits: readonly FittedData[];
  /** What each `data` declaration keeps and drops. */
  readonly exports?: readonly { readonly name: string; readonly account: ExportAccount }[];
}
