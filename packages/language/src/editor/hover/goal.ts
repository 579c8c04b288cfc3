import { formatPercent, formatQuantity, formatRate, formatTime, hasCosts } from '@rat/core';
import type { Figures } from '../figures.js';
import type { Block } from '../markup.js';
import { caveat } from './parts.js';

/** The plan as a whole, for `minimize` and `confidence`. */
export function describeGoal(figures: Figures | undefined): Block[] {
  if (!figures?.plan) return figures ? caveat(figures) : [];
  const { unit, goal } = figures.model;
  const { testTime, failureRate, objective, baseline, confidence } = figures.plan;
  const show = (value: number): string => formatQuantity(goal, value, unit);

  const list = [
    `Testing: ${formatTime(testTime, unit)}`,
    `System failure rate: ${formatRate(failureRate, unit)}`,
  ];
  if (hasCosts(figures.model)) list.push(`Weighted by cost: ${show(objective.value)}`);
  if (baseline) list.push(`The average policy comes to ${show(baseline.value)}.`);
  if (confidence) {
    list.push(
      `Without the ${formatPercent(confidence.level)} confidence, it would come to ${show(confidence.plainObjective)}.`,
    );
  }
  return [{ title: 'The plan' }, { list }, ...caveat(figures)];
}
