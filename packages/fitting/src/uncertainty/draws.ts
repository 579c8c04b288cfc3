import { FAMILIES, type Growth } from '@rat/core';
import erfcinv from '@stdlib/math-base-special-erfcinv';
import { differences, runningSums } from '../arithmetic.js';
import { illegalArgument, parametersAt } from '../fitting/coordinates.js';
import type { Evidence, FamilyFit } from '../fitting/fit-family.js';
import { stretchesOf, type History } from '../history.js';
import { seededRandom, shuffled, stratified, type Random } from '../random.js';
import { posteriorOf } from './posterior.js';

const DRAWS = 1000;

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

function drawFamily(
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

/** Wilson and Hilferty: the cube root of a gamma variable is all but normal. */
function gammaQuantile(shape: number, probability: number): number {
  const normal = -Math.SQRT2 * erfcinv(2 * probability);
  return shape * (1 - 1 / (9 * shape) + normal / (3 * Math.sqrt(shape))) ** 3;
}

/** A hash of the data, rounded so that a change of unit leaves it alone. Other data gets other random numbers. */
function seedOf(history: History): number {
  const numbers = Float32Array.from(
    stretchesOf(history).flatMap(({ to, count }) => [to / history.end, count]),
  );
  return new Int32Array(numbers.buffer).reduce((hash, word) => {
    const mixed = Math.imul(hash ^ word, 0x9e3779b1);
    return mixed ^ (mixed >>> 15);
  }, 1);
}
