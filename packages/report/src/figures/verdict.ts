import {
  counted,
  formatPercent,
  gapOf,
  formatQuantity,
  formatRate,
  formatTime,
  hasCosts,
  listed,
  planOf,
  type Model,
  type Outcome,
  type Plan,
} from '@rat/core';
import { formatBound, formatShare, MOST_NAMES } from './wording.js';

/** The answer in a few words, and in a sentence or two. */
export interface Verdict {
  /** The number that the reader came for, where there is one. */
  readonly figure?: string;
  readonly headline: string;
  readonly detail: string;
}

/** Equal plans that come from different calculations differ by less than this share. */
const NOISE = 1e-6;

export function verdictOf(model: Model | undefined, outcome: Outcome | undefined): Verdict {
  if (!model || !outcome) return { headline: 'The model has errors', detail: 'Mend them to see a plan.' };
  const plan = planOf(outcome);
  if (!plan) return withoutPlan(model, outcome);
  const isProven = outcome.status === 'optimal';
  const detail = plan.confidence
    ? priceOfConfidence(model, plan, plan.confidence)
    : `${claim(model, plan, isProven)} ${comparison(model, plan)}`;
  if (model.goal === 'failureRate') {
    const headline = model.unit === null ? 'failures per unit of time' : 'system failure rate';
    return { figure: formatRate(plan.failureRate, model.unit), headline, detail };
  }
  if (plan.testTime === 0)
    return { headline: 'No testing needed', detail: `Every limit is met as things stand${onFits(model)}.` };
  const headline = model.unit === null ? 'time units of testing' : 'of testing';
  return { figure: formatTime(plan.testTime, model.unit), headline, detail };
}

/** The share of the average policy's objective that the plan saves. */
export function savingOf({ baseline, objective }: Plan): number | undefined {
  if (!baseline) return undefined;
  const saving = 1 - objective.value / baseline.value;
  return saving > NOISE ? saving : 0;
}

function claim(model: Model, plan: Plan, isProven: boolean): string {
  const count = model.limits.length;
  const which =
    count > 2 ? `all ${counted(count, 'limit')}` : ['the model', 'the limit', 'both limits'][count];
  const limits = which + onFits(model);
  if (!isProven) {
    const gap = formatPercent(gapOf(plan), 2);
    const best = formatBound(model, plan.objective.bound, 4);
    return `This plan meets ${limits}, but the search stopped before proving it the best. No plan gets below ${best}, a gap of ${gap}.`;
  }

  if (model.goal === 'failureRate') return `The lowest rate that can be had within ${limits}.`;
  if (!hasCosts(model)) return `The least that meets ${limits}.`;
  return `The cheapest way to meet ${limits}: ${formatTime(plan.objective.value, model.unit)} once weighted by cost.`;
}

/** A limit that is met on estimates may well be missed in fact. */
function onFits({ sources }: Model): string {
  return sources.some(({ fit }) => fit) ? ' on the fitted curves' : '';
}

function priceOfConfidence(
  { goal, unit }: Model,
  plan: Plan,
  { level, plainObjective, plainTestTime }: NonNullable<Plan['confidence']>,
): string {
  const promise = `Each rate limit holds with ${formatPercent(level)} confidence. That takes`;
  const extra = plan.testTime - plainTestTime;
  if (extra > NOISE * plan.testTime) {
    const share = plainTestTime > 0 ? ` (${formatShare(extra / plainTestTime)})` : '';
    return `${promise} ${formatTime(extra, unit, 3)}${share} more testing than the plain plan’s ${formatTime(plainTestTime, unit)}.`;
  }
  const rise = plan.objective.value - plainObjective;
  if (rise <= NOISE * plainObjective) return `${promise} no more testing than the plain plan.`;
  const drawback =
    goal === 'failureRate'
      ? `raises the system’s rate by ${formatRate(rise, unit, 3)}`
      : 'moves it to where it costs more';
  return `${promise} no more testing than the plain plan, but ${drawback}.`;
}

function comparison(model: Model, plan: Plan): string {
  const saving = savingOf(plan);
  if (!plan.baseline || saving === undefined) return 'The average policy would break a limit.';
  if (saving === 0) return 'The average policy does as well here.';
  const average = formatQuantity(model.goal, plan.baseline.value, model.unit);
  return `That is ${formatShare(saving)} less than the average policy’s ${average}.`;
}

function withoutPlan(model: Model, outcome: Outcome): Verdict {
  switch (outcome.status) {
    case 'infeasible':
      return {
        headline: 'The limits cannot all be met',
        detail:
          outcome.conflicts.length > 1
            ? `${outcome.conflicts.length} separate conflicts were found, and each needs mending.`
            : 'No way of sharing out the testing meets the limits below.',
      };
    case 'unconfident': {
      const { attainable } = outcome.shortfall;
      // Rounded down, so that the figure named can be had.
      const best =
        attainable === null
          ? 'none was found even for 50%'
          : `the best found has ${formatPercent(Math.floor(attainable * 1000 + 1e-9) / 1000)}`;
      return {
        headline: `No plan found for ${formatPercent(model.confidence ?? 0)} confidence`,
        detail: `The limits can be met on the best-fitting curves, but the data leaves much in doubt: ${best}.`,
      };
    }
    case 'unbounded': {
      const names = outcome.sources.map((index) => model.sources[index].name);
      return {
        headline: 'Testing would never end',
        detail: `Nothing caps the time of ${listed(names, 'and', MOST_NAMES)}, so there is no best plan.`,
      };
    }
    default:
      return {
        headline: 'No plan was found',
        detail: 'The search stopped with neither a plan nor a proof that there is none.',
      };
  }
}
