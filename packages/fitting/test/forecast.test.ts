import { curveOf, shippedRate } from '@rat/core';
import { describe, expect, test } from 'vitest';
import { fitHistories, fitHistory, forecastFailures, planWarnings } from '../src/index.js';
import { simulateHistory } from '../src/simulate.js';

const countsOf = (counts, width = 1) => ({
  kind: 'counts',
  unit: null,
  end: counts.length * width,
  ends: counts.map((_, i) => (i + 1) * width),
  counts,
});
const weekly = (length, countAt) => Array.from({ length }, (_, week) => Math.round(countAt(week)));

const FALLING = weekly(40, (week) => 20 * Math.exp(-week / 15));
const LEVEL = weekly(40, () => 5);
const EXPONENTIAL = { family: 'exponential', parameters: { faults: 200, decay: 0.02 }, elapsed: 100 };

const percentilesOf = (history, from, to, family?) =>
  forecastFailures(history, [{ from, to }], family)[0].percentiles;
const sortedRates = (draws, time) => draws.map((draw) => shippedRate(draw)(time)).sort((a, b) => a - b);

describe('the forecast', () => {
  test.each([
    ['falling', FALLING, []],
    ['level', LEVEL, [['weak-trend', 'caution']]],
    ['rising', weekly(40, (week) => week), [['not-peaked', 'grave']]],
    ['thin', [2, 0, 1, 0, 0, 0], [['thin-data', 'caution']]],
    ['empty', [0, 0, 0, 0], [['thin-data', 'grave']]],
    ['one interval of', [30], [['weak-trend', 'caution']]],
    ['one burst of', [1e6, ...weekly(400, () => 0)], []],
  ])('%s data gets a falling curve, a range and its warning', (_, counts, warnings) => {
    const { fitting, draws } = fitHistory(countsOf(counts));
    expect(fitting.basis).toBe('forecast');
    expect(fitting.warnings.map(({ code, gravity }) => [code, gravity])).toEqual(warnings);
    const rateAfter = shippedRate(fitting.projection.growth);
    expect(rateAfter(counts.length)).toBeLessThan(rateAfter(0));
    expect(rateAfter(counts.length)).toBeGreaterThan(0);
    const { low, high } = fitting.projection.rate;
    expect(low).toBeLessThan(rateAfter(0));
    expect(high).toBeGreaterThan(rateAfter(0));
    expect(draws).toHaveLength(1000);
    expect(JSON.stringify(fitting.projection)).not.toContain('null');
  });

  test('starts from the recent rate', () => {
    const { growth } = fitHistory(countsOf([...weekly(20, () => 50), ...LEVEL])).fitting.projection;
    expect(shippedRate(growth)(0)).toBeCloseTo(5, 0);
  });

  test('its curve is the median of its draws', () => {
    const { fitting, draws } = fitHistory(countsOf(FALLING));
    for (const time of [0, 10, 40, 120]) {
      const rate = shippedRate(fitting.projection.growth)(time);
      const below = sortedRates(draws, time).filter((drawn) => drawn < rate).length;
      expect(Math.abs(below - 500)).toBeLessThan(40);
    }
  });

  test('allows that the rate does not fall', () => {
    expect(percentilesOf(countsOf(LEVEL), 60, 80)[94]).toBeGreaterThanOrEqual(5 * 20);
  });

  test('is wider after bursts, and on less data', () => {
    const spread = (counts) => {
      const { low, high } = fitHistory(countsOf(counts)).fitting.projection.rate;
      return high / low;
    };
    const bursts = weekly(40, (week) => (week % 8 < 2 ? 20 : 0));
    expect(spread(bursts)).toBeGreaterThan(2 * spread(LEVEL));
    expect(spread(weekly(40, (week) => Number(week % 8 === 0)))).toBeGreaterThan(2 * spread(LEVEL));
  });

  test.each([1e-9, 7, 3600, 1e9])('does not depend on the unit: times %d', (factor) => {
    expect(percentilesOf(countsOf(FALLING, factor), 45 * factor, 60 * factor)).toEqual(
      percentilesOf(countsOf(FALLING), 45, 60),
    );
  });

  test('is much the same from failure times as from their counts', () => {
    const history = simulateHistory(EXPONENTIAL, 1);
    const counts = weekly(100, (day) => history.times.filter((time) => Math.floor(time) === day).length);
    const [ofTimes, ofCounts] = [history, countsOf(counts)].map((data) => percentilesOf(data, 100, 200));
    for (const level of [25, 50, 90]) expect(ofTimes[level - 1] / ofCounts[level - 1]).toBeCloseTo(1, 0.6);
  });
});

describe('percentiles of the failures in a period', () => {
  test.each([undefined, 'exponential', 'best'])(
    "average to what a plan's draws expect: family %s",
    (family) => {
      const history = countsOf(FALLING);
      const means = fitHistory(history, family)
        .draws.map(curveOf)
        .map((curve) => curve.failures(60) - curve.failures(40));
      const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;
      expect(mean(percentilesOf(history, 40, 60, family)) / mean(means)).toBeCloseTo(1, 0.8);
    },
  );

  test('a count that was seen is certain', () => {
    expect(new Set(percentilesOf(countsOf(LEVEL), 10, 30))).toEqual(new Set([100]));
    const ahead = percentilesOf(countsOf(LEVEL), 40, 50);
    expect(percentilesOf(countsOf(LEVEL), 0, 50)).toEqual(ahead.map((count) => 200 + count));
  });

  test("are the forecast's where the family does not fit", () => {
    const rising = countsOf(weekly(40, (week) => week));
    expect(fitHistory(rising, 'exponential').fitting.projection).toBeUndefined();
    expect(percentilesOf(rising, 40, 50, 'exponential')).toEqual(percentilesOf(rising, 40, 50));
  });
});

describe('the histories of one export', () => {
  const histories = [FALLING, LEVEL].map((counts) => countsOf(counts));
  const together = fitHistories(histories.map((history) => ({ history })));
  const alone = histories.map((history) => fitHistory(history));

  /** The share of scenarios in which both are over their medians. */
  function bothHigh(fits) {
    const [first, second] = fits.map(({ draws }) => {
      const median = sortedRates(draws, 20)[500];
      return draws.map((draw) => shippedRate(draw)(20) >= median);
    });
    return first.filter((isHigh, i) => isHigh && second[i]).length / 1000;
  }

  test('err together, and those of different exports do not', () => {
    // Sheppard's formula for two normal variables.
    expect(bothHigh(together)).toBeCloseTo(0.25 + Math.asin(0.35) / (2 * Math.PI), 1.3);
    expect(bothHigh(alone)).toBeCloseTo(0.25, 1.3);
  });

  test('each keeps the draws that it has alone', () => {
    together.forEach(({ draws }, i) => expect(sortedRates(draws, 7)).toEqual(sortedRates(alone[i].draws, 7)));
  });

  test("a family's draws keep their order", () => {
    const [, named] = fitHistories([
      { history: histories[1] },
      { history: histories[0], family: 'exponential' },
    ]);
    expect(named.draws).toEqual(fitHistory(histories[0], 'exponential').draws);
  });
});

describe('what is shown', () => {
  test('dated bugs are shown in whole weeks that end with the data', () => {
    const { periods, fan } = fitHistory(countsOf(weekly(73, () => 2)), undefined, 1).fitting.projection;
    expect(periods.map(({ failures }) => failures)).toEqual([6, ...weekly(10, () => 14)]);
    expect(fan[0]).toMatchObject({ from: 73, to: 80 });
  });

  test.each([undefined, 'exponential'])('the count goes on from the one seen: family %s', (family) => {
    const { projection, failures } = fitHistory(simulateHistory(EXPONENTIAL, 1), family).fitting;
    expect(projection.totals[0]).toEqual({
      time: 100,
      failures: { low: failures, median: failures, high: failures },
    });
    expect(projection.totals.at(-1).failures.low).toBeGreaterThan(failures);
  });

  test('the faults that remain are counted apart from those seen', () => {
    const { low, high } = fitHistory(simulateHistory(EXPONENTIAL, 1), 'exponential').fitting.projection
      .remaining;
    expect(low).toBeGreaterThan(0);
    expect(low).toBeLessThan(200 * Math.exp(-2));
    expect(high).toBeGreaterThan(200 * Math.exp(-2));
  });

  test.each([undefined, 'exponential'])('the record knows nothing of what came: family %s', (family) => {
    const recordOf = (counts) => fitHistory(countsOf(counts), family).fitting.projection.record;
    const [plain, quiet] = [FALLING, FALLING.map((count, week) => (week < 30 ? count : 0))].map(recordOf);
    expect(plain.map(({ from, to }) => [from, to])).toEqual([
      [16, 22],
      [22, 30],
      [30, 40],
    ]);
    expect(quiet.map(({ forecast }) => forecast)).toEqual(plain.map(({ forecast }) => forecast));
    expect([plain[2].seen, quiet[2].seen]).toEqual([FALLING.slice(30).reduce((a, b) => a + b), 0]);
  });

  test.each([
    [100, undefined, []],
    [130, undefined, ['grave']],
    [30, 'exponential', []],
    [100, 'exponential', ['caution']],
    [130, 'exponential', ['grave']],
  ])('a plan of %d on data of 40, with family %s, is warned of: %j', (testTime, family, gravities) => {
    const warnings = planWarnings(fitHistory(countsOf(FALLING), family).fitting, { testTime, rate: 0.1 });
    expect(warnings.map(({ gravity }) => gravity)).toEqual(gravities);
  });

  test.each([60, 700])('the best family is the one that ranking finds, on %d counts', (length) => {
    const truth = {
      family: 'weibull',
      parameters: { faults: 900, scale: 0.6 * length, shape: 2.5 },
      elapsed: length,
    };
    const { times } = simulateHistory(truth, 3);
    const history = countsOf(
      weekly(length, (day) => times.filter((time) => Math.floor(time) === day).length),
    );
    const [quick, ranked] = [undefined, 'best'].map(
      (family) => fitHistory(history, family).fitting.chosen.growth,
    );
    expect(quick.family).toBe(ranked.family);
    for (const [name, value] of Object.entries(ranked.parameters))
      expect(quick.parameters[name] / value).toBeCloseTo(1, 3);
  });
});
