import {
  curveOf,
  ownerOf,
  sourcesByApplication,
  systemWeights,
  type Expression,
  type Growth,
  type Limit,
  type Model,
  type Plan,
} from '@rat/core';
import { identifiers } from './identifiers.js';

/** A model as a general solver sees it: one variable per testable source, one constraint per limit. */
export interface Program {
  readonly variables: readonly Variable[];
  readonly objective: Sum;
  readonly constraints: readonly Constraint[];
}

/** A source's further testing time D. Its rate is `curve` at t = elapsed + D, or at `peak` if that is later. */
export interface Variable {
  readonly id: string;
  /** The source's name in the model. */
  readonly name: string;
  readonly curve: Expression;
  readonly elapsed: number;
  /** Present only where the curve has yet to reach it. */
  readonly peak?: number;
  readonly start: number;
}

/** constant + Σ coefficient · (each variable's time, or each one's rate) */
export interface Sum {
  readonly of: Limit['quantity'];
  readonly terms: readonly { readonly variable: number; readonly coefficient: number }[];
  readonly constant: number;
}

export interface Constraint extends Sum {
  readonly id: string;
  readonly limit: Limit;
}

type Weighted = readonly (readonly [source: number, coefficient: number])[];

export function programOf(model: Model, plan: Plan | undefined): Program {
  const testable = model.sources.flatMap(({ name, growth }, source) =>
    typeof growth === 'number' ? [] : [{ name, growth, source }],
  );
  const variableOf = new Map(testable.map(({ source }, variable) => [source, variable]));
  const weightedIn = scopeWeights(model);

  function sum(of: Sum['of'], weighted: Weighted): Sum {
    const terms = [];
    let constant = 0;
    for (const [source, coefficient] of weighted) {
      const { growth } = model.sources[source];
      const variable = variableOf.get(source);
      if (variable !== undefined && coefficient !== 0) terms.push({ variable, coefficient });
      if (typeof growth === 'number' && of === 'failureRate') constant += coefficient * growth;
    }
    return { of, terms: terms.sort((a, b) => a.variable - b.variable), constant };
  }

  const [variableId, constraintId] = [identifiers(), identifiers()];
  return {
    variables: testable.map(({ name, growth, source }) => ({
      id: variableId(name),
      name,
      ...shapeOf(growth),
      start: plan?.sources[source].testTime ?? 0,
    })),
    objective: sum(
      model.goal,
      model.goal === 'testTime'
        ? model.sources.map(({ cost }, source) => [source, cost])
        : weightedIn({ scope: { kind: 'system' }, quantity: 'failureRate' }),
    ),
    constraints: model.limits.map((limit) => ({
      id: `limit_${constraintId(ownerOf(model, limit) ?? 'system')}`,
      limit,
      ...sum(limit.quantity, weightedIn(limit)),
    })),
  };
}

function shapeOf(growth: Growth): Pick<Variable, 'curve' | 'elapsed' | 'peak'> {
  const curve = curveOf(growth);
  const { elapsed } = growth;
  return { curve: curve.expression(), elapsed, peak: curve.peak > elapsed ? curve.peak : undefined };
}

function scopeWeights(model: Model): (limit: Pick<Limit, 'scope' | 'quantity'>) => Weighted {
  const members = sourcesByApplication(model);
  const weights = systemWeights(model, members);
  return ({ scope, quantity }) => {
    const isTime = quantity === 'testTime';
    switch (scope.kind) {
      case 'source':
        return [[scope.index, 1]];
      case 'application':
        return members[scope.index].map((source) => [
          source,
          isTime ? 1 : 1 - model.sources[source].coverage,
        ]);
      case 'system':
        return model.sources.map((_, source) => [source, isTime ? 1 : weights[source]]);
    }
  };
}

/** What a solver given this program will not know, or cannot promise. */
export function programWarnings(model: Model, { variables }: Program): string[] {
  const warnings = [];
  if (model.confidence !== undefined && model.sources.some(({ fit }) => fit)) {
    warnings.push(
      'This format cannot express the confidence: it holds the plain problem on the best-fitting curves, whose optimum need not be the plan.',
    );
  }
  if (variables.some(({ peak }) => peak !== undefined) || model.sources.some(startsConcave)) {
    warnings.push(
      'S-shaped curves make this problem non-convex: a local solver such as MINOS or Ipopt may stop at a worse plan, or wrongly call it infeasible.',
    );
  }
  return warnings;
}

/** λ″/λ = (ln λ)″ + (ln λ)′², and a curve that is convex where it starts to fall stays so. */
function startsConcave({ growth }: Model['sources'][number]): boolean {
  if (typeof growth === 'number') return false;
  const curve = curveOf(growth);
  return curve.logCurvature(growth.elapsed) + curve.logSlope(growth.elapsed) ** 2 < 0;
}
