import { formatNumber } from '@rat/core';
import { sum } from '../arithmetic.js';
import type { Trend } from '../fitted-data.js';
import { stretchesOf, type History } from '../history.js';

/** Of a two-sided test at the 5% level. */
export const CRITICAL_VALUE = 1.96;

/** How far the mean failure time lies past the middle of the observation, in standard errors at a constant rate. */
export function laplaceStatistic(history: History): number | undefined {
  const stretches = stretchesOf(history);
  // A failure that ends the observation says nothing about the trend.
  if (history.kind === 'times' && history.times.at(-1) === history.end) stretches.pop();
  const failures = sum(stretches.map(({ count }) => count));
  const lateness = sum(
    stretches.map(({ from, to, count }) => count * ((from + to) / (2 * history.end) - 0.5)),
  );
  // Counting hides the spread within each interval.
  const variance = (1 - sum(stretches.map(({ from, to }) => ((to - from) / history.end) ** 3))) / 12;
  return failures >= 2 && variance > 0 ? lateness / Math.sqrt(failures * variance) : undefined;
}

export function trendOf(statistic: number): Trend {
  const direction = statistic < -CRITICAL_VALUE ? 'falling' : statistic > CRITICAL_VALUE ? 'rising' : 'none';
  const finding = {
    falling: 'Failures come less often as testing goes on',
    none: 'Over the whole period, failures show no clear trend',
    rising: 'Over the whole period, failures come more often, not less',
  }[direction];
  const shown = formatNumber(Math.round(statistic * 100) / 100, 3);
  return { statistic, direction, summary: `${finding} (Laplace statistic ${shown}).` };
}
