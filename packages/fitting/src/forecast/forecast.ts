// The forecast: the recent rate, falling at a pace that is mostly learned from other projects. See docs/forecast.md.
import { REACH, shippedRate, type Growth } from '@rat/core';
import { bisect, differences, sum } from '../arithmetic.js';
import { failuresBy, seedOf, type History } from '../history.js';
import { gammaQuantile, normalQuantile, seededRandom, stratified } from '../random.js';

export interface Forecast {
  /** Follows the draws' median. */
  readonly growth: Growth;
  /** Equally likely, in random order. They hold from the data's end on. */
  readonly draws: readonly Growth[];
}

/** All that is tuned on real histories. `npm run backtest` scores any change. */
export const TUNING = {
  /** The share of the data's length that counts as recent, in a history of `TYPICAL_FAILURES`. */
  window: 0.5,
  /** The standard deviation of ln rate that no amount of data removes: the pace of testing drifts. */
  drift: 0.35,
  /** How much of the past's variance from bursts is added to that. */
  burstWeight: 1.5,
  /** The median of −d ln rate / d ln time at the data's end, after an even start. */
  slope: 0.9,
  /** The standard deviation of ln slope. One draw in ten all but stays level, and one in ten collapses. */
  slopeSpread: 1.2,
  /** The slope goes as the early rate to minus this power: a rush at the start leaves a long tail. */
  earlyWeight: 0.5,
};

export type Tuning = Readonly<typeof TUNING>;

const TYPICAL_FAILURES = 50;
const WINDOW_SLICES = 48;
const BURST_SLICES = 20;
const EARLY_SHARE = 0.15;

/** Jeffreys's prior for a Poisson rate, which keeps the rate of a history with no failures above 0. */
const PRIOR_FAILURES = 0.5;

/** The lowest draw of a rate, as a share of its estimate. `gammaQuantile` is of no use below it. */
const LEAST_LEVEL = 1e-4;

/** A curve's power is its slope plus this, so that even a level one falls in the very long run. */
const TAIL_POWER = 1.5;

/** Steeper curves leave no failures to speak of either, and differences of their m(t) lose their digits. */
const STEEPEST_SLOPE = 12;

/** Failures seen by a share of the data's length. On this clock, nothing depends on the unit of time. */
type SeenBy = (share: number) => number;

export function forecastOf(history: History, count: number, tuning: Tuning = TUNING): Forecast {
  const byTime = failuresBy(history);
  const seenBy: SeenBy = (share) => (share > 0 ? byTime(share * history.end) : 0);
  const { failures, exposure } = recentFailures(seenBy, tuning.window);
  const rateSpread = Math.sqrt(tuning.drift ** 2 + tuning.burstWeight * burstVariance(seenBy));
  const medianSlope = tuning.slope * earlyRate(seenBy) ** -tuning.earlyWeight;

  const random = seededRandom(seedOf(history));
  const [forCount, forDrift, forSlope] = [0, 1, 2].map(() => stratified(count, random));
  const draws = forCount.map((probability, i) => {
    const expected = Math.max(gammaQuantile(failures, probability), LEAST_LEVEL * failures);
    const rate = (expected / (exposure * history.end)) * Math.exp(rateSpread * normalQuantile(forDrift[i]));
    const slope = Math.min(
      STEEPEST_SLOPE,
      medianSlope * Math.exp(tuning.slopeSpread * normalQuantile(forSlope[i])),
    );
    return paretoFrom(history.end, rate, 1 + TAIL_POWER / slope, slope + TAIL_POWER);
  });
  return { growth: medianCurve(draws, history.end), draws };
}

/**
 * The failures of late, and the share of the time that they took, under weights that fade as a parabola. Both are
 * scaled so that the count is as sure as a Poisson count of its size. More data affords a shorter window.
 */
function recentFailures(seenBy: SeenBy, typicalWindow: number): { failures: number; exposure: number } {
  const window = typicalWindow * ((seenBy(1) + 1) / TYPICAL_FAILURES) ** -0.25;
  const width = Math.min(1, window) / WINDOW_SLICES;
  const ages = Array.from({ length: WINDOW_SLICES }, (_, i) => (i + 0.5) * width);
  const weights = ages.map((age) => (1 - age / window) ** 2);
  const counts = ages.map((_, i) => seenBy(1 - i * width) - seenBy(1 - (i + 1) * width));
  const scale = sum(weights) / sum(weights.map((weight) => weight ** 2));
  return {
    failures: PRIOR_FAILURES + scale * sum(weights.map((weight, i) => weight * counts[i])),
    exposure: scale * sum(weights) * width,
  };
}

/** The squared coefficient of variation v of the rate, from neighbouring counts: E (a − b)² ≈ s + v·s²/2, s = a + b. */
function burstVariance(seenBy: SeenBy): number {
  const counts = differences(Array.from({ length: BURST_SLICES }, (_, i) => seenBy((i + 1) / BURST_SLICES)));
  const pairs = counts.slice(1).map((count, i) => ({ gap: count - counts[i], total: count + counts[i] }));
  const excess = sum(pairs.map(({ gap, total }) => gap ** 2 - total));
  // The 4 shrinks it towards 0 where the counts are too small to tell.
  return Math.max(0, excess / sum(pairs.map(({ total }) => total ** 2 / 2 + 4)));
}

/** The rate at the start over the average rate, shrunk towards 1 by one early failure. The 0.1 bounds its effect. */
function earlyRate(seenBy: SeenBy): number {
  return (seenBy(EARLY_SHARE) + 1) / (EARLY_SHARE * seenBy(1) + 1) + 0.1;
}

/** λ = rate · (1 + x/span)^−shape, after x lengths of the data from its end. `span` is over 1. */
function paretoFrom(end: number, rate: number, span: number, shape: number): Growth {
  const parameters = { rate: rate * (1 - 1 / span) ** -shape, scale: (span - 1) * end, shape };
  return { family: 'pareto', parameters, elapsed: end };
}

/** Has the draws' median rate at the data's end and after half as long again, and comes nearest to it at the edge of reach. */
function medianCurve(draws: readonly Growth[], end: number): Growth {
  const [near, far] = [0.5, REACH];
  const rates = draws.map(shippedRate);
  const [now, ...later] = [0, near, far].map(
    (x) => new Float64Array(rates.map((rateAfter) => rateAfter(x * end))).sort()[draws.length >> 1],
  );
  const [nearFall, farFall] = later.map((rate) => Math.log(now / rate));
  const shapeFor = (span: number): number => nearFall / Math.log1p(near / span);
  const span = bisect((span) => shapeFor(span) * Math.log1p(far / span) >= farFall, 1.1, 100);
  return paretoFrom(end, now, span, shapeFor(span));
}
