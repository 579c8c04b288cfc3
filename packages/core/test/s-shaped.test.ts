import { expect, test } from 'vitest';
import { shippedRate, solve } from '@rat/core';
import { compile } from '../src/compile.js';
import { optimize } from '../src/solver/optimize.js';
import { budget, exponential, modelOf, SYSTEM, target } from './support/build.js';
import { evaluator } from './support/evaluate.js';
import { expectClose, optimalPlan, seeds, timesOf } from './support/expect.js';
import { randomModel, sShapedGrowth, timeToCut } from './support/random-models.js';
import { Random } from './support/random.js';

/** Its rate, t·e^(−t), peaks at t = 1. */
const DELAYED = { family: 'delayedS', parameters: { faults: 1, decay: 1 }, elapsed: 0 };
const PEAK = 1 / Math.E;

test('an untested component ships with its peak rate', () => {
  const plan = optimalPlan(modelOf('testTime', [DELAYED], [], [target(SYSTEM, 1)]));
  expectClose([plan.testTime, plan.failureRate], [0, PEAK]);
});

test('a budget too small to pass the peak is left unspent', () => {
  expect(optimalPlan(modelOf('failureRate', [DELAYED, DELAYED], [], [budget(SYSTEM, 0.9)])).testTime).toBe(0);
});

test('a budget goes to one of two twins, where an even split would be a local optimum', () => {
  const plan = optimalPlan(modelOf('failureRate', [DELAYED, DELAYED], [], [budget(SYSTEM, 4)]));
  expectClose(timesOf(plan).sort(), [0, 4]);
  expectClose(plan.objective.value, PEAK + 4 * Math.exp(-4));
  expectClose(plan.limits[0].price, 3 * Math.exp(-4), 1e-6);
});

test('a plan may stop on the concave stretch', () => {
  const plan = optimalPlan(
    modelOf('testTime', [DELAYED, DELAYED], [], [target(SYSTEM, PEAK + 1.5 * Math.exp(-1.5))]),
  );
  expectClose(timesOf(plan).sort(), [0, 1.5], 1e-7);
  expectClose(plan.limits[0].price, 1 / (0.5 * Math.exp(-1.5)), 1e-4);
});

test('what only the envelope could meet is infeasible', () => {
  const outcome = solve(
    modelOf('testTime', [DELAYED, DELAYED], [], [target(SYSTEM, 0.55), budget(SYSTEM, 2.5)]),
  );
  expectClose(outcome.conflicts[0].limits[0].attainable.value, PEAK + 2.5 * Math.exp(-2.5), 1e-6);
});

test('no point of a fine grid beats the plan or its bound', () => {
  for (const seed of seeds(60)) {
    const { model } = randomModel(new Random(seed), { components: 3, growth: sShapedGrowth });
    const plan = optimalPlan(model);
    const evaluate = evaluator(model);
    expect(evaluate(timesOf(plan)).violation).toBeLessThanOrEqual(1e-9);
    expect(plan.objective.value - plan.objective.bound).toBeLessThanOrEqual(1e-6 * plan.objective.value);

    const axes = model.sources.map(({ growth }, source) => {
      const fixed = model.limits.find(({ relation, scope }) => relation === '=' && scope.index === source);
      const longest = timeToCut(growth, 60);
      return fixed
        ? [fixed.bound]
        : [plan.sources[source].testTime, ...seeds(22).map((step) => longest * (step / 21) ** 2)];
    });
    let best = Infinity;
    for (const a of axes[0]) {
      for (const b of axes[1]) {
        for (const c of axes[2]) {
          const { objective, violation } = evaluate([a, b, c]);
          if (violation <= 1e-9) best = Math.min(best, objective);
        }
      }
    }
    expect(plan.objective.value).toBeLessThanOrEqual(best * (1 + 1e-6));
    expect(plan.objective.bound).toBeLessThanOrEqual(best * (1 + 1e-9));
  }
});

test('dynamic programming over a shared budget finds nothing better', () => {
  const STEPS = 400;
  for (const seed of seeds(15)) {
    const random = new Random(seed);
    const growths = [exponential(20, 0.3), ...seeds(9).map(() => sShapedGrowth(random))];
    const total = random.logBetween(5, 80);
    let lowest = seeds(STEPS + 1).map(() => 0);
    for (const rateAt of growths.map(shippedRate)) {
      const rates = seeds(STEPS + 1).map((step) => rateAt((total * step) / STEPS));
      lowest = lowest.map((_, spent, before) =>
        Math.min(...seeds(spent + 1).map((own) => rates[own] + before[spent - own])),
      );
    }
    const { value } = optimalPlan(modelOf('failureRate', growths, [], [budget(SYSTEM, total)])).objective;
    expect(value).toBeLessThanOrEqual(lowest[STEPS] * (1 + 1e-6));
    expectClose(value, lowest[STEPS], 2e-3);
  }
});

/** With k of some twins tested, they share the budget evenly. */
const optimumOfTwins = (count, time) =>
  Math.min(
    ...seeds(Math.min(count, time)).map((k) => (count - k - 1) * PEAK + time * Math.exp(-time / (k + 1))),
  );

test('many twins need no search through their orders', () => {
  const plan = optimalPlan(
    modelOf(
      'failureRate',
      seeds(40).map(() => DELAYED),
      [],
      [budget(SYSTEM, 50)],
    ),
  );
  expectClose(plan.objective.value, optimumOfTwins(40, 50), 1e-6);
});

test('at the work limit the best plan comes with its true gap', () => {
  const problem = compile(
    modelOf(
      'failureRate',
      seeds(40).map(() => DELAYED),
      [],
      [budget(SYSTEM, 50)],
    ),
  );
  const { status, reason, best } = optimize(problem, { workLimit: 3000 });
  expect([status, reason]).toEqual(['stopped', 'work-limit']);
  expect(best.bound).toBeLessThan(optimumOfTwins(40, 50));
  expect(best.value).toBeGreaterThanOrEqual(optimumOfTwins(40, 50) * (1 - 1e-9));
  expect(best.times.reduce((sum, time) => sum + time)).toBeLessThanOrEqual(50 * (1 + 1e-9));
});
