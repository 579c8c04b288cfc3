import { describe, expect, test } from 'vitest';
import { solve } from '@rat/core';
import {
  application,
  budget,
  exponential,
  modelOf,
  pareto,
  source,
  SYSTEM,
  target,
} from './support/build.js';
import { expectClose, optimalPlan, timesOf } from './support/expect.js';

const { exp, log } = Math;
/** The paper's three components. At rate δ in all, component i has δ / (decay · 11/6). */
const THREE = [exponential(5, 1), exponential(5, 2), exponential(5, 3)];
const HARMONIC = 11 / 6;
const timesAtRate = (rate) => [1, 2, 3].map((decay) => log((5 * decay * HARMONIC) / rate) / decay);

describe('one target', () => {
  test('evens out decay · rate', () => {
    const plan = optimalPlan(modelOf('testTime', THREE, [], [target(SYSTEM, 6)]));
    expectClose(timesOf(plan), timesAtRate(6), 1e-14);
    expectClose(plan.limits[0].price, HARMONIC / 6);
    expectClose(plan.baseline.value, HARMONIC * log(2.5));
  });

  test('gives no time to the component that is dearest to improve', () => {
    const plan = optimalPlan(
      modelOf(
        'testTime',
        [1, 5, 9].map((rate) => exponential(rate, 1)),
        [],
        [target(SYSTEM, 7)],
      ),
    );
    expect(plan.sources[0]).toMatchObject({ testTime: 0, idle: 'outbid' });
    expectClose(timesOf(plan), [0, log(5 / 3), log(3)]);
  });

  test('splits evenly between equal Pareto curves', () => {
    const plan = optimalPlan(
      modelOf('testTime', [pareto(8, 2, 3), pareto(8, 2, 3)], [], [target(SYSTEM, 2)]),
    );
    expectClose(timesOf(plan), [2, 2]);
  });

  test('counts coverage, constant rates and only the interactions that an application contains', () => {
    const sources = [
      { growth: exponential(8, 1), coverage: 0.5 },
      1,
      3,
      { between: [0, 1], growth: 0.5 },
      { between: [0, 2], growth: 9 },
    ];
    const plan = optimalPlan(modelOf('testTime', sources, [[0, 1]], [target(application(0), 2.5)]));
    expectClose(timesOf(plan), [log(4), 0, 0, 0, 0]);
    expect(plan.sources[1].idle).toBe('constant');
  });

  test('0.1 + 0.2 meets 0.3 with no testing', () => {
    const plan = optimalPlan(
      modelOf('testTime', [exponential(0.1, 1), exponential(0.2, 1)], [], [target(SYSTEM, 0.3)]),
    );
    expect(plan.objective).toEqual({ value: 0, bound: 0 });
  });
});

describe('one budget', () => {
  const rateAt = (time) => 6 * exp((timesAtRate(6).reduce((a, b) => a + b) - time) / HARMONIC);

  test.each([1, 40, 900])('of %d buys the closed form, however small the rate', (time) => {
    const plan = optimalPlan(modelOf('failureRate', THREE, [], [budget(SYSTEM, time)]));
    expectClose(plan.objective.value, rateAt(time));
    expectClose(timesOf(plan), timesAtRate(rateAt(time)));
    expectClose(plan.limits[0].price, rateAt(time) / HARMONIC);
    expectClose(plan.baseline.testTimes, [time / 3, time / 3, time / 3]);
  });

  test('too large to spend leaves a rate of 0', () => {
    expect(optimalPlan(modelOf('failureRate', THREE, [], [budget(SYSTEM, 1e8)])).objective).toEqual({
      value: 0,
      bound: 0,
    });
  });

  test('of zero is priced at the steepest curve', () => {
    const plan = optimalPlan(modelOf('failureRate', THREE, [], [budget(SYSTEM, 0)]));
    expect(plan.limits).toEqual([{ value: 0, binding: true, price: 15 }]);
    expect(plan.sources.map(({ idle }) => idle)).toEqual(['capped', 'capped', 'capped']);
  });

  test('weighs components by the frequency of their applications', () => {
    const applications = [
      { uses: [0], frequency: 3 },
      { uses: [1], frequency: 1 },
    ];
    const plan = optimalPlan(modelOf('failureRate', [THREE[0], THREE[0]], applications, [budget(SYSTEM, 4)]));
    expectClose(timesOf(plan), [2 + log(3) / 2, 2 - log(3) / 2]);
  });
});

test('a budget is spent well though its rate is lost in the rounding of the total', () => {
  const limits = [budget(application(0), 1), budget(application(1), 200)];
  const plan = optimalPlan(
    modelOf(
      'failureRate',
      [THREE[0], THREE[0], THREE[0], THREE[0]],
      [
        [0, 1],
        [2, 3],
      ],
      limits,
    ),
  );
  expectClose(timesOf(plan), [0.5, 0.5, 100, 100]);
});

describe("a component's own limits", () => {
  const twins = (limit) =>
    optimalPlan(modelOf('testTime', [exponential(4, 1), exponential(4, 1)], [], [target(SYSTEM, 3), limit]));

  test('a cap moves time to the other', () => {
    const plan = twins(budget(source(0), log(2)));
    expectClose(timesOf(plan), [log(2), log(4)]);
    expectClose(
      plan.limits.map(({ price }) => price),
      [1, 1],
    );
    expectClose(plan.baseline.testTimes, [log(2), log(4)]);
  });

  test.each([
    ['a minimum', budget(source(0), log(4), '>='), 0.5],
    ['a fixed time', budget(source(0), log(4), '='), 0.5],
    ['a rate', target(source(0), 1), 0.5],
  ])('%s spares the other', (_, limit, price) => {
    const plan = twins(limit);
    expectClose(timesOf(plan), [log(4), log(2)]);
    expectClose(plan.limits[1].price, price);
  });
});

describe('sources outside the objective', () => {
  test('free testing stops once the target is met', () => {
    const plan = optimalPlan(
      modelOf(
        'testTime',
        [{ growth: exponential(8, 1), cost: 0 }, exponential(1, 1)],
        [],
        [target(SYSTEM, 3)],
      ),
    );
    expectClose(timesOf(plan), [log(4), 0]);
  });

  test('a weightless component is tested only as far as its target asks', () => {
    const sources = [THREE[0], { growth: exponential(8, 1), weight: 0 }, 1];
    const plan = optimalPlan(
      modelOf(
        'failureRate',
        sources,
        [[1, 2]],
        [budget(source(0), 1), target(application(0), 3), budget(SYSTEM, 50)],
      ),
    );
    expectClose(timesOf(plan), [1, log(4), 0]);
  });

  test('a fully covered component needs no budget', () => {
    const plan = optimalPlan(
      modelOf('failureRate', [THREE[0], { growth: THREE[1], coverage: 1 }], [], [budget(source(0), 1)]),
    );
    expect(plan.sources[1]).toMatchObject({ testTime: 0, idle: 'irrelevant' });
  });
});

test('a source that no budget covers is unbounded', () => {
  expect(solve(modelOf('failureRate', [...THREE, 2], [[0, 1]], [budget(application(0), 1)]))).toEqual({
    status: 'unbounded',
    sources: [2],
  });
});

test('a target that takes a time beyond floating point is not called infeasible', () => {
  expect(solve(modelOf('testTime', [pareto(10, 1, 0.001)], [], [target(source(0), 1)])).status).toBe(
    'stopped',
  );
});

test('there is no baseline where the average policy breaks a limit', () => {
  expect(
    optimalPlan(modelOf('testTime', THREE, [], [target(SYSTEM, 6), budget(SYSTEM, 1.5)])).baseline,
  ).toBeNull();
});

test('a checkpoint that throws cancels the solve', () => {
  const checkpoint = () => {
    throw new Error('cancelled');
  };
  expect(() => solve(modelOf('testTime', THREE, [], [target(SYSTEM, 6)]), { checkpoint })).toThrow(
    'cancelled',
  );
});
