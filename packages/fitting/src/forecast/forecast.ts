import type { Growth } from '@rat/core';
import { failuresBy, seedOf, type History } from '../history.js';
import { normalQuantile, seededRandom, stratified } from '../random.js';

export interface Forecast {
  readonly growth: Growth;
  readonly draws: readonly Growth[];
}

const RECENT_SHARE = 0.25;
const TYPICAL_POWER = 1.4;

/** The recent rate, falling as a power of time. */
export function forecastOf(history: History, count: number): Forecast {
  const { end } = history;
  const seenBy = failuresBy(history);
  const recent = seenBy(end) - seenBy((1 - RECENT_SHARE) * end) + 0.5;
  const curve = (level: number, power: number): Growth => ({
    family: 'pareto',
    parameters: {
      rate: ((level * recent) / (RECENT_SHARE * end)) * 88 ** power,
      scale: end / 100,
      shape: power,
    },
    elapsed: end,
  });
  const random = seededRandom(seedOf(history));
  const [levels, powers] = [0, 1].map(() => stratified(count, random).map(normalQuantile));
  const spread = Math.sqrt(0.2 + 1 / recent);
  return {
    growth: curve(1, TYPICAL_POWER),
    draws: levels.map((z, i) => curve(Math.exp(spread * z), TYPICAL_POWER * Math.exp(0.6 * powers[i]))),
  };
}
