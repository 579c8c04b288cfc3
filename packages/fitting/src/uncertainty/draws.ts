import { FAMILIES, type Growth } from '@rat/core';
import { differences, runningSums } from '../arithmetic.js';
import { illegalArgument, parametersAt } from '../fitting/coordinates.js';
import type { Evidence, FamilyFit } from '../fitting/fit-family.js';
import { seedOf } from '../history.js';
import { gammaQuantile, seededRandom, shuffled, stratified, type Random } from '../random.js';
import { posteriorOf } from './posterior.js';

export const DRAWS = 1000;

interface Draws {
  /** Each family has its weight's share of them. */
  readonly draws: Growth[];
  /** As many again within the best family. Its share of `draws` is taken from these. */
  readonly drawsOfBest: Growth[];
}

/** Sampling from the likelihood, under Jeffreys's prior. The fits come best first. */
export function drawCurves(fits: readonly (FamilyFit & { weight: number })[], evidence: Evidence): Draws {
  const random = seededRandom(seedOf(evidence.history));
  const shares = differences(runningSums(fits.map(({ weight }) => weight * DRAWS)).map(Math.round));
  const drawsOfBest = drawFamily(fits[0], DRAWS, evidence, random);
  const draws = fits.flatMap((fit, i) =>
    i === 0 ? drawsOfBest.slice(0, shares[0]) : drawFamily(fit, shares[i], evidence, random),
  );
  return { draws: shuffled(draws, random), drawsOfBest };
}

export function drawFamily(
  fit: FamilyFit,
  count: number,
  { history, condensed }: Evidence,
  random: Random,
): Growth[] {
  if (count === 0) return [];
  const family = FAMILIES[fit.family];
  const posterior = posteriorOf(family, condensed, fit.point) ?? (() => fit.point);
  const [forSize, forScale, forShape] = [0, 1, 2].map(() => stratified(count, random));
  return forSize.map((probability, i) => {
    // Given the number of failures n, m(end) is independent of the timing and has a gamma(n + ½) distribution.
    const expected = gammaQuantile(condensed.failures + 0.5, probability);
    const drawn = parametersAt(family, posterior(forScale[i], forShape[i]), expected, history.end);
    // Far out in a tail an argument can overflow, and such a curve is of no use to the solver.
    const parameters = illegalArgument(family, drawn) ? fit.parameters : drawn;
    return { family: fit.family, parameters, elapsed: history.end };
  });
}
