import { counted, FAMILIES, listed, type Family, type FamilyName, type GrowthParameters } from '@rat/core';
import type { FailedFit } from '../fitted-data.js';
import type { History } from '../history.js';
import { curveAt, illegalArgument, parameterCount, parametersAt, type Point } from './coordinates.js';
import { estimate } from './estimate.js';
import { constantRateLikelihood, likelihoodOffset, timingLikelihood } from './likelihood.js';
import { condensed, ROUGH, sampleOf, type Resolution, type Sample } from './sample.js';
import { laplaceStatistic } from './trend.js';

/** A history, and what every family's fit needs of it. */
export interface Evidence {
  readonly history: History;
  readonly exact: Sample;
  readonly condensed: Sample;
  /** How many instants or intervals hold failures. */
  readonly places: number;
  readonly likelihoodOffset: number;
  readonly constantRateAic: number;
  readonly laplace: number | undefined;
}

export interface FamilyFit {
  readonly family: FamilyName;
  readonly status: 'ok';
  readonly point: Point;
  readonly parameters: GrowthParameters;
  readonly logLikelihood: number;
  readonly aic: number;
}

type Failure = Omit<FailedFit, 'family'>;

export function evidenceOf(history: History, resolution?: Resolution): Evidence {
  const exact = sampleOf(history);
  const offset = likelihoodOffset(history);
  return {
    history,
    exact,
    condensed: condensed(exact, resolution),
    places: history.kind === 'times' ? new Set(history.times).size : exact.intervals.length,
    likelihoodOffset: offset,
    constantRateAic: 2 - 2 * (constantRateLikelihood(exact) + offset),
    laplace: laplaceStatistic(history),
  };
}

/** As if the rough sample were all that is known. Its AICs compare only with each other. */
export function roughened(evidence: Evidence): Evidence {
  const rough = condensed(evidence.exact, ROUGH);
  const constantRateAic = 2 - 2 * (constantRateLikelihood(rough) + evidence.likelihoodOffset);
  return { ...evidence, exact: rough, condensed: rough, constantRateAic };
}

export function fitFamily(name: FamilyName, evidence: Evidence): FamilyFit | FailedFit {
  const family = FAMILIES[name];
  const failed = (failure: Failure): FailedFit => ({ family: name, ...failure });
  const shortage = shortageOf(evidence, parameterCount(family));
  if (shortage) return failed({ status: 'too-few-failures', reason: `Too few failures: ${shortage}.` });

  const { point, ranOffFrom } = estimate(family, evidence.condensed);
  const parameters = parametersAt(family, point, evidence.exact.failures, evidence.history.end);
  if (ranOffFrom || illegalArgument(family, parameters)) return failed(whyNoPeak(family, point, ranOffFrom));

  const logLikelihood = timingLikelihood(curveAt(family, point), evidence.exact) + evidence.likelihoodOffset;
  const aic = 2 * parameterCount(family) - 2 * logLikelihood;
  // A curve that must rise and fall finds a hump even in failures that come at a steady rate.
  const hasThinned = (evidence.laplace ?? 0) < -1e-9;
  if (!hasThinned && !(aic < evidence.constantRateAic))
    return failed({
      status: 'no-growth',
      reason: 'No growth: failures have not thinned out, and a constant rate has a better AIC.',
    });
  return { family: name, status: 'ok', point, parameters, logLikelihood, aic };
}

function shortageOf({ history, exact, places }: Evidence, parameters: number): string | undefined {
  const needed = parameters + 2;
  if (exact.failures < needed) return `the data has ${exact.failures}, and a fit needs at least ${needed}`;
  if (places >= parameters) return undefined;
  const where = counted(places, history.kind === 'times' ? 'instant' : 'interval');
  return `they fall in only ${where}, and a fit needs at least ${parameters}`;
}

function whyNoPeak(family: Family, point: Point, ranOffFrom = point): Failure {
  const curve = curveAt(family, point);
  if (curve.logSlope(1) > -1e-4) {
    const reason = 'No growth: the failure rate that fits best never falls, so there is no finite estimate.';
    return { status: 'no-growth', reason };
  }
  const [before, after] = [ranOffFrom, point].map((at) => parametersAt(family, at, 1, 1));
  const names = Object.keys(after);
  const rising = names.filter((name) => after[name] > 2 * before[name]);
  const falling = names.filter((name) => after[name] < before[name] / 2);
  const [runaways, where] = rising.length > 0 ? [rising, 'infinity'] : [falling, 'its boundary, 0'];
  const reason =
    runaways.length > 0
      ? `The estimate of ${listed(runaways)} runs off to ${where}.`
      : 'The estimate runs off to the boundary of the family.';
  return { status: 'diverges', reason };
}
