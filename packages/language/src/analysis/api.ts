import type { Diagnostic, InFile, Model, Param, Range, SolveOptions, Study, Sweep } from '@rat/core';
import type { Analysis } from '@rat/presenter';

export type { Analysis };

/** A file that is parsed, checked and fitted, ready to be solved at any setting of its params. */
export interface LoadedModel extends Required<Pick<Study, 'texts' | 'dataFiles'>> {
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
  /** Values for params, each in the param's own unit. A date is its number of days since 1970-01-01. */
  readonly set?: Readonly<Record<string, number>>;
}

/** Runs parallel to the model's lists, whose entries name the file. A constant rate, `failureRate = …`, is not a limit. */
export interface SourceMap {
  readonly sources: readonly DeclarationPlace[];
  readonly applications: readonly DeclarationPlace[];
  readonly limits: readonly Range[];
}

export interface DeclarationPlace extends InFile {
  readonly range: Range;
  /** Its name, or an interaction's two. */
  readonly nameRange: Range;
}

export interface LoadOptions {
  /** Without one, `fit` and `import` are errors. */
  readonly host?: DataHost;
  /** The model's own absolute path, by which an import that leads back to it is recognised. */
  readonly path?: string;
  /** Called between fits; throw from it to cancel. */
  readonly checkpoint?: () => void;
}

/** Where failure data and imported files come from. */
export interface DataHost {
  /**
   * `path` starts at the model's folder. To refuse, reject with an Error whose message is a sentence for the user.
   * Answering with the same array while a file is unchanged spares comparing its bytes.
   */
  read(path: string): Promise<Uint8Array>;
  /** The same for every path to one file, so that an import through a link counts once. */
  realPath?(path: string): Promise<string | undefined>;
}
