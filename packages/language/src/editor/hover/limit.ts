import {
  formatAsLimit,
  formatChance,
  formatQuantity,
  formatSpan,
  priceInWords,
  type Limit,
  type LimitPlan,
  type Model,
} from '@rat/core';
import type * as ast from '../../generated/ast.js';
import type { Figures } from '../figures.js';
import type { Block } from '../markup.js';
import { caveat } from './parts.js';

/** Its price where it binds and its slack where it does not, and the chance that it holds. */
export function describeLimit(node: ast.Limit, figures: Figures | undefined): Block[] {
  if (!figures?.plan) return figures ? caveat(figures) : [];
  const { model, plan, nodes } = figures;
  const index = nodes.limits.indexOf(node);
  const [limit, result] = [model.limits[index], plan.limits[index]];
  const reached = `The plan reaches ${formatAsLimit(model, limit, result.value)}`;
  const keepsMargin =
    plan.confidence && result.binding && (result.chance ?? 1) < 1 && result.value < limit.bound;
  const list = [
    keepsMargin
      ? `${reached} on the best-fitting curves. The rest is the margin for the confidence.`
      : `${reached}.`,
    result.binding ? price(model, limit, result, plan.objective.value) : slack(model, limit, result),
  ];
  if (result.chance !== undefined) {
    list.push(`Chance that it holds, given the uncertainty of the fits: ${formatChance(result.chance)}.`);
    if (model.sources.some(({ fit }) => !fit)) list.push('Rates and curves given by hand count as exact.');
  }
  return [
    { title: result.binding ? 'Binding limit' : 'Limit met with room to spare' },
    { list },
    ...caveat(figures),
  ];
}

function price(model: Model, limit: Limit, result: LimitPlan, objective: number): string {
  return result.price > 0
    ? priceInWords(model, limit, result.price, objective)
    : 'Loosening it alone gains nothing.';
}

function slack({ unit }: Model, { quantity, bound, form }: Limit, { value }: LimitPlan): string {
  if (form?.kind === 'mtbf' && value > 0)
    return `Slack: ${formatSpan(1 / value - 1 / bound, unit, 1 / bound, 3)} of MTBF.`;
  return `Slack: ${formatQuantity(quantity, Math.abs(bound - value), unit, 3)}${form ? ' of failure rate' : ''}.`;
}
