import { formatPercent, formatRate, formatTime, type IdleReason } from '@rat/core';
import { formatCountRange } from './data-sets.js';
import { formatDayRange, formatDaysOfYear } from './dates.js';
import type { Figures, SourceFigures } from './figures.js';
import type { Hint } from './limits.js';
import { formatShare } from './quantities.js';
import { datesOf } from './schedule.js';

/** Why a source gets no time, in a few words for a table. */
export const IDLE_LABELS: Readonly<Record<IdleReason, string>> = {
  constant: 'constant',
  capped: 'capped',
  irrelevant: 'not counted',
  'limits-met': 'not needed',
  outbid: 'gains too little',
};

export const IDLE_REASONS: Readonly<Record<IdleReason, string>> = {
  constant: 'Its rate is constant, so testing would not lower it.',
  capped: 'Its limits allow it no time.',
  irrelevant: 'Its failures count towards no limit and not towards the goal.',
  'limits-met': 'Every limit that it counts in is met without testing it.',
  outbid: 'The same time lowers the rate more elsewhere.',
};

/** Its part of all the testing. */
export function shareOfTime({ plan }: Figures, { testTime }: SourceFigures): string {
  return formatShare(testTime && testTime / plan.testTime);
}

/** What the plan does with a component or an interaction. */
export function sourceFacts(figures: Figures, index: number): string[] {
  const { unit } = figures.model;
  const source = figures.sources[index];
  const { testTime, initialRate, failureRate, idle, coverage, contribution } = source;
  const rate = (value: number): string => formatRate(value, unit);
  const dates = datesOf(figures, index);
  const facts = idle
    ? [`Testing: none. ${IDLE_REASONS[idle]}`, `Failure rate: ${rate(failureRate)}`]
    : [
        `Testing: ${formatTime(testTime, unit)}, ${shareOfTime(figures, source)} of the total`,
        ...(dates ? [`Dates: ${formatDayRange(dates)}`] : []),
        `Failure rate: ${rate(initialRate)} now, ${rate(failureRate)} after testing`,
      ];
  if (source.expectedFailures && !idle)
    facts.push(`Its testing should find: ${formatCountRange(source.expectedFailures)}`);
  if (coverage > 0) facts.push(`After ${formatPercent(coverage)} coverage: ${rate(contribution)}`);
  return facts;
}

/** For a source that can be tested: its time, and its dates where there is a schedule. */
export function sourceHint(figures: Figures, index: number): Hint | undefined {
  const { unit } = figures.model;
  const { testTime, initialRate, failureRate, idle } = figures.sources[index];
  if (idle === 'constant') return undefined;
  if (idle) return { label: 'no testing', tooltip: IDLE_REASONS[idle] };
  const dates = datesOf(figures, index);
  const when = dates ? `, ${formatDaysOfYear(dates)}` : '';
  return {
    label: `test for ${formatTime(testTime, unit, 3)}${when}`,
    tooltip: `Its failure rate falls from ${formatRate(initialRate, unit)} to ${formatRate(failureRate, unit)}.`,
  };
}
