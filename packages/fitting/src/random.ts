import erfcinv from '@stdlib/math-base-special-erfcinv';
import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';

/** Gives numbers that are uniform between 0 and 1, ends excluded. */
export type Random = () => number;

export function seededRandom(seed: number): Random {
  const generator = xoroshiro128plus(seed);
  // Neighbouring seeds start out alike, and a jump parts them.
  generator.jump();
  return () => uniformFloat64(generator) || 0.5;
}

export function shuffled<T>(items: readonly T[], random: Random): T[] {
  const result = [...items];
  for (let i = result.length - 1; i > 0; i--) {
    const j = Math.floor(random() * (i + 1));
    [result[i], result[j]] = [result[j], result[i]];
  }
  return result;
}

/** One uniform number from each of `count` equal slices, in random order: a column of a Latin hypercube. */
export function stratified(count: number, random: Random): number[] {
  return shuffled(
    Array.from({ length: count }, (_, i) => (i + random()) / count),
    random,
  );
}

/** Mixes a 32-bit word into a hash. */
export function hashed(hash: number, word: number): number {
  const mixed = Math.imul(hash ^ word, 0x9e3779b1);
  return mixed ^ (mixed >>> 15);
}

export function normalQuantile(probability: number): number {
  return -Math.SQRT2 * erfcinv(2 * probability);
}

/** Wilson and Hilferty: the cube root of a gamma variable is all but normal. */
export function gammaQuantile(shape: number, probability: number): number {
  return shape * (1 - 1 / (9 * shape) + normalQuantile(probability) / (3 * Math.sqrt(shape))) ** 3;
}
