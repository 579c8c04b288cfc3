import { shippedRate, type Growth } from '@rat/core';
import { ascendingOrder } from '../arithmetic.js';
import { normalQuantile, seededRandom, stratified } from '../random.js';

/** Between the errors of two components of one release. `npm run backtest` measures it. */
const CORRELATION = 0.35;

/**
 * Each list of draws in a new order, in which the lists are high and low together: a Gaussian copula with one common
 * factor, imposed by rank (Iman and Conover). Each list keeps its draws, so no component's own forecast changes.
 */
export function correlated(lists: readonly (readonly Growth[])[], seed: number): (readonly Growth[])[] {
  if (lists.length < 2) return [...lists];
  const random = seededRandom(seed);
  const normals = (): number[] => stratified(lists[0].length, random).map(normalQuantile);
  const common = normals();
  return lists.map((draws) => {
    const scores = normals().map(
      (own, i) => Math.sqrt(CORRELATION) * common[i] + Math.sqrt(1 - CORRELATION) * own,
    );
    const byRate = ascendingOrder(draws.map((draw) => shippedRate(draw)(draw.elapsed / 2)));
    const reordered = [...draws];
    ascendingOrder(scores).forEach((scenario, rank) => (reordered[scenario] = draws[byRate[rank]]));
    return reordered;
  });
}
