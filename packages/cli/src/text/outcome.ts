import {
  counted,
  formatPercent,
  gapOf,
  formatQuantity,
  formatRate,
  formatTime,
  hasCosts,
  planOf,
  type Model,
  type Outcome,
  type Plan,
} from '@rat/core';
import type { Analysis } from '@rat/language';
import { printable } from './cells.js';
import { applicationTable, fitLines, limitTable, priceLines, sourceTable } from './plan.js';
import { paragraphs, type Layout } from './table.js';

/** The answer first, then the tables. The diagnostics, printed apart, give the reasons where there is no plan. */
export function outcomeText({ model, outcome, fits }: Analysis, layout: Layout): string {
  if (!model || !outcome) return '';
  const { bold, red } = layout.style;
  const plan = planOf(outcome);
  if (!plan) return paragraphs([bold(red(whyNoPlan(outcome)))]);

  const heading = [
    ...(model.title ? [printable(model.title)] : []),
    bold(headline(model, plan, outcome.status === 'optimal')),
    ...(outcome.status === 'stopped' && !plan.confidence ? [gapInWords(model, plan)] : []),
    ...confidenceInWords(model, plan),
    baselineInWords(model, plan),
  ];
  return paragraphs(
    heading,
    sourceTable(model, plan, layout),
    applicationTable(model, plan, layout),
    limitTable(model, plan, layout),
    priceLines(model, plan, layout),
    fitLines(model, fits, layout),
  );
}

function whyNoPlan(outcome: Outcome): string {
  switch (outcome.status) {
    case 'infeasible':
      return `Infeasible: no plan meets every limit (${counted(outcome.conflicts.length, 'conflict')}).`;
    case 'unconfident':
      return 'Infeasible: no plan was found that has the confidence asked.';
    case 'unbounded':
      return 'Unbounded: more testing would always be better, so no plan is the best.';
    default:
      return 'Stopped: the solver found neither a plan nor a proof that there is none.';
  }
}

function headline(model: Model, plan: Plan, proven: boolean): string {
  const time = formatTime(plan.testTime, model.unit);
  const kind = plan.confidence
    ? `Plan for ${formatPercent(plan.confidence.level)} confidence`
    : 'Optimal plan';
  const opening = proven ? kind : 'Stopped without a proof. Best plan found';
  if (model.goal === 'failureRate') {
    return `${opening}: a failure rate of ${formatRate(plan.failureRate, model.unit)}, for a testing time of ${time}.`;
  }
  const cost = hasCosts(model) ? ` (${objective(model, plan.objective.value)} weighted by cost)` : '';
  return `${opening}: a testing time of ${time}${cost} meets every limit.`;
}

function gapInWords(model: Model, plan: Plan): string {
  return `No plan does better than ${objective(model, plan.objective.bound)}, which is ${formatPercent(gapOf(plan))} less.`;
}

function baselineInWords(model: Model, { baseline, objective: { value } }: Plan): string {
  if (!baseline) return 'The average policy would break a limit.';
  const saving = 1 - value / baseline.value;
  if (!(saving > 5e-5)) return 'The average policy does as well here.';
  const [verb, gain] = model.goal === 'testTime' ? ['take', 'saves'] : ['reach', 'is lower by'];
  return `The average policy would ${verb} ${objective(model, baseline.value)}: this plan ${gain} ${formatPercent(saving)}.`;
}

function confidenceInWords(model: Model, { confidence, objective: { value } }: Plan): string[] {
  if (!confidence) return [];
  const { level, plainObjective } = confidence;
  return [
    `That is ${objective(model, value - plainObjective)} more than the plain plan's ${objective(model, plainObjective)}, which no plan beats.`,
    `Proven: every limit holds on the fitted curves. Estimated: each rate limit, taken singly, has a chance of at least ${formatPercent(level)}.`,
  ];
}

function objective({ goal, unit }: Model, value: number): string {
  return formatQuantity(goal, value, unit);
}
