import { describe, expect, test } from 'vitest';
import { solve } from '@rat/core';
import { application, budget, exponential, modelOf, pareto, SYSTEM, target } from './support/build.js';
import { expectClose, optimalPlan, seeds, timesOf } from './support/expect.js';
import { Random } from './support/random.js';

const { log } = Math;
const fitted = (growth, draws) => ({ growth, fit: { dataSet: 0, draws } });
/** Fitted at 10, and equally likely to be anything from 5.005 to 14.995. */
const UNSURE = fitted(
  exponential(10, 1),
  seeds(1000).map((k) => exponential(5.005 + k / 100, 1)),
);
const alone = (confidence, ...more) => ({
  ...modelOf('testTime', [UNSURE], [], [target(SYSTEM, 2), ...more]),
  confidence,
});

describe('chances', () => {
  test('a plan that sits on its limit has even odds', () => {
    expect(optimalPlan(alone(undefined)).limits[0].chance).toBe(0.5);
  });

  test('curves given by hand count as exact, and budgets have no chance', () => {
    const limits = [target(application(0), 2), target(application(1), 2), budget(SYSTEM, 9)];
    const plan = optimalPlan(modelOf('testTime', [UNSURE, exponential(10, 1)], [[0], [1]], limits));
    expect(plan.limits.map(({ chance }) => chance)).toEqual([0.5, 1, undefined]);
  });

  test('a model with no fits has none', () => {
    const plan = optimalPlan({
      ...modelOf('testTime', [exponential(10, 1)], [], [target(SYSTEM, 2)]),
      confidence: 0.9,
    });
    expect([plan.limits[0].chance, plan.confidence]).toEqual([undefined, undefined]);
  });
});

describe('planning for a confidence', () => {
  test.each([0.6, 0.9, 0.999])('%d plans for that quantile', (level) => {
    const plan = optimalPlan(alone(level));
    expectClose(plan.testTime, log((4.995 + 10 * level) / 2), 5e-4);
    expect(plan.limits[0]).toMatchObject({ chance: level, binding: true });
    expectClose(plan.confidence.plainTestTime, log(5));
  });

  test('the extra time goes to the component that is in doubt', () => {
    const model = {
      ...modelOf('testTime', [UNSURE, exponential(10, 1)], [], [target(SYSTEM, 2)]),
      confidence: 0.9,
    };
    expectClose(timesOf(optimalPlan(model)), [log(13.995), log(10)], 1e-3);
  });

  test('a long tail in a fifth of the draws is planned for, and at no cost to the other component', () => {
    const tailed = fitted(
      exponential(10, 1),
      seeds(1000).map((k) => (k % 5 === 0 ? pareto(10, 1, 1) : exponential(10, 1))),
    );
    const curves = (first) => modelOf('testTime', [first, pareto(10, 1, 1)], [], [target(SYSTEM, 1)]);
    expectClose(timesOf(optimalPlan({ ...curves(tailed), confidence: 0.9 })), [19, 19], 1e-3);
  });

  test('a budget caps the confidence, and the level offered works', () => {
    const outcome = solve(alone(0.9, budget(SYSTEM, log(12.35 / 2)), budget(SYSTEM, 50)));
    expect(outcome).toEqual({
      status: 'unconfident',
      shortfall: { attainable: 0.73, limits: [0, 1], nearest: expect.anything() },
    });
    expectClose(outcome.shortfall.nearest.testTime, log((4.995 + 7.3) / 2), 5e-4);
    expect(optimalPlan(alone(0.73, budget(SYSTEM, log(12.35 / 2)))).limits[0].chance).toBe(0.73);
  });

  test('under minimize failureRate, time moves to the limit in doubt', () => {
    const limits = [target(application(0), 2), budget(SYSTEM, 3.4)];
    const model = { ...modelOf('failureRate', [UNSURE, exponential(10, 1)], [[0]], limits), confidence: 0.9 };
    expectClose(timesOf(optimalPlan(model)), [log(13.995 / 2), 3.4 - log(13.995 / 2)], 1e-3);
  });

  test('under minimize failureRate too, a long tail is planned for where the budget allows it at all', () => {
    // On the two long tails the least that meets the target is 19 each; the fitted curves would split it otherwise.
    const tailed = fitted(
      exponential(10, 1),
      seeds(1000).map((k) => (k % 5 === 0 ? pareto(10, 1, 1) : exponential(10, 1))),
    );
    const model = modelOf(
      'failureRate',
      [tailed, pareto(10, 1, 1)],
      [],
      [target(SYSTEM, 1), budget(SYSTEM, 38.1)],
    );
    const plan = optimalPlan({ ...model, confidence: 0.9 });
    // The objective wants all that it can get for the second: 10/(20.05 − d) + 10/(20.05 + d) = 1.
    const d = Math.sqrt(20.05 ** 2 - 401);
    expectClose(timesOf(plan), [19.05 - d, 19.05 + d], 1e-3);
    expect(plan.limits[0].chance).toBeGreaterThanOrEqual(0.9);
  });

  test('a budget that a confident plan stays within does not rule the level out, whatever the costs', () => {
    for (const seed of seeds(50)) {
      const random = new Random(seed);
      const vary = () => random.logBetween(0.5, 2);
      const draw = (k) => (k % 7 === 0 ? pareto(10 * vary(), 1, vary()) : exponential(10 * vary(), vary()));
      const sources = seeds(2).map(() => fitted(exponential(10, 1), seeds(100).map(draw)));
      const planFor = (sources, ...more) =>
        optimalPlan({ ...modelOf('testTime', sources, [], [target(SYSTEM, 2), ...more]), confidence: 0.9 });
      const enough = budget(SYSTEM, 1.01 * planFor(sources).testTime);
      for (const cost of [1, 5]) {
        const plan = planFor([{ ...sources[0], cost }, sources[1]], enough);
        expect(plan.limits[0].chance).toBeGreaterThanOrEqual(0.9);
        expect(plan.testTime).toBeLessThanOrEqual(enough.bound * (1 + 1e-9));
      }
    }
  });

  test('every limit of a random model reaches the level, one of them only just', () => {
    for (const seed of seeds(15)) {
      const random = new Random(seed);
      const sources = seeds(5).map(() => {
        const [rate, decay, spread] = [
          random.logBetween(5, 50),
          random.logBetween(0.2, 2),
          random.between(1.1, 1.6),
        ];
        const vary = () => random.logBetween(1 / spread, spread);
        return fitted(
          exponential(rate, decay),
          seeds(500).map(() => exponential(rate * vary(), decay * vary())),
        );
      });
      const limits = seeds(3).map((index) => target(application(index), random.between(2, 8)));
      const model = {
        ...modelOf(
          'testTime',
          sources,
          seeds(3).map(() => random.distinct(3, 5)),
          limits,
        ),
        confidence: 0.9,
      };
      const plan = optimalPlan(model);
      const least = Math.min(...plan.limits.map(({ chance }) => chance));
      expect(least).toBeGreaterThanOrEqual(0.9);
      expect(least).toBeLessThan(0.91);
      expect(optimalPlan(model)).toEqual(plan);
    }
  });
});
