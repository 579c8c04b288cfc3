import {
  counted,
  formatChance,
  formatPercent,
  formatRate,
  formatTime,
  gapOf,
  isUncertain,
  planOf,
  type Plan,
  type Study,
} from '@rat/core';
import { formatDay } from './dates.js';
import type { Figures } from './figures.js';
import { isOutOfReach, noPlanHeadline, reachInWords } from './headline.js';
import { formatBound, formatObjective, formatShare } from './quantities.js';
import { mainDoubt } from './risk.js';

/** Equal plans that come from different calculations differ by less than this share. */
export const NOISE = 1e-6;

/** A smaller saving is well within what the inputs leave in doubt. */
const WORTHWHILE_SAVING = 0.01;

/** The share of the average policy's objective that the plan saves; undefined where that is not worth telling. */
function savingOf({ baseline, objective }: Plan): number | undefined {
  const saving = baseline ? 1 - objective.value / baseline.value : 0;
  return saving >= WORTHWHILE_SAVING ? saving : undefined;
}

/** The plan against the average policy, with what that policy is. */
export function comparisonOf({ model, plan, isWeighted }: Figures): string | undefined {
  const saving = savingOf(plan);
  if (!plan.baseline || saving === undefined) return undefined;
  const average = formatObjective(model, plan.baseline.value);
  if (model.goal === 'failureRate')
    return `The average policy, an even split of the time, would reach ${average}: this plan is lower by ${formatPercent(saving)}.`;
  const policy = 'The average policy, which tests every component down to one common rate,';
  return model.goal === 'finish'
    ? `${policy} would end on ${average}: this plan ends ${counted(plan.baseline.value - plan.objective.value, 'day')} sooner.`
    : `${policy} would ${isWeighted ? 'cost' : 'take'} ${average}: this plan saves ${formatPercent(saving)}.`;
}

/** What is proven of the plan, and what is not. */
export function proofOf({ model, plan }: Figures, isProven: boolean): string {
  const count = model.limits.length;
  const which =
    count > 2 ? `all ${counted(count, 'limit')}` : ['the model', 'the limit', 'both limits'][count];
  const meets = `The plan meets ${which}${isUncertain(model) ? ' if things go as expected' : ''}`;
  // The bound of a plan for a confidence holds only for the solver's own cautious curves.
  if (plan.confidence) return `${meets}. A better plan with the same confidence may exist.`;
  if (plan.testTime === 0 && model.goal !== 'failureRate') return `${meets}.`;
  const beats = model.goal === 'finish' ? 'ends before' : 'gets below';
  if (isProven)
    return `${meets}, and is proven optimal: no plan that does so ${beats} ${formatBound(model, plan.objective.bound, 7)}.`;
  return `${meets}, but the search stopped before proving it the best. No plan ${beats} ${formatBound(model, plan.objective.bound, 4)}, a gap of ${formatPercent(gapOf(plan), 2)}.`;
}

/** What a `confidence` promises, and what it costs. */
export function confidenceInWords({ model, plan }: Figures): string | undefined {
  if (!plan.confidence) return undefined;
  const { goal, unit } = model;
  const { level, plainObjective, plainTestTime } = plan.confidence;
  const promise = `Each target holds with ${formatPercent(level)} confidence. That takes`;
  const plain = 'a plan with no margin';
  const rise = plan.objective.value - plainObjective;
  if (goal === 'finish' && rise > 0) return `${promise} ${counted(rise, 'day')} longer than ${plain}.`;
  const extra = plan.testTime - plainTestTime;
  if (extra > NOISE * plan.testTime) {
    const share = plainTestTime > 0 ? ` (${formatShare(extra / plainTestTime)})` : '';
    return `${promise} ${formatTime(extra, unit, 3)}${share} more testing than the ${formatTime(plainTestTime, unit)} of ${plain}.`;
  }
  if (rise <= NOISE * plainObjective) return `${promise} no more testing than ${plain}.`;
  const drawback =
    goal === 'failureRate'
      ? `raises the system’s rate by ${formatRate(rise, unit, 3)}`
      : 'moves it to where it costs more';
  return `${promise} no more testing than ${plain}, but ${drawback}.`;
}

/** The plan as a whole. */
export function planFacts(figures: Figures): string[] {
  const { model, plan } = figures;
  const { schedule, chance } = plan;
  return [
    isOutOfReach(figures) && `The plan is out of the data’s reach. ${reachInWords(figures)}`,
    schedule && `Last day of testing: ${formatDay(schedule.finish)}`,
    `Testing: ${formatTime(plan.testTime, model.unit)}`,
    `System failure rate: ${formatRate(plan.failureRate, model.unit)}`,
    figures.isWeighted &&
      model.goal === 'testTime' &&
      `Weighted by cost: ${formatObjective(model, plan.objective.value)}`,
    chance !== undefined && `Chance that all targets hold: ${formatChance(chance)}`,
    confidenceInWords(figures),
    mainDoubt(figures),
    comparisonOf(figures),
  ].filter((fact) => typeof fact === 'string');
}

/** Why a valid model has no plan, or that its plan is not proven best. */
export function caveatOf({ model, outcome }: Study): string | undefined {
  if (!model || !outcome || outcome.status === 'optimal') return undefined;
  return planOf(outcome)
    ? 'The search stopped before proving this plan the best.'
    : `${noPlanHeadline(model, outcome).words}.`;
}
