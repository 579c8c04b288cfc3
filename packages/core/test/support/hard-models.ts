import { shippedRate, type Growth, type Limit, type Model, type Outcome, type Source } from '@rat/core';
import { application, budget, exponential, modelOf, source, SYSTEM, target } from './build.js';
import { evaluator } from './evaluate.js';
import { convexGrowth, randomModel, withLimits, type Witnessed } from './random-models.js';
import { Random } from './random.js';

/** A convex model of a kind that breaks general solvers, with what is known of it by construction. */
export interface HardModel {
  readonly model: Model;
  readonly status: Outcome['status'];
  /** Times that hold every limit. */
  readonly witness?: readonly number[];
  /** The same model with a tighter limit, whose optimum cannot be better. */
  readonly tighter?: Model;
}

const feasible = (witnessed: Witnessed): HardModel => ({ ...witnessed, status: 'optimal' });

const KINDS: Record<string, (random: Random) => HardModel> = {
  ordinary: (random) => feasible(randomModel(random)),
  'rates times 1e-9': (random) => feasible(randomModel(random, { growth: scaledGrowth(1e-9) })),
  'rates times 1e9': (random) => feasible(randomModel(random, { growth: scaledGrowth(1e9) })),
  'twelve decades': (random) =>
    feasible(randomModel(random, { growth: (random) => convexGrowth(random, 12) })),
  'cap from 1e3 to 1e8': loosenedCap,
  'duplicate, nested and redundant limits': repeatedLimits,
  'feasible by 1e-6': (random) => nearTheEdge(random, 1e-6),
  'infeasible by 1e-6': (random) => nearTheEdge(random, -1e-6),
  'rates underflow': hugeBudgets,
  'zero budget': zeroBudget,
  'coverage 100%': (random) => withSome(random, { coverage: 1 }),
  'zero weight': (random) => withSome(random, { weight: 0 }),
  'zero cost': (random) => withSome(random, { cost: 0 }),
  'zero frequency': zeroFrequency,
  'targets already met': alreadyMet,
  'one component': (random) => feasible(randomModel(random, { components: 1 })),
  'no budget on a component': unbounded,
};

export const HARD_KINDS = Object.keys(KINDS);

/** Seeds take the kinds in turn. */
export function hardModel(seed: number): HardModel & { readonly kind: string } {
  const kind = HARD_KINDS[seed % HARD_KINDS.length];
  return { kind, ...KINDS[kind](new Random(seed)) };
}

function scaledGrowth(factor: number): (random: Random) => Growth {
  return (random) => {
    const growth = convexGrowth(random);
    return { ...growth, parameters: { ...growth.parameters, rate: growth.parameters.rate * factor } };
  };
}

function loosenedCap(random: Random): HardModel {
  const { model } = randomModel(random, { goal: 'failureRate', mixed: false });
  const scopes = random.chance(0.5) ? [SYSTEM] : model.sources.map((_, index) => source(index));
  const kept = model.limits.filter(({ scope }) => scope !== SYSTEM && random.chance(0.5));
  const capped = (cap: number): Model => ({
    ...model,
    limits: [...kept, ...scopes.map((scope) => budget(scope, cap))],
  });
  return { model: capped(1e8), tighter: capped(1e3), status: 'optimal' };
}

function repeatedLimits(random: Random): HardModel {
  const { model, witness } = randomModel(random);
  const applications = [...model.applications];
  const limits = [...model.limits];
  for (const limit of model.limits) {
    limits.push({
      ...limit,
      bound: limit.bound * (limit.relation === '<=' ? random.pick([1, 1, 1 + 1e-9, 1 + 1e-4, 10]) : 1),
    });
    if (limit.scope.kind !== 'application') continue;
    // The same bound on all but one of the components.
    const outer = model.applications[limit.scope.index];
    limits.push({ ...limit, scope: application(applications.length) });
    applications.push({ ...outer, uses: outer.uses.slice(outer.uses.length > 1 ? 1 : 0) });
  }
  return feasible({ model: { ...model, applications, limits }, witness });
}

/**
 * Picks multipliers first, and sets each target where they leave it. By the optimality conditions the times that go
 * with them are then the least that meet the targets, so their sum is exactly the edge for a shared budget.
 */
function nearTheEdge(random: Random, margin: number): HardModel {
  const count = random.integer(2, 30);
  const curves = Array.from({ length: count }, () => ({
    rate: random.logBetween(1, 100),
    decay: random.logBetween(0.1, 10),
  }));
  const uses = Array.from({ length: random.integer(1, 8) }, () =>
    random.distinct(random.integer(1, count), count),
  );
  const multipliers = uses.map((members, index) => {
    const { rate, decay } = curves[members[0]];
    return index === 0 || random.chance(0.7) ? random.logBetween(2, 30) / (rate * decay) : 0;
  });
  const times = curves.map(({ rate, decay }, i) => {
    const price = uses.reduce(
      (sum, members, index) => sum + (members.includes(i) ? multipliers[index] : 0),
      0,
    );
    return Math.max(0, Math.log(price * rate * decay) / decay);
  });
  const limits = [...uses.map((_, index) => target(application(index), 0)), budget(SYSTEM, 0)];
  const growths = curves.map(({ rate, decay }) => ({
    growth: exponential(rate, decay),
    cost: random.pick([1, 1, 3]),
  }));
  const bare = modelOf(random.pick(['testTime', 'failureRate'] as const), growths, uses, limits);
  const { values } = evaluator(bare)(times);
  const moved = random.pick([0, uses.length]);
  const placed = limits.map((limit, index) => ({
    ...limit,
    bound: values[index] * (index === moved ? 1 + margin : 1),
  }));
  const model = { ...bare, limits: placed };
  return margin > 0 ? { model, status: 'optimal', witness: times } : { model, status: 'infeasible' };
}

function hugeBudgets(random: Random): HardModel {
  const growth = random.pick([
    convexGrowth,
    (random: Random) => exponential(random.logBetween(1, 100), random.logBetween(0.1, 10)),
  ]);
  const { model, witness } = randomModel(random, { goal: 'failureRate', growth });
  const factor = random.logBetween(30, 1e6);
  const isBudget = ({ quantity, relation }: Limit): boolean => quantity === 'testTime' && relation === '<=';
  const limits = model.limits.map((limit) =>
    isBudget(limit) ? { ...limit, bound: limit.bound * factor } : limit,
  );
  return feasible({ model: { ...model, limits }, witness });
}

function zeroBudget(random: Random): HardModel {
  const { model } = randomModel(random, { mixed: false });
  if (model.goal === 'failureRate') {
    const limits = [...model.limits, budget(random.pick([SYSTEM, application(0)]), 0)];
    return { model: { ...model, limits }, status: 'optimal' };
  }
  const untested = evaluator(model)(model.sources.map(() => 0));
  const limits = [...model.limits, budget(SYSTEM, 0)];
  return { model: { ...model, limits }, status: untested.violation > 0 ? 'infeasible' : 'optimal' };
}

function withSome(random: Random, change: Partial<Source>): HardModel {
  const { model } = randomModel(random, { goal: 'cost' in change ? 'testTime' : undefined });
  const share = random.pick([0.2, 0.5, 1]);
  const sources = model.sources.map((source) => (random.chance(share) ? { ...source, ...change } : source));
  return feasible(withLimits(random, { ...model, sources }, random.chance(0.7)));
}

function zeroFrequency(random: Random): HardModel {
  const { model } = randomModel(random, { goal: 'failureRate' });
  const applications = model.applications.map((one, index) => ({
    ...one,
    frequency: index === 0 || random.chance(0.4) ? 1 : 0,
  }));
  return feasible(withLimits(random, { ...model, applications }, true));
}

function alreadyMet(random: Random): HardModel {
  const { model } = randomModel(random, { goal: 'testTime', mixed: false });
  const witness = model.sources.map(() => 0);
  const { values } = evaluator(model)(witness);
  const limits = model.limits.map((limit, index) => ({
    ...limit,
    bound: values[index] * random.pick([1, 1 + 1e-9, 2]),
  }));
  return feasible({ model: { ...model, limits }, witness });
}

function unbounded(random: Random): HardModel {
  const { model } = randomModel(random, {
    goal: 'failureRate',
    components: random.integer(1, 20),
    mixed: false,
  });
  const growth = convexGrowth(random);
  const sources = [...model.sources, { ...model.sources[0], name: 'loose', growth, coverage: 0 }];
  const applications = [
    ...model.applications,
    { ...model.applications[0], name: 'free', uses: [sources.length - 1] },
  ];
  const limits = [
    ...model.limits.filter(({ scope }) => scope !== SYSTEM),
    target(source(sources.length - 1), shippedRate(growth)(1)),
  ];
  return { model: { ...model, sources, applications, limits }, status: 'unbounded' };
}
