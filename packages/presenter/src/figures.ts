import {
  hasCosts,
  ownerOf,
  planOf,
  sourcesByApplication,
  systemWeights,
  type Application,
  type Limit,
  type LimitPlan,
  type Model,
  type Plan,
  type Scope,
  type Source,
  type SourcePlan,
  type Study,
} from '@rat/core';
import { sum } from './lists.js';

/** A model and its plan side by side, so that each thing to show is one object. Lists run parallel to the model's. */
export interface Figures {
  readonly model: Model;
  readonly plan: Plan;
  readonly sources: readonly SourceFigures[];
  readonly applications: readonly ApplicationFigures[];
  readonly limits: readonly LimitFigures[];
  readonly system: Limited;
  /** Whether costs weight the objective. It takes a pass over the sources, and each price asks. */
  readonly isWeighted: boolean;
}

/** Anything that has a time and a rate, with the tightest limit of each kind. */
export interface Limited {
  readonly testTime: number;
  readonly initialRate: number;
  readonly failureRate: number;
  /** Downtime per uptime, Σ (1 − coverage) · rate · recovery. Absent where none of its sources has a `recovery`. */
  readonly downtime?: number;
  readonly rateLimit?: LimitFigures;
  readonly availabilityLimit?: LimitFigures;
  readonly budget?: LimitFigures;
}

export interface SourceFigures extends Source, SourcePlan, Limited {
  readonly index: number;
  readonly baselineTime?: number;
  /** What it adds to the rate of each application that contains it: its own, less what coverage tolerates. */
  readonly contribution: number;
}

export interface ApplicationFigures extends Application, Limited {
  readonly sources: readonly SourceFigures[];
}

export interface LimitFigures extends Limit, LimitPlan {
  /** The name of its owner. */
  readonly name: string;
}

/** Linear in the model: keep the result for as long as the analysis. */
export function figuresOf(model: Model, plan: Plan): Figures {
  const members = sourcesByApplication(model);
  const weights = systemWeights(model, members);
  const limits = model.limits.map((limit, index) => ({
    ...limit,
    ...plan.limits[index],
    name: ownerOf(model, limit) ?? (limit.quantity === 'finish' ? 'Deadline' : 'Whole system'),
  }));
  const limitsOn = tightestLimits(limits);
  const sources = model.sources.map((source, index) => ({
    index,
    baselineTime: plan.baseline?.testTimes[index],
    contribution: (1 - source.coverage) * plan.sources[index].failureRate,
    ...source,
    ...plan.sources[index],
    ...limitsOn({ kind: 'source', index }),
  }));
  const applications = model.applications.map((application, index) => {
    const contained = members[index].map((source) => sources[source]);
    return {
      ...application,
      ...plan.applications[index],
      ...limitsOn({ kind: 'application', index }),
      sources: contained,
      initialRate: sum(contained, ({ coverage, initialRate }) => (1 - coverage) * initialRate),
      downtime: downtimeOf(contained),
    };
  });
  const system = {
    testTime: plan.testTime,
    failureRate: plan.failureRate,
    initialRate: sum(sources, ({ index, initialRate }) => weights[index] * initialRate),
    downtime: downtimeOf(sources),
    ...limitsOn({ kind: 'system' }),
  };
  return { model, plan, sources, applications, limits, system, isWeighted: hasCosts(model) };
}

/** Undefined where there is no plan. */
export function plannedFigures({ model, outcome }: Study): Figures | undefined {
  const plan = planOf(outcome);
  return model && plan && figuresOf(model, plan);
}

function downtimeOf(sources: readonly SourceFigures[]): number | undefined {
  if (sources.every(({ recovery }) => recovery === undefined)) return undefined;
  return sum(sources, ({ contribution, recovery = 0 }) => contribution * recovery);
}

type TightestLimits = Pick<Limited, 'rateLimit' | 'availabilityLimit' | 'budget'>;

function tightestLimits(limits: readonly LimitFigures[]): (scope: Scope) => TightestLimits | undefined {
  const keyOf = (scope: Scope): string => (scope.kind === 'system' ? '' : scope.kind + scope.index);
  const tightest = new Map<string, TightestLimits>();
  for (const limit of limits.toSorted((a, b) => b.bound - a.bound)) {
    if (limit.relation === '>=' || limit.quantity === 'finish') continue;
    const ofRate = limit.form?.kind === 'availability' ? 'availabilityLimit' : 'rateLimit';
    const key = keyOf(limit.scope);
    tightest.set(key, { ...tightest.get(key), [limit.quantity === 'testTime' ? 'budget' : ofRate]: limit });
  }
  return (scope) => tightest.get(keyOf(scope));
}
