import { sourcesByApplication, systemWeights } from './membership.js';
import type { Limit, Model } from './model.js';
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
}

export function compile(model: Model): Compiled {
  const { sources, goal } = model;
  const members = sourcesByApplication(model);
  const everySource = sources.map((_, index) => index);
  const zeros = new Float64Array(sources.length);
  const ones = new Float64Array(sources.length).fill(1);
  const uncovered = ones.map((_, i) => 1 - sources[i].coverage);
  const systemShares = systemWeights(model, members);
  const downtimeShares = uncovered.map((share, i) => share * (sources[i].recovery ?? 0));

  function constraintOf({ scope, quantity, relation, bound, form }: Limit): Constraint {
    const over = (members: readonly number[], rateShares: Float64Array): Constraint => ({
      quantity: quantity === 'finish' ? 'testTime' : quantity,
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

  return {
    model,
    members,
    uncovered,
    systemShares,
    curves: rateCurvesOf(sources.map(({ growth }) => growth)),
    cost: goal === 'testTime' ? ones.map((_, i) => sources[i].cost) : zeros,
    weight: goal === 'failureRate' ? systemShares : zeros,
    constraints: model.limits.map(constraintOf),
  };
}
