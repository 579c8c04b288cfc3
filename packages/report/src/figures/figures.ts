import {
  ownerOf,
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
} from '@rat/core';
import { sum } from './lists.js';

/** A model and its plan side by side, so that each thing on the page is one object. */
export interface Figures {
  readonly model: Model;
  readonly plan: Plan;
  readonly sources: readonly SourceFigures[];
  readonly applications: readonly ApplicationFigures[];
  readonly limits: readonly LimitFigures[];
  readonly system: Limited;
}

/** Anything that has a time and a rate, with the tightest upper limit on each. */
export interface Limited {
  readonly testTime: number;
  readonly initialRate: number;
  readonly failureRate: number;
  readonly rateLimit?: LimitFigures;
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

export function figuresOf(model: Model, plan: Plan): Figures {
  const members = sourcesByApplication(model);
  const weights = systemWeights(model, members);
  const limits = model.limits.map((limit, index) => ({
    ...limit,
    ...plan.limits[index],
    name: ownerOf(model, limit) ?? 'Whole system',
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
    };
  });
  const system = {
    testTime: plan.testTime,
    failureRate: plan.failureRate,
    initialRate: sum(sources, ({ index, initialRate }) => weights[index] * initialRate),
    ...limitsOn({ kind: 'system' }),
  };
  return { model, plan, sources, applications, limits, system };
}

function tightestLimits(
  limits: readonly LimitFigures[],
): (scope: Scope) => Pick<Limited, 'rateLimit' | 'budget'> {
  const keyOf = (scope: Scope): string => (scope.kind === 'system' ? '' : scope.kind + scope.index);
  const tightest = {
    failureRate: new Map<string, LimitFigures>(),
    testTime: new Map<string, LimitFigures>(),
  };
  for (const limit of limits.toSorted((a, b) => b.bound - a.bound)) {
    if (limit.relation !== '>=') tightest[limit.quantity].set(keyOf(limit.scope), limit);
  }
  return (scope) => ({
    rateLimit: tightest.failureRate.get(keyOf(scope)),
    budget: tightest.testTime.get(keyOf(scope)),
  });
}
