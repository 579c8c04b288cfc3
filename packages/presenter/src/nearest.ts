import {
  easedTargets,
  formatNumber,
  formatPercent,
  type Model,
  type NearestPlan,
  type Plan,
  type Study,
} from '@rat/core';
import { figuresOf, type Figures, type LimitFigures } from './figures.js';
import { formatConfidence, headlineText, planHeadline } from './headline.js';
import { NOISE } from './plan.js';
import { formatShare } from './quantities.js';

/** The plan that comes closest where the targets, or the confidence, do not fit. */
export interface Nearest {
  /** Of the model with its targets eased, if they are. */
  readonly figures: Figures;
  /** Says what it misses, and by how much. */
  readonly caveat: string;
  readonly summary: string;
  /** The targets as they were written, with what this plan gives. */
  readonly missed: readonly LimitFigures[];
}

export function nearestOf({ model, outcome }: Study): Nearest | undefined {
  if (!model) return undefined;
  if (outcome?.status === 'infeasible') return outcome.nearest && withEasedTargets(model, outcome.nearest);
  if (outcome?.status !== 'unconfident') return undefined;
  const { nearest, attainable } = outcome.shortfall;
  return nearest && withLessConfidence(model, nearest, attainable);
}

function withEasedTargets(model: Model, { factor, plan }: NearestPlan): Nearest {
  const figures = figuresOf({ ...model, limits: easedTargets(model.limits, factor) }, plan);
  const excess =
    factor < 2
      ? `${formatShare(factor - 1)} more failures than`
      : `${formatNumber(factor, 3)} times the failures that`;
  return {
    figures,
    // The plan's chances are those of the eased targets.
    missed: figures.limits
      .map((limit, index) => ({ ...limit, bound: model.limits[index].bound, chance: undefined }))
      .filter(({ quantity, value, bound }) => quantity === 'failureRate' && value > bound * (1 + NOISE)),
    caveat: `This plan misses the targets: it allows up to ${excess} they do, and keeps every other limit.`,
    summary: summaryOf(figures),
  };
}

function withLessConfidence(model: Model, plan: Plan, attainable: number | null): Nearest {
  const figures = figuresOf(model, plan);
  const asked = model.confidence ?? 0;
  const has = attainable === null ? 'no margin' : formatConfidence(attainable);
  return {
    figures,
    missed: figures.limits.filter(({ chance = 1 }) => chance < asked),
    caveat: `This plan misses the confidence: it has ${has}, where ${formatPercent(asked)} is asked. It meets every limit if things go as expected.`,
    summary: summaryOf(figures),
  };
}

function summaryOf(figures: Figures): string {
  if (figures.plan.testTime === 0) return 'It has no testing, as none that fits would help.';
  const headline = planHeadline(figures);
  return `${headlineText(headline)}. ${headline.detail}`;
}
