import { FAMILIES, FAMILY_NAMES, type FamilyName } from '@rat/core';
import { sum } from '../arithmetic.js';
import type { FailedFit, Fit, RankedFit } from '../fitted-data.js';
import { endedAt } from '../history.js';
import { parameterCount } from './coordinates.js';
import { evidenceOf, fitFamily, type Evidence, type FamilyFit } from './fit-family.js';
import { goodnessOfFit } from './goodness.js';

interface Ranking {
  /** Best AIC first, then the families that have no fit. */
  readonly fits: readonly Fit[];
  /** Those that fit, in the same order, with their Akaike weights. */
  readonly weighted: readonly (FamilyFit & { readonly weight: number })[];
  /** Where none fits: why. */
  readonly problem?: string;
}

const HELD_OUT_SHARE = 0.2;

export function rankFamilies(families: readonly FamilyName[], evidence: Evidence): Ranking {
  const attempts = families.map((name) => fitFamily(name, evidence));
  const failed = attempts.filter((attempt) => attempt.status !== 'ok');
  const found = attempts.filter((attempt) => attempt.status === 'ok').sort((a, b) => a.aic - b.aic);
  if (found.length === 0) return { fits: failed, weighted: [], problem: problemOf(failed) };
  const ranked = assess(found, evidence);
  return {
    fits: [...ranked, ...failed],
    weighted: found.map((fit, i) => ({ ...fit, weight: ranked[i].weight })),
  };
}

/** The best of all families, in a tenth of the time that ranking them takes. Families that all but tie may swap. */
export function screenFamilies(evidence: Evidence, rough: Evidence): FamilyFit | undefined {
  const screened = FAMILY_NAMES.map((name) => fitFamily(name, rough))
    .filter((attempt) => attempt.status === 'ok')
    .sort((a, b) => a.aic - b.aic);
  for (const { family } of screened) {
    const fit = fitFamily(family, evidence);
    if (fit.status === 'ok') return fit;
  }
  return undefined;
}

function assess(fits: readonly FamilyFit[], evidence: Evidence): RankedFit[] {
  const { history } = evidence;
  const earlier = evidenceOf(endedAt(history, history.end * (1 - HELD_OUT_SHARE + 1e-12)));
  const odds = fits.map(({ aic }) => Math.exp((fits[0].aic - aic) / 2));
  return fits.map(({ family, status, parameters, logLikelihood, aic }, i) => ({
    family,
    status,
    parameters,
    logLikelihood,
    aic,
    weight: odds[i] / sum(odds),
    goodness: goodnessOfFit(history, FAMILIES[family].curve(parameters), parameterCount(FAMILIES[family])),
    holdout: holdout(family, earlier, evidence),
  }));
}

function holdout(family: FamilyName, earlier: Evidence, whole: Evidence): RankedFit['holdout'] {
  const fit = fitFamily(family, earlier);
  if (fit.status !== 'ok') return null;
  const curve = FAMILIES[family].curve(fit.parameters);
  const predicted = curve.failures(whole.history.end) - curve.failures(earlier.history.end);
  const observed = whole.exact.failures - earlier.exact.failures;
  return { predicted, observed, error: (predicted - observed) / Math.max(observed, 1) };
}

function problemOf(failed: readonly FailedFit[]): string {
  const [first] = failed;
  if (failed.length === 1) return `The ${first.family} family does not fit. ${first.reason}`;
  if (failed.every(({ status }) => status === 'too-few-failures')) return first.reason;
  return failed.some(({ status }) => status === 'no-growth')
    ? 'No growth: the failures in this data do not become rarer with testing, so no family fits.'
    : 'No family fits: each has too few failures, or an estimate that runs off to infinity.';
}
