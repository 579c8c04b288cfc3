import { describe, expect, it } from 'vitest';
import { solve, type Limit, type Model } from '@rat/core';
import { application, budget, exponential, modelOf, source, SYSTEM, target } from './support/build.js';
import { conflictsOf, expectClose, optimalPlan, timesOf } from './support/expect.js';

const unit = exponential(1, 1);

function nearestOf(model: Model) {
  const outcome = solve(model);
  expect(outcome.status).toBe('infeasible');
  return outcome.status === 'infeasible' ? outcome.nearest : undefined;
}

describe('the nearest plan', () => {
  it('spends the whole budget on the one target', () => {
    const nearest = nearestOf(
      modelOf('testTime', [unit, unit], [], [target(SYSTEM, 0.1), budget(SYSTEM, 2)]),
    );
    expectClose(nearest?.factor, 20 / Math.E, 1e-7);
    expectClose(nearest && timesOf(nearest.plan), [1, 1], 1e-6);
  });

  it('eases the targets that the first conflict hides', () => {
    // Each target alone is too much for the budget. Together, each gets a third of it.
    const targets = [0, 1, 2].map((index) => target(source(index), Math.exp(-4)));
    const model = modelOf('testTime', [unit, unit, unit], [], [...targets, budget(SYSTEM, 3)]);
    expectClose(conflictsOf(model)[0].commonFactor?.value, Math.E, 1e-7);
    expectClose(nearestOf(model)?.factor, Math.exp(3), 1e-7);
  });

  it('finds a factor of many decades as exactly', () => {
    const steep = exponential(1, 10);
    const limits = [target(source(0), 1e-15), target(source(1), 1e-15), budget(SYSTEM, 3)];
    expectClose(
      nearestOf(modelOf('testTime', [steep, steep], [], limits))?.factor,
      1e15 * Math.exp(-15),
      1e-7,
    );
  });

  it('stays a hundredth above a floor, which no plan reaches', () => {
    const nearest = nearestOf(modelOf('testTime', [unit, 2], [], [target(SYSTEM, 1)]));
    expectClose([nearest?.factor, nearest?.plan.testTime], [2.02, Math.log(50)], 1e-5);
  });

  it('is absent where no easing helps', () => {
    const times = [budget(source(0), 3, '>='), budget(SYSTEM, 2)];
    expect(nearestOf(modelOf('testTime', [unit], [], [target(SYSTEM, 0.5), ...times]))).toBeUndefined();
    expect(nearestOf(modelOf('testTime', [unit], [], [target(SYSTEM, 0)]))).toBeUndefined();
  });
});

describe('an availability', () => {
  const sources = [
    { growth: exponential(10, 1), recovery: 0.01, coverage: 0.5, weight: 7 },
    { growth: 2, recovery: 0.002 },
  ];
  const available = (scope: Limit['scope'], share: number): Limit => ({
    ...target(scope, 1 / share - 1),
    form: { kind: 'availability' },
  });

  it.each([SYSTEM, application(0)])(
    'counts uncovered failures by their recovery, and not by weight',
    (scope) => {
      const plan = optimalPlan(modelOf('testTime', sources, [[0, 1]], [available(scope, 0.99)]));
      const room = 1 / 0.99 - 1 - 0.004;
      expectClose([plan.testTime, plan.limits[0].price * room], [Math.log(0.05 / room), 1]);
    },
  );

  it('conflicts with a budget at the downtime that the budget leaves', () => {
    const [{ limits }] = conflictsOf(
      modelOf('testTime', sources, [], [available(SYSTEM, 0.99), budget(SYSTEM, 1)]),
    );
    expectClose(limits[0].attainable?.value, 0.05 / Math.E + 0.004);
  });
});
