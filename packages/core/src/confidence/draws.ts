import erfcinv from '@stdlib/math-base-special-erfcinv';
import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import { medianOf, type Estimate, type EstimatedRange } from '../estimates.js';
import { FAMILIES } from '../growth/families.js';
import { shippedRate, type Growth } from '../growth/growth.js';

/** The equally likely ways that one uncertain source may really behave. Draw k belongs to scenario k. */
export interface Draws {
  growth(scenario: number): Growth | number;
  /** Its rate in each scenario, after some testing. */
  rates(time: number): Float64Array;
}

/** The standard normal's 95th percentile. */
const Z_95 = 1.6448536269514722;

/** Fitted draws outlive a solve: every step of a sweep or a slider has the same ones. */
const curvesOfDraws = new WeakMap<readonly (Growth | number)[], ((time: number) => number)[]>();

export function listedDraws(draws: readonly (Growth | number)[], count: number): Draws {
  const curves = curvesOfDraws.get(draws) ?? draws.map(shippedRate);
  curvesOfDraws.set(draws, curves);
  return {
    growth: (scenario) => draws[scenario],
    rates(time) {
      const rates = new Float64Array(count);
      for (let scenario = 0; scenario < count; scenario++) rates[scenario] = curves[scenario](time);
      return rates;
    },
  };
}

const keptDraws = new WeakMap<Estimate, { median: Growth | number; count: number; draws: Draws }>();

/** `estimatedDraws` with its curves kept for later solves of the same source: three times as fast, for more memory. */
export function keptEstimatedDraws(median: Growth | number, estimate: Estimate, count: number): Draws {
  const kept = keptDraws.get(estimate);
  if (kept?.median === median && kept.count === count) return kept.draws;
  const drawn = estimatedDraws(median, estimate, count);
  const draws = listedDraws(
    Array.from({ length: count }, (_, scenario) => drawn.growth(scenario)),
    count,
  );
  keptDraws.set(estimate, { median, count, draws });
  return draws;
}

/** A Latin hypercube over the ranges. Curves are made as needed: thousands of sources may have ranges. */
export function estimatedDraws(median: Growth | number, { ranges }: Estimate, count: number): Draws {
  const columns = ranges.map((range) => {
    const [center, sigma] = [medianOf(range), Math.log(range.high / range.low) / (2 * Z_95)];
    return shuffledScores(range.id, count).map((score) => center * Math.exp(sigma * score));
  });
  const growth = (scenario: number): Growth | number =>
    ranges.reduce((drawn, range, index) => withInput(drawn, range, columns[index][scenario]), median);
  return {
    growth,
    rates: (time) => new Float64Array(count).map((_, scenario) => shippedRate(growth(scenario))(time)),
  };
}

/** The same growth with one estimated input at another value. */
export function withInput(
  growth: Growth | number,
  { input }: EstimatedRange,
  value: number,
): Growth | number {
  if (typeof growth === 'number') return value;
  const { family, parameters, elapsed } = growth;
  if (input === 'elapsed') return { family, parameters, elapsed: value };
  const [name, drawn] = input === 'halfLife' ? ['decay', Math.LN2 / value] : [input, value];
  // A log-normal's tail may pass the argument's own limit.
  const most = (FAMILIES[family].arguments[name].below ?? Infinity) * (1 - 1e-9);
  return { family, parameters: { ...parameters, [name]: Math.min(drawn, most) }, elapsed };
}

let normalScores = new Float64Array(0);

/** The normal quantiles at the middles of `count` equal slices, in an order that the seed decides. */
function shuffledScores(seed: number, count: number): Float64Array {
  if (normalScores.length !== count)
    normalScores = new Float64Array(count).map((_, i) => -Math.SQRT2 * erfcinv((2 * i + 1) / count));
  const generator = xoroshiro128plus(seed);
  // Neighbouring seeds start out alike, and a jump parts them.
  generator.jump();
  const scores = normalScores.slice();
  for (let i = count - 1; i > 0; i--) {
    const j = uniformInt(generator, 0, i);
    const held = scores[i];
    scores[i] = scores[j];
    scores[j] = held;
  }
  return scores;
}
