import type { FamilyName, Growth, GrowthParameters } from '@rat/core';
import type { History } from './history.js';
import type { Layout } from './reading/options.js';

/** One data set and all that was learned from it, as plain data in the history's unit. */
export interface FittedData extends Fitting {
  readonly path: string;
  readonly layout: Layout;
  /** How the file was read, in a sentence or two. Always show it. */
  readonly description: string;
}

export interface Fitting {
  readonly history: History;
  readonly failures: number;
  /** The failures so far against time, thinned to what a chart needs. */
  readonly observed: readonly { readonly time: number; readonly failures: number }[];
  /** Absent where there is too little data for the test. */
  readonly trend?: Trend;
  /** Best AIC first, then the families that have no fit. Only the named family, where one is named. */
  readonly fits: readonly Fit[];
  /** Absent where no family fits. */
  readonly chosen?: ChosenFit;
  /** Present where `chosen` is not: why, in a sentence or two. */
  readonly problem?: string;
  readonly warnings: readonly FitWarning[];
}

/** Laplace's test. The statistic is standard normal at a constant rate, and negative where the rate falls. */
export interface Trend {
  readonly statistic: number;
  /** At the two-sided 5% level. */
  readonly direction: 'falling' | 'none' | 'rising';
  /** As a sentence. */
  readonly summary: string;
}

export type Fit = RankedFit | FailedFit;

export interface RankedFit {
  readonly family: FamilyName;
  readonly status: 'ok';
  readonly parameters: GrowthParameters;
  /** Of counts, it includes the −ln k! terms. */
  readonly logLikelihood: number;
  readonly aic: number;
  /** Akaike weight: its share of the evidence, and of the draws. */
  readonly weight: number;
  /** A small pValue says that the data strays from the curve by more than chance. Null on too little data. */
  readonly goodness: {
    readonly test: 'Kolmogorov-Smirnov' | 'chi-squared';
    readonly statistic: number;
    readonly pValue: number;
  } | null;
  /** Fitted again without the last fifth of the time, and asked for the failures in it. Null where that fails. */
  readonly holdout: {
    readonly predicted: number;
    readonly observed: number;
    /** (predicted − observed) / max(observed, 1) */
    readonly error: number;
  } | null;
}

export interface FailedFit {
  readonly family: FamilyName;
  readonly status: 'no-growth' | 'too-few-failures' | 'diverges';
  /** As a sentence. */
  readonly reason: string;
}

/** Intervals and bands hold the central 90% of the draws. */
export interface ChosenFit {
  /** The best fit, with `elapsed` at the data's end. */
  readonly growth: Growth;
  /** For each of its parameters, within its own family. */
  readonly intervals: Readonly<Record<string, Interval>>;
  /** The failure rate at the data's end, over all families. */
  readonly rate: Interval;
  /** From just after 0 to twice the data's end, over all families. */
  readonly bands: readonly { readonly time: number; readonly failures: Interval; readonly rate: Interval }[];
}

export interface Interval {
  readonly low: number;
  readonly high: number;
}

export interface FitWarning {
  readonly code: 'not-peaked' | 'weak-trend' | 'poor-fit' | 'families-disagree' | 'beyond-data';
  readonly message: string;
}
