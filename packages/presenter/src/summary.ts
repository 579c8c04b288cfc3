import {
  counted,
  formatChance,
  formatRate,
  formatTime,
  isUncertain,
  type Diagnostic,
  type Fix,
  type Outcome,
} from '@rat/core';
import type { Analysis } from './analysis.js';
import { formatDayOfYear, formatWeekday } from './dates.js';
import { plannedFigures, type Figures } from './figures.js';
import { nounOf } from './data-sets.js';
import { headlineOf, isOutOfReach, type Headline } from './headline.js';
import { descending } from './lists.js';
import { releaseOddsOf } from './outlook.js';
import { confidenceInWords, proofOf } from './plan.js';
import { namesOf } from './quantities.js';
import { confidenceFixes, GOOD_CHANCE, largestRisk, toneOfChance, type Risk, type Tone } from './risk.js';
import { deadlineDayOf } from './schedule.js';
import { shareOfTime } from './sources.js';
import { gravityOf, warningsOf } from './warnings.js';

/** What a lead reads first: what to do, by when, how likely it is to work, and the largest risk. */
export interface Summary {
  readonly status: Status;
  readonly badge: Badge;
  readonly headline: Headline;
  /** At most three, and none that has nothing to say. */
  readonly keyFigures: readonly KeyFigure[];
  readonly risk?: Risk;
  /** Edits that add a `confidence`, where the odds are low. */
  readonly betterOdds: readonly Fix[];
  /** The gravest first, without the one that is the `risk`. */
  readonly warnings: readonly Diagnostic[];
  /** Present where there is a plan. */
  readonly proof?: string;
}

export type Status = Outcome['status'] | 'invalid';

export interface Badge {
  readonly label: string;
  readonly tone: Tone;
}

export interface KeyFigure {
  readonly title: string;
  readonly value: string;
  readonly note: string;
  readonly tone?: Tone;
}

export function summaryOf(analysis: Analysis, figures = plannedFigures(analysis)): Summary {
  const status = analysis.outcome?.status ?? 'invalid';
  const headline = headlineOf(analysis, figures);
  const warnings = warningsOf(analysis);
  if (!figures)
    return { status, badge: NO_PLAN_BADGES[status], headline, keyFigures: [], betterOdds: [], warnings };
  const risk = largestRisk(analysis, figures);
  const isRough = isOutOfReach(figures);
  const confidence = isRough ? undefined : confidenceInWords(figures);
  const others = isRough
    ? [rateToday(figures)]
    : [chanceOfSuccess(figures), bugsToExpect(analysis, figures) ?? failureRate(figures)];
  return {
    status,
    badge: planBadge(figures, status, warnings),
    headline: confidence ? { ...headline, detail: `${headline.detail} ${confidence}` } : headline,
    keyFigures: [whatToTest(figures), ...others].filter((figure) => !!figure),
    risk,
    betterOdds: isRough ? [] : confidenceFixes(analysis),
    warnings: warnings.filter((warning) => warning !== risk?.warning),
    proof: proofOf(figures, status === 'optimal'),
  };
}

export const NO_PLAN_BADGES: Readonly<Record<Status, Badge>> = {
  optimal: { label: 'No plan', tone: 'bad' },
  stopped: { label: 'Stopped', tone: 'bad' },
  infeasible: { label: 'Infeasible', tone: 'bad' },
  unconfident: { label: 'Confidence not reached', tone: 'bad' },
  unbounded: { label: 'Unbounded', tone: 'bad' },
  invalid: { label: 'Has errors', tone: 'bad' },
};

const ODDS_LABELS: Readonly<Record<Tone, string>> = {
  good: 'Likely to hold',
  caution: 'May not hold',
  bad: 'Unlikely to hold',
};

/** Green only where the odds are good and nothing else is in doubt. */
function planBadge(figures: Figures, status: Status, warnings: readonly Diagnostic[]): Badge {
  if (isOutOfReach(figures)) return { label: 'Too early to tell', tone: 'bad' };
  const chance = chanceOf(figures);
  const tone = chance === undefined ? 'good' : toneOfChance(chance);
  const doubts = [
    ...(status === 'stopped' ? ['not proven best'] : []),
    ...(warnings.length > 0 ? [counted(warnings.length, 'warning')] : []),
  ];
  const odds = chance === undefined ? 'Meets every limit' : ODDS_LABELS[tone];
  // Good odds are no promise where a grave warning says that they may be wrong.
  const isInDoubt = tone === 'good' && warnings.some((warning) => gravityOf(warning) === 'grave');
  return {
    label: [isInDoubt ? 'In doubt' : odds, ...doubts].join(', '),
    tone: tone === 'good' && doubts.length > 0 ? 'caution' : tone,
  };
}

function targetsOf({ limits }: Figures): number {
  return limits.filter(({ quantity }) => quantity === 'failureRate').length;
}

function chanceOf(figures: Figures): number | undefined {
  return targetsOf(figures) > 0 ? figures.plan.chance : undefined;
}

function whatToTest(figures: Figures): KeyFigure | undefined {
  const { model, plan, sources } = figures;
  const tested = descending(sources, ({ testTime }) => testTime).filter(({ testTime }) => testTime > 0);
  if (tested.length === 0) return undefined;
  const work = plan.schedule?.work ?? [];
  if (work.length > 0) {
    const firstDay = work.filter(({ from }) => from === work[0].from).map(({ source }) => sources[source]);
    const [first, ...others] = descending([...new Set(firstDay)], ({ testTime }) => testTime);
    const beside = others.length > 2 ? counted(others.length, 'other') : namesOf(others);
    return {
      title: 'Start with',
      value: first.name,
      note: `on ${formatWeekday(work[0].from)}${beside && `, beside ${beside}`}`,
    };
  }
  const [most] = tested;
  const time = isOutOfReach(figures) ? '' : `${formatTime(most.testTime, model.unit, 3)}, `;
  return {
    title: 'Test most',
    value: most.name,
    note: `${time}${shareOfTime(figures, most)} of the time`,
  };
}

function chanceOfSuccess(figures: Figures): KeyFigure | undefined {
  const targets = targetsOf(figures);
  const chance = chanceOf(figures);
  const title = 'Chance of success';
  if (chance === undefined) {
    const isExact = targets > 0 && !isUncertain(figures.model);
    return isExact ? { title, value: 'Not known', note: 'the model has no ranges or data' } : undefined;
  }
  const which =
    targets > 2
      ? `all ${counted(targets, 'target')} hold`
      : ['the target holds', 'both targets hold'][targets - 1];
  const later = chance < GOOD_CHANCE ? betterOddsLater(figures) : '';
  return { title, value: formatChance(chance), note: `that ${which}${later}`, tone: toneOfChance(chance) };
}

function betterOddsLater(figures: Figures): string {
  const safer = releaseOddsOf(figures).find(({ chance }) => chance >= GOOD_CHANCE);
  if (!safer) return '';
  const isLate = safer.day > (deadlineDayOf(figures.model) ?? Infinity);
  return `; ${formatChance(safer.chance)} by ${formatDayOfYear(safer.day)}${isLate ? ', past the deadline' : ''}`;
}

function bugsToExpect({ fits }: Analysis, { plan: { expectedFailures } }: Figures): KeyFigure | undefined {
  if (!expectedFailures?.high) return undefined;
  const { low, median, high } = expectedFailures;
  return {
    title: `${nounOf(fits) === 'bug' ? 'Bugs' : 'Failures'} during the plan`,
    value: `about ${median}`,
    note: `likely ${low} to ${high}`,
  };
}

function rateToday({ model: { unit }, system }: Figures): KeyFigure {
  return {
    title: 'System failure rate today',
    value: formatRate(system.initialRate, unit, 3),
    note: `the plan needs ${formatRate(system.failureRate, unit, 3)}`,
  };
}

function failureRate({ model: { unit }, system }: Figures): KeyFigure | undefined {
  if (system.testTime === 0 && system.failureRate === 0) return undefined;
  return {
    title: 'System failure rate',
    value: formatRate(system.failureRate, unit),
    note: system.testTime > 0 ? `from ${formatRate(system.initialRate, unit)} today` : 'as it is today',
  };
}
