import { describe, expect, test } from 'vitest';
import { solve } from '@rat/core';
import { application, budget, exponential, modelOf, source, SYSTEM, target } from './support/build.js';
import { conflictsOf, expectClose, seeds } from './support/expect.js';
import { convexGrowth, randomModel, sShapedGrowth } from './support/random-models.js';
import { Random } from './support/random.js';

const { exp, log } = Math;
const CURVE = exponential(4, 1);
const four = [CURVE, CURVE, CURVE, CURVE];
const setsOf = (conflicts) => conflicts.map(({ limits }) => limits.map(({ limit }) => limit));
const attainables = ({ limits }) => limits.map(({ attainable }) => attainable?.value ?? null);

test('a target against a budget: each says what the other allows', () => {
  const [conflict] = conflictsOf(
    modelOf('testTime', [CURVE, CURVE], [], [target(SYSTEM, 1), budget(SYSTEM, 2)]),
  );
  expectClose(attainables(conflict), [8 / Math.E, 2 * log(8)]);
  expect(conflict.limits.every(({ attainable }) => attainable.reached)).toBe(true);
  expectClose(conflict.commonFactor.value, 8 / Math.E);
});

test('applications that collide only together share one factor', () => {
  const limits = [target(application(0), 2), target(application(1), 2), budget(SYSTEM, 4)];
  const conflicts = conflictsOf(
    modelOf(
      'testTime',
      four,
      [
        [0, 1],
        [2, 3],
      ],
      limits,
    ),
  );
  expect(setsOf(conflicts)).toEqual([[0, 1, 2]]);
  const alone = 8 * exp(-(4 - 2 * log(4)) / 2);
  expectClose(attainables(conflicts[0]), [alone, alone, 4 * log(4)]);
  expectClose(conflicts[0].commonFactor.value, 4 / Math.E);
});

test('independent conflicts show at once', () => {
  const limits = [0, 1].flatMap((index) => [target(application(index), 1), budget(application(index), 1)]);
  expect(
    setsOf(
      conflictsOf(
        modelOf(
          'testTime',
          four,
          [
            [0, 1],
            [2, 3],
          ],
          limits,
        ),
      ),
    ),
  ).toEqual([
    [0, 1],
    [2, 3],
  ]);
});

test('a budget also learns what would clear the targets outside its set', () => {
  const limits = [target(application(0), 1), target(application(1), 7), budget(SYSTEM, 1)];
  const [conflict] = conflictsOf(
    modelOf(
      'testTime',
      four,
      [
        [0, 1],
        [2, 3],
      ],
      limits,
    ),
  );
  expect(setsOf([conflict])).toEqual([[0, 2]]);
  expectClose(conflict.limits[1].sufficient.value, 2 * log(8) + 2 * log(8 / 7));
});

describe('floors', () => {
  test.each([1, 2])('a target of %d at or under a floor of 2 only approaches it', (bound) => {
    const sources = [CURVE, 0.5, { between: [0, 1], growth: 1.5 }];
    const [conflict] = conflictsOf(modelOf('testTime', sources, [[0, 1]], [target(application(0), bound)]));
    expect(conflict.limits).toEqual([{ limit: 0, attainable: { value: 2, reached: false } }]);
    expect(conflict.floorSources).toEqual([1, 2]);
  });

  test('a target of zero has no factor', () => {
    const [conflict] = conflictsOf(modelOf('testTime', [CURVE], [], [target(source(0), 0)]));
    expect(conflict).toMatchObject({
      limits: [{ attainable: { value: 0, reached: false } }],
      commonFactor: null,
    });
  });

  test('constant rates alone reach their sum', () => {
    const [conflict] = conflictsOf(modelOf('testTime', [1, 2], [], [target(SYSTEM, 2)]));
    expect(conflict.limits[0].attainable).toEqual({ value: 3, reached: true });
  });

  test('a cap makes a floor', () => {
    const [conflict] = conflictsOf(
      modelOf('testTime', [CURVE, CURVE], [], [target(SYSTEM, 1), budget(source(0), log(2))]),
    );
    expectClose(attainables(conflict), [2, log(4)]);
    expect(conflict.limits.map(({ attainable }) => attainable.reached)).toEqual([false, false]);
  });
});

describe('minimums', () => {
  test('against a cap', () => {
    const [conflict] = conflictsOf(
      modelOf('testTime', [CURVE], [], [budget(source(0), 3, '>='), budget(source(0), 2)]),
    );
    expectClose(attainables(conflict), [2, 3]);
  });

  test('against a budget', () => {
    const limits = [budget(source(0), 3, '>='), budget(source(1), 2, '='), budget(SYSTEM, 4)];
    expectClose(attainables(conflictsOf(modelOf('failureRate', four, [], limits))[0]), [2, 1, 5]);
  });

  test('that starve another component', () => {
    const limits = [budget(source(0), 3, '>='), target(source(1), 1), budget(SYSTEM, 4)];
    expectClose(attainables(conflictsOf(modelOf('testTime', four, [], limits))[0]), [
      4 - log(4),
      4 / Math.E,
      3 + log(4),
    ]);
  });
});

describe.each([
  ['convex', 300, { growth: convexGrowth }],
  ['S-shaped', 60, { growth: sShapedGrowth, components: 4, applications: 3 }],
])('on random %s models', (_, count, recipe) => {
  const infeasible = seeds(count).flatMap((seed) => {
    const random = new Random(seed);
    const { model } = randomModel(random, { ...recipe, mixed: true });
    const squeezed = model.limits.map((limit) => ({
      ...limit,
      bound: limit.bound * random.between(0.4, 1) ** (limit.relation === '>=' ? -1 : 1),
    }));
    const outcome = solve({ ...model, limits: squeezed });
    return outcome.status === 'infeasible'
      ? { model: { ...model, limits: squeezed }, conflicts: outcome.conflicts }
      : [];
  });
  const statusOf = (model, limits) => solve({ ...model, goal: 'testTime', limits }).status;
  const eachConflict = (check) => {
    expect(infeasible.length).toBeGreaterThan(count / 3);
    for (const { model, conflicts } of infeasible) {
      for (const conflict of conflicts)
        check(
          model,
          conflict,
          conflict.limits.map(({ limit }) => model.limits[limit]),
        );
    }
  };

  test('sets are infeasible and irreducible', () => {
    eachConflict((model, _, set) => {
      expect(statusOf(model, set)).toBe('infeasible');
      for (const dropped of set.keys()) expect(statusOf(model, set.toSpliced(dropped, 1))).toBe('optimal');
    });
  });

  test('sets are disjoint, and the rest is feasible', () => {
    for (const { model, conflicts } of infeasible) {
      const colliding = setsOf(conflicts).flat();
      expect(new Set(colliding).size).toBe(colliding.length);
      expect(
        statusOf(
          model,
          model.limits.filter((_, index) => !colliding.includes(index)),
        ),
      ).toBe('optimal');
    }
  });

  test('each attainable bound is where the set turns feasible', () => {
    eachConflict((model, conflict, set) => {
      conflict.limits.forEach(({ attainable }, position) => {
        const limit = set[position];
        if (!attainable)
          return expect(statusOf(model, set.with(position, { ...limit, bound: limit.bound * 1.5 }))).toBe(
            'infeasible',
          );
        const step = 1e-5 * Math.sign(attainable.value - limit.bound) * attainable.value;
        const moved = (by) => statusOf(model, set.with(position, { ...limit, bound: attainable.value + by }));
        expect([moved(-step), moved(step)]).toEqual(['infeasible', 'optimal']);
      });
    });
  });

  test('so is the common factor', () => {
    eachConflict((model, { commonFactor }, set) => {
      const scaled = (factor) =>
        set.map((limit) =>
          limit.quantity === 'failureRate' ? { ...limit, bound: limit.bound * factor } : limit,
        );
      const factors = commonFactor
        ? [commonFactor.value * (1 - 1e-5), commonFactor.value * (1 + 1e-5)]
        : [1, 1e6];
      expect(factors.map((factor) => statusOf(model, scaled(factor)))).toEqual([
        'infeasible',
        commonFactor ? 'optimal' : 'infeasible',
      ]);
    });
  });
});
