import { deadlineOf, MAX_SCHEDULE_DAYS } from './calendar.js';
import { sourcesByApplication, systemWeights } from './membership.js';
import { easedTargets, type Limit, type Model } from './model.js';
import { CalendarCapacity } from './schedule/capacity.js';
import { Workforce } from './schedule/workforce.js';
import { rateCurvesOf } from './solver/curves/from-growth.js';
import type { Constraint, AllocationProblem } from './solver/problem.js';

/** A model as the solver's problem. Its curves follow the model's sources, and its constraints the model's limits. */
export interface Compiled extends AllocationProblem {
  readonly model: Model;
  /** Each application's sources. */
  readonly members: readonly (readonly number[])[];
  /** What each source's rate counts for in an application, and at the top level. */
  readonly uncovered: Float64Array;
  readonly systemShares: Float64Array;
  /** The calendar, up to the deadline. The deadline's own constraint has no members, and only keeps its place. */
  readonly capacity?: CalendarCapacity;
}

export function compile(model: Model): Compiled {
  const { sources, goal, calendar } = model;
  const members = sourcesByApplication(model);
  const everySource = sources.map((_, index) => index);
  const zeros = new Float64Array(sources.length);
  const ones = new Float64Array(sources.length).fill(1);
  const uncovered = ones.map((_, i) => 1 - sources[i].coverage);
  const systemShares = systemWeights(model, members);
  const downtimeShares = uncovered.map((share, i) => share * (sources[i].recovery ?? 0));

  function constraintOf({ scope, quantity, relation, bound, form }: Limit): Constraint {
    if (quantity === 'finish') return { quantity: 'testTime', relation, bound, members: [], shares: ones };
    const over = (members: readonly number[], rateShares: Float64Array): Constraint => ({
      quantity,
      relation,
      bound,
      members,
      shares: quantity === 'testTime' ? ones : form?.kind === 'availability' ? downtimeShares : rateShares,
    });
    switch (scope.kind) {
      case 'system':
        return over(everySource, systemShares);
      case 'application':
        return over(members[scope.index], uncovered);
      case 'source':
        return over([scope.index], ones);
    }
  }

  const days = Math.min(deadlineOf(model)?.bound ?? Infinity, MAX_SCHEDULE_DAYS);
  return {
    model,
    members,
    uncovered,
    systemShares,
    curves: rateCurvesOf(sources.map(({ growth }) => growth)),
    cost: goal === 'failureRate' ? zeros : ones.map((_, i) => sources[i].cost),
    weight: goal === 'failureRate' ? systemShares : zeros,
    constraints: model.limits.map(constraintOf),
    capacity: calendar && new CalendarCapacity(new Workforce(model, calendar), days),
  };
}

export function withEasedTargets(problem: Compiled, factor: number): Compiled {
  const model = { ...problem.model, limits: easedTargets(problem.model.limits, factor) };
  return { ...problem, model, constraints: easedTargets(problem.constraints, factor) };
}
