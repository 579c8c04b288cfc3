import { curveOf, FAMILIES, shippedRate } from '@rat/core';
import { expect, test } from 'vitest';
import { fitHistory } from '../src/index.js';
import { simulateHistory } from '../src/simulate.js';
import { expectWithin, TRUE_CURVES } from './support.js';

const [EXPONENTIAL, , , POWER, WEIBULL] = TRUE_CURVES;
const mean = (values) => values.reduce((a, b) => a + b) / values.length;
const shareOf = (values, test) => values.filter(test).length / values.length;
const gammaShare = (shape, decay, x) => FAMILIES.gamma.curve({ faults: 1, decay, shape }).failures(x);

test('simulated failures are Poisson in number, and the seed settles them', () => {
  const counts = Array.from(
    { length: 400 },
    (_, seed) => simulateHistory({ ...POWER, elapsed: 2 }, seed).times.length,
  );
  expectWithin(mean(counts), 20, 0.04);
  expectWithin(mean(counts.map((count) => (count - 20) ** 2)), 20, 0.2);
  expect(simulateHistory(POWER, 1)).toEqual(simulateHistory(POWER, 1));
});

test("the power family's draws follow its posterior, which is known in closed form", () => {
  const history = simulateHistory(POWER, 3);
  const count = history.times.length;
  const logSum = history.times.reduce((total, time) => total + Math.log(100 / time), 0);
  const { fitting, draws } = fitHistory(history, 'power');
  const { low, high } = fitting.chosen.intervals.shape;
  expect(Math.abs(gammaShare(count, logSum, low) - 0.05)).toBeLessThan(0.01);
  expect(Math.abs(gammaShare(count, logSum, high) - 0.95)).toBeLessThan(0.01);
  for (const expected of [0.9 * count, count, 1.1 * count])
    expect(shareOf(draws, (draw) => curveOf(draw).failures(100) < expected)).toBeCloseTo(
      gammaShare(count + 0.5, 1, expected),
      2,
    );
});

test.each(TRUE_CURVES)(
  '$family: the true future rate lies anywhere among the draws, with equal chance',
  (truth) => {
    const trueRate = shippedRate(truth)(60);
    const ranks = Array.from(
      { length: 100 },
      (_, seed) => fitHistory(simulateHistory(truth, seed), truth.family).draws,
    )
      .filter((draws) => draws.length > 0)
      .map((draws) => shareOf(draws, (draw) => shippedRate(draw)(60) < trueRate));
    // Each allowance is three standard errors.
    expect(Math.abs(shareOf(ranks, (rank) => rank < 0.9) - 0.9)).toBeLessThan(0.09);
    expect(Math.abs(shareOf(ranks, (rank) => rank < 0.5) - 0.5)).toBeLessThan(0.15);
  },
);

test('families share the draws by their weights, in no order', () => {
  const { fitting, draws } = fitHistory(simulateHistory(WEIBULL, 2), 'best');
  expect(draws).toHaveLength(1000);
  expect(draws.every(({ elapsed }) => elapsed === 100)).toBe(true);
  for (const { family, weight = 0 } of fitting.fits) {
    expect(Math.abs(shareOf(draws, (draw) => draw.family === family) - weight)).toBeLessThanOrEqual(0.001);
    expect(Math.abs(shareOf(draws.slice(0, 300), (draw) => draw.family === family) - weight)).toBeLessThan(
      0.08,
    );
  }
});

test('the same data gives the same draws, and other data independent ones', () => {
  const ratesFor = (seed) =>
    fitHistory(simulateHistory(EXPONENTIAL, seed), 'exponential').draws.map((draw) => shippedRate(draw)(0));
  const [a, b] = [1, 2].map(ratesFor);
  expect(ratesFor(1)).toEqual(a);
  const [aboveA, aboveB] = [a, b].map((rates) => rates.map((rate) => rate > mean(rates)));
  expect(Math.abs(shareOf(aboveA, (above, i) => above === aboveB[i]) - 0.5)).toBeLessThan(0.05);
});

test('a band holds nine draws in ten', () => {
  const { fitting, draws } = fitHistory(simulateHistory(WEIBULL, 2), 'best');
  const { time, failures, rate } = fitting.projection.bands.find(({ time }) => time === 200);
  const holds = ({ low, high }, value) => low <= value && value <= high;
  expect(fitting.projection.bands.at(-1).time).toBe(50 * WEIBULL.elapsed);
  expect(shareOf(draws, (draw) => holds(failures, curveOf(draw).failures(time)))).toBe(0.9);
  expect(shareOf(draws, (draw) => holds(rate, curveOf(draw).rate(time)))).toBe(0.9);
});
