import type { InFile } from './in-file.js';
import type { Declaration, Model } from './model.js';
import type { Outcome } from './outcome.js';
import type { Dimension, TimeUnit } from './units.js';

/** All that is known of one file at one setting of its params: what the editor, terminal and report show. */
export interface Study {
  /** Absent where the input is invalid, as is `outcome`. */
  readonly model?: Model;
  readonly outcome?: Outcome;
  readonly params: readonly Param[];
  readonly sweeps: readonly Sweep[];
  /** In the file's order. Conflicts are among them, in words and with their fixes. */
  readonly diagnostics: readonly Diagnostic[];
  /** The text of the solved file, then of each file that it imports. */
  readonly texts?: readonly ModelText[];
  /** Every data file that the model names, readable or not, as a path from the solved file's folder. */
  readonly dataFiles?: readonly string[];
}

export interface ModelText extends InFile {
  readonly text: string;
}

/** Values are in the param's own unit, as `--set` takes them. A date's are days since 1970-01-01. */
export interface Param extends Declaration {
  /** The value in force, which an override may have moved from `written`. */
  readonly value: number;
  readonly written: number;
  readonly dimension: Dimension;
  /** The unit written after the number; null where it is bare, and so in the model's unit. */
  readonly unit: TimeUnit | 'FIT' | '%' | 'date' | null;
  /** The number's digits alone, or a date with its quotes, to be replaced when a value is written back. */
  readonly numberRange: Range;
  /** Present where it is worked out from other values: the expression as written. It then has no slider. */
  readonly formula?: string;
  /** Present where only whole numbers will do, as for testers and dates. */
  readonly whole?: true;
  /** The values that every use of it accepts lie between these. */
  readonly min: number;
  readonly max?: number;
}

/** Ends are in the param's own unit. */
export interface Sweep extends InFile {
  readonly param: string;
  readonly from: number;
  readonly to: number;
  readonly steps: number;
  readonly log: boolean;
  /** Present where the param takes only whole numbers, as testers and dates do. Its values are then rounded. */
  readonly whole?: true;
  readonly line: number;
}

export interface Diagnostic extends InFile {
  readonly severity: 'error' | 'warning' | 'info';
  readonly code: string;
  readonly message: string;
  readonly range: Range;
  readonly related?: readonly (InFile & { readonly message: string; readonly range: Range })[];
  readonly fixes?: readonly Fix[];
  /** For a limit in a conflict: the index of that conflict in the outcome. */
  readonly conflict?: number;
}

export interface Fix {
  readonly title: string;
  readonly edits: readonly TextEdit[];
}

export interface TextEdit extends InFile {
  readonly range: Range;
  readonly newText: string;
}

/** Lines and characters count from 0 here, as in editors; every field named `line` elsewhere counts from 1. */
export interface Range {
  readonly start: { readonly line: number; readonly character: number };
  readonly end: { readonly line: number; readonly character: number };
}
