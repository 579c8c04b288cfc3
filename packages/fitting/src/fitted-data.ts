import type { CountRange, FamilyName, Growth, GrowthParameters } from '@rat/core';
import type { Provenance } from './findings.js';
import type { History } from './history.js';

/** One data set and all that was learned from it, as plain data in the history's unit. */
export interface FittedData extends Fitting, Provenance {}

/** What a fit's `family` says. `best` is the best by AIC; with no choice, the plan rests on the forecast. */
export type FamilyChoice = FamilyName | 'best';

export interface Fitting {
  /** The data's length, which results call `elapsed`, is its `end`. */
  readonly history: History;
  readonly failures: number;
  /** What a plan rests on: the forecast that is tested on real histories, or a fitted family. */
  readonly basis: 'forecast' | 'family';
  /** What a plan uses, and all that there is to show of it. Absent only where a `family` is given and does not fit. */
  readonly projection?: Projection;
  /** The failures so far against time, thinned to what a chart needs. */
  readonly observed: readonly { readonly time: number; readonly failures: number }[];
  /** Absent where there is too little data for the test. */
  readonly trend?: Trend;
  /** Best AIC first, then the families that have no fit. Only a named family; none on the basis `forecast`. */
  readonly fits: readonly Fit[];
  /** The best family, absent where none fits. On the basis `forecast` it is a detail that no plan uses. */
  readonly chosen?: ChosenFit;
  /** Present where `projection` is not: why, in a sentence or two. */
  readonly problem?: string;
  /** The gravest first. */
  readonly warnings: readonly FitWarning[];
}

/** Times count from the data's start. Intervals and ranges hold the central 90% of the draws. */
export interface Projection {
  /** The curve of a plain plan, with `elapsed` at the data's end. The forecast's says nothing of the time before. */
  readonly growth: Growth;
  /** The failure rate at the data's end. */
  readonly rate: Interval;
  /** Around the curve, up to 50 times the data's length. A family's start just after 0, the forecast's at the data's end. */
  readonly bands: readonly Band[];
  /** The failures seen, in periods of equal length that end with the data: whole weeks or days where it is dated. */
  readonly periods: readonly (Period & { readonly failures: number })[];
  /** The failures to expect in further such periods, for about as long again. */
  readonly fan: readonly (Period & { readonly failures: CountRange })[];
  /** The count so far, against time. It starts at the data's end with the count seen, which is certain. */
  readonly totals: readonly { readonly time: number; readonly failures: CountRange }[];
  /** The failures that endless testing would still find, for a family with `faults`. Show it in place of their interval. */
  readonly remaining?: CountRange;
  /** What the data up to `from` would have forecast, against what came. Earliest first; empty on too little data. */
  readonly record: readonly PastForecast[];
}

export interface Period {
  readonly from: number;
  readonly to: number;
}

export interface PastForecast extends Period {
  readonly forecast: CountRange;
  readonly seen: number;
}

export interface Band {
  readonly time: number;
  readonly failures: Interval;
  readonly rate: Interval;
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

export interface ChosenFit {
  /** The best fit, with `elapsed` at the data's end. */
  readonly growth: Growth;
  /** The central 90% of each parameter's draws, within its own family. */
  readonly intervals: Readonly<Record<string, Interval>>;
}

export interface Interval {
  readonly low: number;
  readonly high: number;
}

export interface FitWarning {
  readonly code: 'thin-data' | 'not-peaked' | 'weak-trend' | 'poor-fit' | 'families-disagree' | 'beyond-data';
  /** `grave`: do not promise a date on this. `caution`: the plan stands, with a wide range. */
  readonly gravity: 'grave' | 'caution';
  /** What was found. */
  readonly message: string;
  /** What to do about it, as a sentence. Show it after the message. */
  readonly advice: string;
}
