import { expect, test } from 'vitest';
import { curveOf, rescaled, shippedRate } from '@rat/core';
import { compile } from '../src/compile.js';
import { ownBounds } from '../src/solver/box.js';
import { solveConvex } from '../src/solver/convex/solve-convex.js';
import { budget, modelOf, SYSTEM, target } from './support/build.js';
import { objectiveTerms, termsOf } from './support/evaluate.js';
import { expectClose, optimalPlan, seeds, timesOf } from './support/expect.js';
import { convexGrowth, randomModel } from './support/random-models.js';
import { Random } from './support/random.js';

const models = seeds(150).map((seed) => randomModel(new Random(seed)).model);

/** Convex curves with no closed-form inverse among them. */
function anyConvexGrowth(random) {
  const [faults, scale, shape] = [
    random.logBetween(10, 100),
    random.logBetween(0.5, 5),
    random.between(0.3, 0.9),
  ];
  return random.pick([
    convexGrowth(random),
    { family: 'logarithmic', parameters: { rate: faults, theta: shape }, elapsed: 0 },
    { family: 'power', parameters: { scale, shape: shape / 2 }, elapsed: 0.1 },
    { family: 'weibull', parameters: { faults, scale, shape }, elapsed: 0.1 },
    { family: 'gamma', parameters: { faults, decay: 1 / scale, shape }, elapsed: 0.1 },
    { family: 'logNormal', parameters: { faults, scale, sigma: 2 }, elapsed: scale },
  ]);
}

test('the closed form for one limit agrees with the interior-point method', () => {
  for (const seed of seeds(150)) {
    const random = new Random(seed);
    const growths = Array.from({ length: random.integer(2, 12) }, () => anyConvexGrowth(random));
    const untested = growths.reduce((sum, growth) => sum + shippedRate(growth)(0), 0);
    const model = random.chance(0.5)
      ? modelOf('testTime', growths, [], [target(SYSTEM, untested * random.between(0.05, 0.95))])
      : modelOf('failureRate', growths, [], [budget(SYSTEM, random.logBetween(0.1, 30))]);

    let iterations = 0;
    const plan = optimalPlan(model, { checkpoint: () => iterations++ });
    const problem = compile(model);
    const numerical = solveConvex(problem, ownBounds(problem), { interiorOnly: true });
    expect(iterations).toBe(2);
    expectClose(numerical.value, plan.objective.value, 1e-8);
    expectClose([...numerical.times], timesOf(plan), 1e-5);
  }
});

test('plans meet the optimality conditions at their own prices', () => {
  for (const model of [
    ...models,
    ...seeds(50).map((seed) => randomModel(new Random(seed), { growth: anyConvexGrowth }).model),
  ]) {
    const plan = optimalPlan(model);
    const price = { testTime: model.sources.map(() => 0), failureRate: model.sources.map(() => 0) };
    for (const { source, share } of objectiveTerms(model)) price[model.goal][source] += share;
    const pinned = new Set();
    model.limits.forEach((limit, index) => {
      const { binding, price: limitPrice, value } = plan.limits[index];
      if (limitPrice > 0) expectClose(value, limit.bound, 1e-7);
      expect(binding || limitPrice === 0).toBe(true);
      if (limit.relation === '=') pinned.add(limit.scope.index);
      const sign = limit.relation === '>=' ? -1 : 1;
      for (const { source, share } of termsOf(model, limit))
        price[limit.quantity][source] += sign * limitPrice * share;
    });

    model.sources.forEach(({ growth }, source) => {
      if (typeof growth === 'number' || pinned.has(source)) return;
      const { testTime, failureRate } = plan.sources[source];
      const benefit =
        -price.failureRate[source] * failureRate * curveOf(growth).logSlope(growth.elapsed + testTime);
      const surplus = benefit - price.testTime[source];
      expect(testTime > 0 ? Math.abs(surplus) : surplus).toBeLessThanOrEqual(1e-6 * benefit + 1e-12);
    });
  }
});

test('a price is the slope of the optimum', () => {
  for (const seed of seeds(40)) {
    const { model } = randomModel(new Random(seed), { mixed: false });
    const plan = optimalPlan(model);
    model.limits.forEach((limit, index) => {
      if (limit.bound === 0) return;
      const at = (factor) =>
        optimalPlan({
          ...model,
          limits: model.limits.with(index, { ...limit, bound: limit.bound * factor }),
        });
      const fall = at(1 - 1e-6).objective.value - at(1 + 1e-6).objective.value;
      const promised = plan.limits[index].price * 2e-6 * limit.bound;
      expect(Math.abs(fall - promised)).toBeLessThanOrEqual(1e-3 * promised + 1e-11 * plan.objective.value);
    });
  }
});

test('the order of components and limits does not matter', () => {
  for (const model of models) {
    const mirror = (index) => model.sources.length - 1 - index;
    const reversed = {
      ...model,
      sources: model.sources.map((one) => ({ ...one, between: one.between?.map(mirror) })).reverse(),
      applications: model.applications.map((one) => ({ ...one, uses: one.uses.map(mirror).sort() })),
      limits: model.limits
        .map((limit) =>
          limit.scope.kind === 'source'
            ? { ...limit, scope: { kind: 'source', index: mirror(limit.scope.index) } }
            : limit,
        )
        .reverse(),
    };
    expectClose(timesOf(optimalPlan(reversed)).reverse(), timesOf(optimalPlan(model)), 1e-7);
  }
});

test.each([3600 * 24 * 365, 1e-9])('a unit %d times shorter gives the same plan', (factor) => {
  for (const model of models) {
    const converted = {
      ...model,
      sources: model.sources.map((one) => ({
        ...one,
        growth: typeof one.growth === 'number' ? one.growth / factor : rescaled(one.growth, factor),
      })),
      limits: model.limits.map((limit) => ({
        ...limit,
        bound: limit.bound * (limit.quantity === 'testTime' ? factor : 1 / factor),
      })),
    };
    expectClose(
      timesOf(optimalPlan(converted)).map((time) => time / factor),
      timesOf(optimalPlan(model)),
      1e-7,
    );
  }
});

test('starting from a nearby plan gives the same plan in fewer steps', () => {
  const steps = { cold: 0, warm: 0 };
  for (const model of models) {
    const limits = model.limits.map((limit) =>
      limit.relation === '<=' ? { ...limit, bound: limit.bound * 1.001 } : limit,
    );
    const cold = optimalPlan({ ...model, limits }, { checkpoint: () => steps.cold++ });
    const warm = optimalPlan(
      { ...model, limits },
      { start: optimalPlan(model), checkpoint: () => steps.warm++ },
    );
    expectClose(timesOf(warm), timesOf(cold), 1e-7);
  }
  expect(steps.warm).toBeLessThan(steps.cold);
});
