import { curveOf, FAMILY_NAMES, rescaled } from '@rat/core';
import { describe, expect, test } from 'vitest';
import { fitHistory, planWarnings } from '../src/index.js';
import { simulateHistory } from '../src/simulate.js';
import { countsOf, expectWithin, timesOf, TRUE_CURVES } from './support.js';

const fit = (history, family?) => fitHistory(history, family ?? 'best').fitting;
const fitOf = (history, family) => fit(history, family).fits[0];
const series = (length, term) => Array.from({ length }, (_, i) => term(i));
const codes = (warnings) => warnings.map(({ code }) => code);

/** The counts that a curve expects in each of `intervals` equal intervals, times `factor`. */
function expectedCounts(growth, intervals, factor = 1) {
  const ends = series(intervals, (i) => ((i + 1) * growth.elapsed) / intervals);
  const totals = [0, ...ends].map((end) => Math.round(factor * curveOf(growth).failures(end)));
  return countsOf(
    series(intervals, (i) => totals[i + 1] - totals[i]),
    ends,
  );
}

describe('closed forms', () => {
  test("power: Crow's estimate, and its log-likelihood", () => {
    const times = series(500, (i) => (i + 1) ** 2 / 2600);
    const shape = 500 / times.reduce((total, time) => total + Math.log(100 / time), 0);
    const logLikelihood = times.reduce(
      (total, time) => total + Math.log((500 * shape * (time / 100) ** shape) / time),
      -500,
    );
    const found = fitOf(timesOf(times, 100), 'power');
    expectWithin(found.parameters.shape, shape, 1e-5);
    expectWithin(found.parameters.scale, 100 / 500 ** (1 / shape), 1e-4);
    expect(found.logLikelihood).toBeCloseTo(logLikelihood, 6);
    expect(found.aic).toBeCloseTo(4 - 2 * logLikelihood, 6);
  });

  test('exponential: counts that halve are fitted, and predicted, exactly', () => {
    const counts = [160, 80, 40, 20, 10];
    const logFactorial = (k) => series(k, (i) => Math.log(i + 1)).reduce((a, b) => a + b);
    const found = fitOf(countsOf(counts), 'exponential');
    expectWithin(found.parameters.faults, 320, 1e-5);
    expectWithin(found.parameters.decay, Math.LN2, 1e-5);
    expect(found.logLikelihood).toBeCloseTo(
      counts.reduce((total, k) => total + k * Math.log(k) - k - logFactorial(k), 0),
      7,
    );
    expect(found.holdout).toEqual({
      predicted: expect.closeTo(10, 3),
      observed: 10,
      error: expect.closeTo(0, 4),
    });
    expect(found.goodness).toMatchObject({
      test: 'chi-squared',
      statistic: expect.closeTo(0, 6),
      pValue: expect.closeTo(1, 3),
    });
  });

  test("Pearson's statistic, with its two degrees of freedom", () => {
    // The departure from 160, 80, 40, 20 keeps the total and the mean time, and so the fit.
    const { goodness } = fitOf(countsOf([165, 75, 35, 25]), 'exponential');
    const statistic = 25 / 160 + 25 / 80 + 25 / 40 + 25 / 20;
    expect(goodness).toMatchObject({
      statistic: expect.closeTo(statistic, 4),
      pValue: expect.closeTo(Math.exp(-statistic / 2), 4),
    });
  });

  test("Kolmogorov and Smirnov's statistic", () => {
    // The power fit has shape 1/2.5, which maps these times to e^−1.6, e^−1.2, e^−0.8 and e^−0.4.
    const { goodness } = fitOf(timesOf([-4, -3, -2, -1].map(Math.exp), 1), 'power');
    expect(goodness.statistic).toBeCloseTo(1 - Math.exp(-0.4), 5);
    // SciPy's exact p-value for this distance and four points.
    expect(goodness.pValue).toBeCloseTo(0.674, 1);
  });

  test("Laplace's statistic", () => {
    expect(fit(timesOf([1, 2, 6], 10)).trend.statistic).toBeCloseTo((3 - 5) / (10 / 6), 12);
    expect(fit(timesOf([1, 2, 6, 10])).trend.statistic).toBeCloseTo((3 - 5) / (10 / 6), 12);
    expect(fit(countsOf([9, 2, 1])).trend).toMatchObject({
      statistic: expect.closeTo(-Math.sqrt(8), 12),
      direction: 'falling',
    });
    expect(fit(countsOf([1, 2, 9])).trend.direction).toBe('rising');
  });
});

test('every family has a true curve to be tested on', () => {
  expect(TRUE_CURVES.map(({ family }) => family)).toEqual(FAMILY_NAMES);
});

describe.each(TRUE_CURVES)('$family', (truth) => {
  const expectCurve = (found, factor, tolerance) => {
    for (const time of [5, 30, 100, 200])
      expectWithin(
        curveOf({ ...found, elapsed: 0 }).rate(time),
        factor * curveOf(truth).rate(time),
        tolerance,
      );
  };

  test.each([20, 3000])('is recovered from the counts that it expects in %d intervals', (intervals) => {
    expectCurve(fitOf(expectedCounts(truth, intervals, 1e5), truth.family), 1e5, 1e-3);
  });

  test('has its parameters recovered from simulated failures', () => {
    const found = series(21, (seed) => fitOf(simulateHistory(truth, seed), truth.family)).filter(
      ({ status }) => status === 'ok',
    );
    for (const [name, value] of Object.entries(truth.parameters)) {
      const estimates = found.map(({ parameters }) => parameters[name]).sort((a, b) => a - b);
      expect(estimates[3]).toBeLessThan(value);
      expect(estimates.at(-4)).toBeGreaterThan(value);
    }
  });
});

test.each([
  ['weibull', { faults: 100, scale: 65, shape: 25 }],
  ['gamma', { faults: 100, decay: 30, shape: 2000 }],
  ['inflectionS', { faults: 100, decay: 2, inflection: Math.exp(150) }],
  ['logNormal', { faults: 100, scale: 0.05, sigma: 0.3 }],
])('%s finds a short burst of failures, and fits it no worse than the true curve', (family, parameters) => {
  const truth = curveOf({ family, parameters, elapsed: 100 });
  const history = simulateHistory({ family, parameters, elapsed: 100 }, 1);
  const trueLikelihood = history.times.reduce(
    (total, time) => total + truth.logRate(time),
    -truth.failures(100),
  );
  expect(fitOf(history, family).logLikelihood).toBeGreaterThan(trueLikelihood);
});

test.each([1e-9, 3600, 1e9])('nothing depends on the unit: times %d', (factor) => {
  const history = simulateHistory(TRUE_CURVES[4], 1);
  const plain = fitHistory(history, 'best');
  const scaled = fitHistory(
    timesOf(
      history.times.map((time) => time * factor),
      history.end * factor,
    ),
    'best',
  );
  const ranking = ({ fitting }) => fitting.fits.map(({ family, status }) => [family, status]);
  expect(ranking(scaled)).toEqual(ranking(plain));
  plain.draws.forEach((draw, i) =>
    expectWithin(
      curveOf(scaled.draws[i]).rate(150 * factor),
      curveOf(rescaled(draw, factor)).rate(150 * factor),
      1e-3,
    ),
  );
});

test('fits are ranked by AIC and weighted by it, and those that fail come last', () => {
  const { fits, chosen } = fit(expectedCounts(TRUE_CURVES[6], 25, 10));
  const ranked = fits.filter(({ status }) => status === 'ok');
  expect(chosen.growth).toMatchObject({ family: 'delayedS', elapsed: 100 });
  expect(ranked).toEqual(fits.slice(0, ranked.length).sort((a, b) => a.aic - b.aic));
  // Gamma holds delayedS, and pays 2 for one more parameter.
  expect(ranked[1].weight / ranked[0].weight).toBeCloseTo(1 / Math.E, 2);
  expect(ranked.reduce((total, { weight }) => total + weight, 0)).toBeCloseTo(1, 12);
});

describe('no fit', () => {
  test.each([
    ['steady failures', timesOf(series(40, (i) => i + 1))],
    ['steady counts', countsOf(Array(12).fill(5))],
    ['ever more failures', countsOf(series(10, (i) => 2 ** i))],
  ])('%s show no growth', (_, history) => {
    const { fitting, draws } = fitHistory(history, 'best');
    expect(fitting.fits.filter(({ status }) => status === 'ok')).toEqual([]);
    expect(fitting.problem).toMatch(/^No growth/);
    expect(draws).toEqual([]);
  });

  test('too few failures are too few for some families only', () => {
    const { fits } = fit(timesOf([1, 2, 4, 9], 40));
    expect(fits.find(({ family }) => family === 'exponential').status).toBe('ok');
    expect(fits.find(({ family }) => family === 'weibull').reason).toBe(
      'Too few failures: the data has 4, and a fit needs at least 5.',
    );
    expect(fit(countsOf([50, 0, 0])).problem).toContain('they fall in only 1 interval');
    expect(fit(timesOf([], 10)).problem).toContain('the data has 0');
  });

  test.each([
    ['weibull', [100, 10, 10, 10, 10, 10], 'The estimate of faults and scale runs off to infinity.'],
    ['pareto', [50, 40, 25, 10, 2, 0], 'The estimate of scale and shape runs off to infinity.'],
    ['inflectionS', [100, 30, 20, 15, 12, 10], 'The estimate of inflection runs off to its boundary, 0.'],
  ])('%s runs off on %j', (family, counts, reason) => {
    expect(fitOf(countsOf(counts), family)).toEqual({ family, status: 'diverges', reason });
  });
});

test('a failure at time 0 costs no family its fit', () => {
  const history = simulateHistory(
    { family: 'weibull', parameters: { faults: 200, scale: 20, shape: 0.7 }, elapsed: 100 },
    1,
  );
  expectWithin(fitOf(timesOf([0, ...history.times], 100), 'weibull').parameters.shape, 0.7, 0.2);
});

describe('warnings', () => {
  const exponential = expectedCounts(TRUE_CURVES[0], 20);

  test('none for a clean fit and a modest plan', () => {
    const fitting = fit(exponential, 'exponential');
    expect([...fitting.warnings, ...planWarnings(fitting, { testTime: 35, rate: 0.23 })]).toEqual([]);
  });

  test('a curve that has not peaked', () => {
    const early = expectedCounts({ ...TRUE_CURVES[6], elapsed: 20 }, 10, 100);
    expect(fit(early, 'delayedS').warnings[0].message).toMatch(
      /has not peaked yet: it rises until 28\.\d, and the data ends at 20/,
    );
  });

  test('a weak trend, and a poor fit', () => {
    expect(codes(fit(countsOf([11, 10, 10, 10, 9, 9])).warnings)).toEqual(['weak-trend']);
    expect(codes(fit(countsOf([90, 10, 70, 10, 50, 0, 20]), 'exponential').warnings)).toEqual(['poor-fit']);
  });

  test('families that part ways beyond the data, and a plan that goes there', () => {
    const fitting = fit(expectedCounts({ ...TRUE_CURVES[0], elapsed: 50 }, 10));
    expect(codes(planWarnings(fit(exponential), { testTime: 5, rate: 0.42 }))).toEqual([]);
    expect(codes(planWarnings(fitting, { testTime: 125, rate: 0.1 }))).toEqual([
      'families-disagree',
      'beyond-data',
    ]);
  });
});
