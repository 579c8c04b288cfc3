import { shippedRate, type Growth, type Limit, type Model, type Quantity, type Scope } from '@rat/core';
import {
  application,
  budget,
  exponential,
  modelOf,
  pareto,
  source,
  SYSTEM,
  target,
  type SourceSketch,
} from './build.js';
import { evaluator } from './evaluate.js';
import type { Random } from './random.js';

/** A model that is feasible and bounded by construction, and times that show it. */
export interface Witnessed {
  readonly model: Model;
  readonly witness: readonly number[];
}

export interface Recipe {
  readonly goal?: Quantity;
  readonly components?: number;
  readonly applications?: number;
  readonly growth?: (random: Random) => Growth;
  /** Whether limits of the goal's own kind, and on single sources, may appear. */
  readonly mixed?: boolean;
}

/** Exponential or Pareto, with rates and time scales spread over so many decades. */
export function convexGrowth(random: Random, decades = 2): Growth {
  const spread = (): number => 10 ** random.between(-decades / 2, decades / 2);
  return random.chance(0.5)
    ? exponential(10 * spread(), spread())
    : pareto(10 * spread(), spread(), random.logBetween(0.5, 5));
}

/** A curve that rises before it falls, with testing so far ended before or shortly after its peak. */
export function sShapedGrowth(random: Random): Growth {
  const faults = random.logBetween(20, 500);
  const scale = random.logBetween(1, 10);
  const elapsed = random.chance(0.3) ? 0 : scale * random.between(0, 1);
  const shape = random.between(1.5, 4);
  return random.pick<Growth>([
    { family: 'weibull', parameters: { faults, scale, shape }, elapsed },
    { family: 'gamma', parameters: { faults, decay: shape / scale, shape }, elapsed },
    { family: 'delayedS', parameters: { faults, decay: 1.5 / scale }, elapsed },
    { family: 'inflectionS', parameters: { faults, decay: 2 / scale, inflection: 2 ** shape }, elapsed },
    { family: 'logLogistic', parameters: { faults, scale, shape }, elapsed },
    { family: 'logNormal', parameters: { faults, scale, sigma: 1.5 / shape }, elapsed },
  ]);
}

export function randomModel(random: Random, recipe: Recipe = {}): Witnessed {
  const {
    goal = random.pick<Quantity>(['testTime', 'failureRate']),
    growth = convexGrowth,
    mixed = random.chance(0.5),
  } = recipe;
  const {
    components = random.integer(2, random.pick([4, 12, 40])),
    applications = random.integer(1, random.pick([3, 12])),
  } = recipe;
  const sources: SourceSketch[] = Array.from({ length: components }, () => ({
    growth: growth(random),
    coverage: random.chance(0.2) ? random.between(0, 0.99) : 0,
    cost: random.chance(0.3) ? random.logBetween(0.1, 10) : 1,
    weight: random.chance(0.3) ? random.logBetween(0.1, 10) : 1,
  }));
  if (recipe.components === undefined && random.chance(0.3)) {
    const between = [random.integer(0, components - 1), random.integer(0, components - 1)] as const;
    const curve = growth(random);
    sources.push({ between, growth: random.chance(0.5) ? curve : shippedRate(curve)(0) / 100 });
  }
  const profiled = random.chance(0.3);
  const uses = Array.from({ length: applications }, () => ({
    uses: random.distinct(random.integer(1, components), components),
    frequency: profiled ? random.logBetween(0.01, 1) : undefined,
  }));
  return withLimits(random, modelOf(goal, sources, uses, []), mixed);
}

/** Gives a model limits that stand at, or somewhat beyond, the values of some random times. */
export function withLimits(random: Random, bare: Model, mixed: boolean): Witnessed {
  const witness = bare.sources.map(({ growth }) =>
    random.chance(0.15) ? 0 : timeToCut(growth, random.logBetween(1.2, 30)),
  );
  const [driving, other] = bare.goal === 'testTime' ? [target, budget] : [budget, target];
  const scopes: Scope[] = [SYSTEM, ...bare.applications.map((_, index) => application(index))];
  const limits: Limit[] = [
    ...scopes
      .filter((scope) => scope !== SYSTEM || bare.goal === 'failureRate' || random.chance(0.2))
      .map((scope) => driving(scope, 0)),
    ...scopes.filter(() => mixed && random.chance(0.5)).map((scope) => other(scope, 0)),
    ...bare.sources.flatMap(({ growth }, index) => {
      if (!mixed || typeof growth === 'number' || !random.chance(0.15)) return [];
      return random.chance(0.25)
        ? target(source(index), 0)
        : budget(source(index), 0, random.pick(['<=', '>=', '='] as const));
    }),
  ];
  const { values } = evaluator({ ...bare, limits })(witness);
  const loosened = limits.map((limit, index) => {
    const room = { '<=': 1, '>=': -1, '=': 0 }[limit.relation] * random.logBetween(1e-3, 0.5);
    return { ...limit, bound: values[index] * (1 + room) };
  });
  return { model: { ...bare, limits: loosened }, witness };
}

/** Roughly the time that divides a rate by `factor`. */
export function timeToCut(growth: Growth | number, factor: number): number {
  if (typeof growth === 'number') return 0;
  const rateAt = shippedRate(growth);
  let time = 1e-12;
  while (rateAt(time) > rateAt(0) / factor) time *= 4;
  for (let step = 0; step < 14 && rateAt(time / 1.1) <= rateAt(0) / factor; step++) time /= 1.1;
  return time;
}
