import {
  compile,
  curveOf,
  isUncertain,
  ownerOf,
  type Expression,
  type Growth,
  type Limit,
  type Model,
  type Plan,
  type Quantity,
} from '@rat/core';
import { identifiers } from './names.js';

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
  readonly of: Quantity;
  readonly terms: readonly { readonly variable: number; readonly coefficient: number }[];
  readonly constant: number;
}

export interface Constraint extends Sum {
  readonly id: string;
  readonly limit: Limit;
}

export function programOf(model: Model, plan: Plan | undefined): Program {
  const testable = model.sources.flatMap(({ name, growth }, source) =>
    typeof growth === 'number' ? [] : [{ name, growth, source }],
  );
  const variableOf = new Map(testable.map(({ source }, variable) => [source, variable]));
  const { cost, weight, constraints } = compile(model);

  function sum(of: Quantity, sources: Iterable<number>, coefficients: Float64Array): Sum {
    const terms = [];
    let constant = 0;
    for (const source of sources) {
      const coefficient = coefficients[source];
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
    objective:
      model.goal === 'failureRate'
        ? sum('failureRate', model.sources.keys(), weight)
        : sum('testTime', model.sources.keys(), cost),
    constraints: model.limits.flatMap((limit, index) => {
      if (limit.quantity === 'finish') return [];
      const { members, shares } = constraints[index];
      const id = `limit_${constraintId(ownerOf(model, limit) ?? 'system')}`;
      return { id, limit, ...sum(limit.quantity, members, shares) };
    }),
  };
}

function shapeOf(growth: Growth): Pick<Variable, 'curve' | 'elapsed' | 'peak'> {
  const curve = curveOf(growth);
  const { elapsed } = growth;
  return { curve: curve.expression(), elapsed, peak: curve.peak > elapsed ? curve.peak : undefined };
}

/** What a solver given this program will not know, or cannot promise. */
export function programWarnings(model: Model, { variables }: Program): string[] {
  const warnings = [];
  if (model.confidence !== undefined && isUncertain(model)) {
    warnings.push(
      'This format cannot express the confidence: it holds the plain problem on the central curves, whose optimum need not be the plan.',
    );
  }
  if (model.calendar) {
    warnings.push(
      'This export leaves out the calendar: the deadline, teams, days off, ready dates and testers per component. Its optimum need not fit the schedule.',
    );
  }
  if (model.goal === 'finish') warnings.push('It minimizes the testing time in place of the finish.');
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
