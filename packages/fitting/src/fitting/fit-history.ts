import { FAMILIES, FAMILY_NAMES, type FamilyName, type Growth } from '@rat/core';
import { runningSums, sum } from '../arithmetic.js';
import type { FailedFit, Fitting, RankedFit } from '../fitted-data.js';
import { endedAt, stretchesOf, type History } from '../history.js';
import { drawCurves } from '../uncertainty/draws.js';
import { summarise } from '../uncertainty/intervals.js';
import { parameterCount } from './coordinates.js';
import { evidenceOf, fitFamily, type Evidence, type FamilyFit } from './fit-family.js';
import { goodnessOfFit } from './goodness.js';
import { trendOf } from './trend.js';
import { fitWarnings } from './warnings.js';

interface FittedHistory {
  readonly fitting: Fitting;
  /** Equally likely curves given the data, in random order. Empty where no family fits. */
  readonly draws: readonly Growth[];
}

const HELD_OUT_SHARE = 0.2;
const CHART_POINTS = 400;

/** Fits every family, or the one named, ranks the fits and draws curves from their uncertainty. */
export function fitHistory(history: History, family?: FamilyName): FittedHistory {
  const evidence = evidenceOf(history);
  const attempts = (family ? [family] : FAMILY_NAMES).map((name) => fitFamily(name, evidence));
  const failed = attempts.filter((attempt) => attempt.status !== 'ok');
  const found = attempts.filter((attempt) => attempt.status === 'ok').sort((a, b) => a.aic - b.aic);
  const facts = {
    history,
    failures: evidence.exact.failures,
    observed: observedPoints(history),
    ...(evidence.laplace !== undefined && { trend: trendOf(evidence.laplace) }),
  };
  if (found.length === 0)
    return { fitting: { ...facts, fits: failed, problem: problemOf(failed), warnings: [] }, draws: [] };

  const ranked = assess(found, evidence);
  const weighted = found.map((fit, i) => ({ ...fit, weight: ranked[i].weight }));
  const { draws, drawsOfBest } = drawCurves(weighted, evidence);
  const growth = { family: found[0].family, parameters: found[0].parameters, elapsed: history.end };
  const chosen = summarise(growth, drawsOfBest, draws);
  const warnings = fitWarnings(ranked[0], evidence);
  return { fitting: { ...facts, fits: [...ranked, ...failed], chosen, warnings }, draws };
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

function observedPoints(history: History): Fitting['observed'] {
  const stretches = stretchesOf(history);
  const totals = runningSums(stretches.map(({ count }) => count));
  const stride = Math.ceil(stretches.length / CHART_POINTS);
  const points = stretches
    .map(({ to }, i) => ({ time: to, failures: totals[i] }))
    .filter((_, i) => (stretches.length - 1 - i) % stride === 0);
  const hasTail = points.at(-1)?.time !== history.end;
  return hasTail ? [...points, { time: history.end, failures: totals.at(-1) ?? 0 }] : points;
}
