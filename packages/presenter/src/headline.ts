import {
  counted,
  formatChance,
  formatPercent,
  formatRate,
  formatTime,
  isUncertain,
  lastDayOf,
  type Conflict,
  type Model,
  type Outcome,
  type Schedule,
} from '@rat/core';
import type { Analysis } from './analysis.js';
import { formatDay } from './dates.js';
import type { Figures } from './figures.js';
import { descending, sum } from './lists.js';
import { namesOf } from './quantities.js';
import { marginInWords, testersAtWork } from './schedule.js';

/** The answer in a few words, and then in a sentence or two. */
export interface Headline {
  /** The date or number that the reader came for, where there is one. `words` follow it. */
  readonly figure?: string;
  readonly words: string;
  readonly detail: string;
}

/** `figures` are those of the analysis, where it has a plan. */
export function headlineOf({ model, outcome }: Analysis, figures: Figures | undefined): Headline {
  if (!model || !outcome) return { words: 'The model has errors', detail: 'Mend them to see a plan.' };
  return figures ? planHeadline(figures) : noPlanHeadline(model, outcome);
}

/** On one line, with no full stop. */
export function headlineText({ figure, words }: Headline): string {
  return figure === undefined ? words : `${figure} ${words}`;
}

export function planHeadline(figures: Figures): Headline {
  const { model, plan } = figures;
  const { goal, unit } = model;
  const reach = reachInWords(figures);
  if (reach) return { words: 'The plan is out of the data’s reach', detail: reach };
  if (plan.testTime === 0 && goal !== 'failureRate') {
    const basis = isUncertain(model) ? ', if the estimates are right' : '';
    return { words: 'No testing needed', detail: `Every limit is met as things stand${basis}.` };
  }
  if (plan.schedule && plan.testTime > 0) {
    const figure = formatDay(plan.schedule.finish);
    return { figure, words: 'is the last day of testing', detail: scheduleDetail(figures, plan.schedule) };
  }
  const summed =
    figures.sources.filter(({ testTime }) => testTime > 0).length > 1 ? ', summed over components' : '';
  if (goal === 'failureRate') {
    return {
      figure: formatRate(plan.failureRate, unit),
      words: unit === null ? 'failures per unit of time' : 'system failure rate',
      detail:
        plan.testTime > 0
          ? `That takes ${testingOf(figures)}${summed}. ${longestInWords(figures)}`
          : 'Nothing is tested.',
    };
  }
  return {
    figure: formatTime(plan.testTime, unit),
    words: `${unit === null ? 'time units ' : ''}of testing${summed}`,
    detail: [longestInWords(figures), costInWords(figures)].filter(Boolean).join(' '),
  };
}

/** Stands above the detail of a plan that is out of its data's reach. */
export const ROUGH_GUIDE = 'What follows shows where to start. Do not promise its totals or its dates.';

export function isOutOfReach({ plan }: Figures): boolean {
  return Boolean(plan.reach?.beyond.length);
}

/** Stands in place of a date or a time that the data cannot support. */
export function reachInWords({ model, plan: { reach }, sources }: Figures): string | undefined {
  if (!reach?.beyond.length) return undefined;
  const { beyond, confidence, chance, lookAgainAfter } = reach;
  const odds = chance === undefined ? '' : `: testing that long gives a chance of ${formatChance(chance)}`;
  return [
    `It would test ${namesOf(beyond.map((source) => sources[source]))} for over three times as long as the data covers.`,
    confidence
      ? `A confidence of ${formatConfidence(confidence)} is within reach.`
      : `Not even 50% confidence is within reach${odds}.`,
    `Look again after ${formatTime(lookAgainAfter, model.unit, 2)} of testing.`,
  ].join(' ');
}

function testingOf({ model: { unit }, plan }: Figures): string {
  return `${formatTime(plan.testTime, unit)}${unit === null ? ' time units' : ''} of testing`;
}

function longestInWords({ model, sources }: Figures): string {
  const [longest, next] = descending(sources, ({ testTime }) => testTime);
  return next?.testTime
    ? `Tested side by side, they take as long as the longest: ${formatTime(longest.testTime, model.unit)}, for ${longest.name}.`
    : `All of it goes to ${longest.name}.`;
}

function costInWords({ model, sources, isWeighted }: Figures): string | undefined {
  if (!isWeighted) return undefined;
  const cost = sum(sources, ({ cost, testTime }) => cost * testTime);
  return `The total is ${formatTime(cost, model.unit)} once weighted by cost.`;
}

function scheduleDetail(figures: Figures, schedule: Schedule): string {
  const { model, plan } = figures;
  const margin = marginInWords(model, schedule);
  const result =
    model.goal === 'failureRate'
      ? `, which lowers the failure rate to ${formatRate(plan.failureRate, model.unit)}`
      : '';
  return [
    margin && `That is ${margin}.`,
    `${whoTests(model, schedule)} ${testingOf(figures)} from ${formatDay(schedule.work[0]?.from ?? schedule.start)}${result}.`,
    costInWords(figures),
  ]
    .filter(Boolean)
    .join(' ');
}

/** "3 testers share", "1 of 2 testers does" */
function whoTests({ calendar }: Model, schedule: Schedule): string {
  const all = sum(calendar?.teams ?? [], ({ testers }) => testers);
  if (all === 0) return 'The plan has';
  const busy = Math.max(1, testersAtWork(schedule));
  return `${busy < all ? `${busy} of ` : ''}${counted(all, 'tester')} ${busy > 1 ? 'share' : 'does'}`;
}

export function noPlanHeadline(model: Model, outcome: Outcome): Headline {
  switch (outcome.status) {
    case 'infeasible': {
      const { conflicts } = outcome;
      const earliest = conflicts.length === 1 ? conflicts[0].calendar?.earliestFinish : undefined;
      if (typeof earliest === 'number')
        return {
          words: 'The deadline cannot be met',
          detail: `Testing can end on ${formatDay(earliest)} at the earliest${withConfidence(model, conflicts[0])}.`,
        };
      return {
        words: 'The limits cannot all be met',
        detail:
          conflicts.length > 1
            ? `${conflicts.length} separate conflicts were found, and each needs mending.`
            : 'No way of sharing out the testing meets them together.',
      };
    }
    case 'unconfident': {
      const { attainable, earliestFinish } = outcome.shortfall;
      const level = formatPercent(model.confidence ?? 0);
      const later =
        earliestFinish === undefined ? '' : ` ${level} can be had by ${formatDay(earliestFinish)}.`;
      const best =
        attainable === null
          ? 'none was found even for 50%'
          : `the best found has ${formatConfidence(attainable)}`;
      return {
        words: `No plan found for ${level} confidence`,
        detail: `The limits can be met if things go as expected, but much is in doubt: ${best}.${later}`,
      };
    }
    case 'unbounded':
      return {
        words: 'Testing would never end',
        detail: `Nothing caps the time of ${namesOf(outcome.sources.map((index) => model.sources[index]))}, so there is no best plan.`,
      };
    default:
      return {
        words: 'No plan was found',
        detail: 'The search stopped with neither a plan nor a proof that there is none.',
      };
  }
}

/** The earliest finish is that of the likeliest curves. The deadline's `sufficient` bound has room for the confidence. */
function withConfidence(model: Model, { limits }: Conflict): string {
  const { confidence, calendar } = model;
  if (!confidence || !calendar || !isUncertain(model)) return '';
  const days = limits.find(({ limit }) => model.limits[limit].quantity === 'finish')?.sufficient?.value;
  return days === undefined
    ? `, which may leave no margin for ${formatPercent(confidence)} confidence`
    : `, and on ${formatDay(lastDayOf(calendar, days))} with ${formatPercent(confidence)} confidence`;
}

/** Rounded down, so that the figure named can be had. */
export function formatConfidence(level: number): string {
  return formatPercent(Math.floor(level * 1000 + 1e-9) / 1000);
}
