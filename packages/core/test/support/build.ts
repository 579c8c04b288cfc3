import type { Application, Goal, Growth, Limit, Model, Scope, Source } from '@rat/core';

/** Shorthand for writing models as data. */

export const exponential = (rate: number, decay: number): Growth => ({
  family: 'exponential',
  parameters: { rate, decay },
  elapsed: 0,
});

export const pareto = (rate: number, scale: number, shape: number): Growth => ({
  family: 'pareto',
  parameters: { rate, scale, shape },
  elapsed: 0,
});

export const SYSTEM: Scope = { kind: 'system' };
export const application = (index: number): Scope => ({ kind: 'application', index });
export const source = (index: number): Scope => ({ kind: 'source', index });

export const target = (scope: Scope, bound: number): Limit => ({
  line: 1,
  scope,
  quantity: 'failureRate',
  relation: '<=',
  bound,
});

export const budget = (scope: Scope, bound: number, relation: Limit['relation'] = '<='): Limit => ({
  line: 1,
  scope,
  quantity: 'testTime',
  relation,
  bound,
});

export type SourceSketch = Growth | number | (Partial<Source> & Pick<Source, 'growth'>);
export type ApplicationSketch = readonly number[] | Pick<Application, 'uses' | 'frequency'>;

export function modelOf(
  goal: Goal,
  sources: readonly SourceSketch[],
  applications: readonly ApplicationSketch[],
  limits: readonly Limit[],
): Model {
  return {
    unit: null,
    goal,
    sources: sources.map((sketch, index) => {
      const given = typeof sketch === 'object' && 'growth' in sketch ? sketch : { growth: sketch };
      return { name: `C${index + 1}`, line: 1, coverage: 0, cost: 1, weight: 1, ...given };
    }),
    applications: applications.map((sketch, index) => ({
      name: `A${index + 1}`,
      line: 1,
      ...('uses' in sketch ? sketch : { uses: sketch }),
    })),
    limits,
  };
}
