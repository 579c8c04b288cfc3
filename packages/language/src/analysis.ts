import type { Diagnostic, Model, Param, Range, SolveOptions, Study, Sweep } from '@rat/core';
import type { FittedData } from '@rat/fitting';

/** Plain data, which survives JSON and a structured clone. */
export interface Analysis extends Study {
  /** Indexed by `Source.fit.dataSet`. One that has no `chosen` fit is here too, beside its error. */
  readonly fits: readonly FittedData[];
}

/** A file that is parsed, checked and fitted, ready to be solved at any setting of its params. */
export interface LoadedModel {
  /** As written. Absent where the input is invalid. */
  readonly model?: Model;
  readonly params: readonly Param[];
  readonly sweeps: readonly Sweep[];
  /** All that can be said without solving. */
  readonly diagnostics: readonly Diagnostic[];
  /** Bad input never throws, a bad `set` included: the analysis then has errors and no model. */
  analyze(options?: AnalyzeOptions): Analysis;
  /** Empty where the input is invalid. */
  sourceMap(): SourceMap;
}

export interface AnalyzeOptions extends SolveOptions {
  /** Values for params, each in the param's own unit. */
  readonly set?: Readonly<Record<string, number>>;
}

/** Runs parallel to the model's lists. A constant rate, `failureRate = …`, is not a limit. */
export interface SourceMap {
  readonly sources: readonly DeclarationPlace[];
  readonly applications: readonly DeclarationPlace[];
  readonly limits: readonly Range[];
}

export interface DeclarationPlace {
  readonly range: Range;
  /** Its name, or an interaction's two. */
  readonly nameRange: Range;
}

export interface LoadOptions {
  /** Without one, `fit` is an error. */
  readonly host?: DataHost;
  /** Called between fits; throw from it to cancel. */
  readonly checkpoint?: () => void;
}

/** Where failure data comes from. */
export interface DataHost {
  /**
   * `path` is as the model writes it. To refuse, reject with an Error whose message is a sentence for the user.
   * Answering with the same array while a file is unchanged spares comparing its bytes.
   */
  read(path: string): Promise<Uint8Array>;
}
