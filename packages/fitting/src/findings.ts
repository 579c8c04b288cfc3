/** What reading has to tell the user, as plain data: where each row went, what is in doubt, and what would mend it. */
import { counted, type DayRange } from '@rat/core';
import type { ColumnRole, Filter, Layout } from './selection.js';

/** Where a history came from. */
export interface Provenance {
  /** Of the export's first file. */
  readonly path: string;
  readonly layout: Layout;
  /** How the file was read, in a few sentences. Always show it. */
  readonly description: string;
  /** The first and last day observed. Present where the data has dates. */
  readonly days?: ObservedDays;
  readonly rows: RowAccount;
  /** On this history alone. From `fitFiles` and `fitData`, on its export too. */
  readonly dataWarnings: readonly DataWarning[];
}

export interface ObservedDays extends DayRange {
  /** Whether the history's time runs evenly from the start of `from` to the end of `to`. Effort does not. */
  readonly isClock: boolean;
}

/** `read` is `kept` plus all that were left out. A row is left out for the first reason that applies. */
export interface RowAccount {
  readonly read: number;
  readonly kept: number;
  readonly leftOut: readonly { readonly reason: LeftOutReason; readonly rows: number }[];
}

/** In the order in which they apply. Each completes "Left out as …". */
export const LEFT_OUT_REASONS = {
  'not-data': 'headers, comments or totals',
  hidden: 'hidden by a filter',
  'pull-request': 'pull requests',
  'repeated-key': 'repeats of a key',
  only: 'not chosen by “only”',
  except: 'excluded by “except”',
  'not-a-bug': 'not bugs',
  'before-since': 'before the start',
  'after-until': 'after the end',
  'failure-free': 'failure-free',
  'other-component': 'not of this component',
} as const;

export type LeftOutReason = keyof typeof LEFT_OUT_REASONS;

/** "Kept 4 of 6 rows, and left out 1 as not bugs; 1 as after the end." */
export function describeAccount({ read, kept, leftOut }: RowAccount): string {
  const number = (rows: number): string => rows.toLocaleString('en-US');
  const reasons = leftOut.map(({ reason, rows }) => `${number(rows)} as ${LEFT_OUT_REASONS[reason]}`);
  if (reasons.length === 0) return `Kept ${read === 1 ? 'the 1 row' : `all ${counted(read, 'row')}`}.`;
  return `Kept ${number(kept)} of ${counted(read, 'row')}, and left out ${reasons.join('; ')}.`;
}

/** What one `only` or `except` line does to the rows that the lines before it keep. `only` lines come first. */
export interface FilterAccount {
  readonly kept: number;
  readonly dropped: number;
  /** For each of its values, the rows of the whole export that have it. */
  readonly matches: readonly number[];
}

export const DATA_WARNINGS = {
  'mixed-releases': 'An export holds the bugs of many releases, whose sum never dies down.',
  'late-start': "A component's first bug comes long after the start of the data.",
  'rejected-bugs': 'Duplicates or rejected bugs are being counted.',
  'unclaimed-bugs': 'Over a tenth of the bugs belong to no component of the model.',
  'unmatched-value': 'A value under `only`, `except` or `component` is in no row.',
  'partial-match': "A component's name also stands inside cells that were not taken.",
  'rows-left-out': 'Rows were left out by a guess: as hidden, as repeats or as no bugs.',
  'rows-in-doubt': 'Rows were counted by a guess.',
  'export-cut-short': 'An export has exactly 1,000 rows, or fewer than it says that there are.',
} as const;

export type DataWarningCode = keyof typeof DATA_WARNINGS;

export interface DataWarning {
  readonly code: DataWarningCode;
  /** Whole sentences: what was found and what to do about it. */
  readonly message: string;
  /** Absent where it is about the data, or the fit, as a whole. */
  readonly place?: DataPlace;
  /** The best first. */
  readonly fixes: readonly DataFix[];
}

/** A part of a `data` declaration or of a `fit(…)`. Indexes are into the lists that were given. */
export type DataPlace =
  | { readonly option: 'file'; readonly index: number }
  /** Without `value`, the name of the column. */
  | { readonly option: 'only' | 'except'; readonly index: number; readonly value?: number }
  | { readonly option: 'column'; readonly role: ColumnRole }
  | { readonly option: 'component'; readonly value?: number }
  | { readonly option: 'sheet' | 'layout' | 'dates' | 'unit' | 'since' | 'until' | 'testers' };

export interface DataFix {
  readonly title: string;
  readonly edits: readonly DataEdit[];
}

export type DataEdit =
  /** Adds or changes an option: in the `fit(…)` for a finding on one fit, and otherwise in the declaration. */
  | {
      readonly kind: 'set';
      readonly option: 'sheet' | 'layout' | 'dates' | 'since' | 'component';
      readonly value: string;
    }
  /** Adds a line to the declaration. */
  | ({ readonly kind: 'only' | 'except' } & Filter)
  /** Adds or changes a `column` line. */
  | { readonly kind: 'column'; readonly role: ColumnRole; readonly header: string }
  /** Puts another name or value at the finding's place. */
  | { readonly kind: 'replace'; readonly text: string }
  /** Adds a component that fits the unclaimed rows. */
  | { readonly kind: 'unclaimed' };

/** An edit that is a line of a `data` declaration. */
export type DataLine = Exclude<DataEdit, { kind: 'replace' | 'unclaimed' }>;

/** As a model spells it: `except Resolution = "Duplicate"`. */
export function lineOf(line: DataLine): string {
  if (line.kind === 'set') return `${line.option} ${stringLiteral(line.value)}`;
  if (line.kind === 'column') return `column ${line.role} = ${stringLiteral(line.header)}`;
  return `${line.kind} ${nameLiteral(line.column)} = ${line.values.map(stringLiteral).join(', ')}`;
}

/** As a command line spells it: `--except "Resolution=Duplicate"`. */
export function flagsOf(line: DataLine): string {
  const flag = (name: string, value: string): string =>
    `--${name} ${/^[\w.=/-]+$/.test(value) ? value : `"${value.replaceAll('"', '\\"')}"`}`;
  if (line.kind === 'set') return flag(line.option, line.value);
  if (line.kind === 'column') return flag('column', `${line.role}=${line.header}`);
  return line.values.map((value) => flag(line.kind, `${line.column}=${value}`)).join(' ');
}

export function addLines(...lines: DataLine[]): DataFix {
  return { title: `Add ${lines.map(lineOf).join(' and ')}`, edits: lines };
}

export function nameLiteral(name: string): string {
  return /^[\p{L}_][\p{L}\d_]*$/u.test(name) ? name : stringLiteral(name);
}

export function stringLiteral(text: string): string {
  return `"${text.replace(/["\\]/g, '\\$&').replace(/[\r\n]+/g, ' ')}"`;
}
