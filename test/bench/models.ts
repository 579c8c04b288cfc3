import { shippedRate, type Limit, type Model, type Quantity } from '@rat/core';
import { application, budget, modelOf, target } from '../../packages/core/test/support/build.js';
import { convexGrowth, sShapedGrowth, timeToCut } from '../../packages/core/test/support/random-models.js';
import { Random } from '../../packages/core/test/support/random.js';

export interface Shape {
  readonly components: number;
  readonly applications: number;
  readonly perApplication: number;
  readonly limits: 'targets' | 'budgets' | 'both';
  readonly sShaped?: boolean;
}

const PRODUCT = { components: 1000, applications: 100, perApplication: 50 };

export const SHAPES = {
  team: { components: 50, applications: 10, perApplication: 15, limits: 'targets' },
  'product, targets': { ...PRODUCT, limits: 'targets' },
  'product, budgets': { ...PRODUCT, limits: 'budgets' },
  'product, both': { ...PRODUCT, limits: 'both' },
  tall: { components: 200, applications: 2000, perApplication: 12, limits: 'targets' },
  company: { components: 10_000, applications: 500, perApplication: 100, limits: 'targets' },
  'ten times company': { components: 100_000, applications: 5000, perApplication: 100, limits: 'targets' },
} as const satisfies Record<string, Shape>;

/**
 * A seeded model: exponential and Pareto curves with parameters over two decades, random members, and a first
 * component that every application uses.
 */
export function benchmarkModel(shape: Shape, seed = 1): Model {
  const random = new Random(seed);
  const growths = Array.from({ length: shape.components }, () =>
    shape.sShaped ? sShapedGrowth(random) : convexGrowth(random),
  );
  const uses = Array.from({ length: shape.applications }, () => [
    0,
    ...random.distinct(shape.perApplication - 1, shape.components - 1).map((other) => other + 1),
  ]);
  const goal: Quantity = shape.limits === 'budgets' ? 'failureRate' : 'testTime';
  if (goal === 'failureRate') {
    // A component in no application would have no budget.
    const used = new Set(uses.flat());
    for (const index of growths.keys()) if (!used.has(index)) random.pick(uses).push(index);
  }

  const initial = growths.map((growth) => shippedRate(growth)(0));
  const total = (members: readonly number[], amounts: readonly number[]): number =>
    members.reduce((sum, i) => sum + amounts[i], 0);
  const limitsOf = (limit: (members: readonly number[], index: number) => Limit): Limit[] => uses.map(limit);
  const targets = (): Limit[] =>
    limitsOf((members, index) =>
      target(application(index), total(members, initial) * random.between(0.1, 0.5)),
    );
  const budgets = (times: readonly number[], low: number, high: number): Limit[] =>
    limitsOf((members, index) =>
      budget(application(index), total(members, times) * random.between(low, high)),
    );

  if (shape.limits === 'targets') return modelOf(goal, growths, uses, targets());
  if (shape.limits === 'budgets') {
    return modelOf(
      goal,
      growths,
      uses,
      budgets(
        growths.map((growth) => timeToCut(growth, 3)),
        0.3,
        1,
      ),
    );
  }
  // Both stand close to one sensible plan, so that the model is feasible and limits of both kinds bind.
  const times = growths.map((growth, i) => {
    const gain = (initial[i] - shippedRate(growth)(1e-4)) / 1e-4;
    return gain > 5 ? timeToCut(growth, (gain / 5) ** random.between(0.5, 1)) : 0;
  });
  const rates = growths.map((growth, i) => shippedRate(growth)(times[i]));
  const near = limitsOf((members, index) =>
    target(application(index), total(members, rates) * random.between(1, 1.03)),
  );
  return modelOf(goal, growths, uses, [...near, ...budgets(times, 1, 1.03)]);
}

/** A model from `benchmarkModel` as `.rat` text. */
export function modelText({ goal, sources, applications, limits }: Model): string {
  const components = sources.map(({ name, growth }) => {
    if (typeof growth === 'number') return `component ${name} { failureRate = ${growth} }`;
    const given = Object.entries({
      ...growth.parameters,
      ...(growth.elapsed > 0 && { elapsed: growth.elapsed }),
    });
    const list = given.map(([argument, value]) => `${argument}: ${value.toPrecision(6)}`).join(', ');
    return `component ${name} { growth ${growth.family}(${list}) }`;
  });
  const bodies = applications.map(({ uses }) => [`  uses ${uses.map((i) => sources[i].name).join(', ')}`]);
  for (const { scope, quantity, bound } of limits) {
    if (scope.kind === 'application') bodies[scope.index].push(`  ${quantity} <= ${bound.toPrecision(6)}`);
  }
  const blocks = applications.map(({ name }, index) =>
    [`application ${name} {`, ...bodies[index], '}'].join('\n'),
  );
  return [...components, ...blocks, `minimize ${goal}`, ''].join('\n');
}
