import { convert, formatPercent, type TimeUnit } from '@rat/core';
import type { Figures, Limited } from './figures.js';
import { maximum } from './lists.js';
import { formatSpan, SPOKEN_UNITS } from './wording.js';

/** The failures that the worst application may expect in a mission of our choosing: a reliability above 60%. */
const MISSION_FAILURES = 0.5;

/** The span to state reliabilities over: the first that the model names, or else a round one that suits its rates. */
export function missionTime({ model, applications }: Figures): number {
  for (const { form } of model.limits) if (form?.kind === 'reliability') return form.over;
  const { unit } = model;
  const longest = MISSION_FAILURES / maximum(applications.map(({ failureRate }) => failureRate));
  if (unit === null) return Number.isFinite(longest) ? 10 ** Math.floor(Math.log10(longest)) : 1;
  const spans = SPOKEN_UNITS.map((spoken) => convert(1, 'time', spoken, unit));
  return spans.find((span) => span <= longest) ?? spans[spans.length - 1];
}

/** Over the span of its own reliability limit, where it has one. */
export function formatReliability(
  { failureRate, rateLimit }: Limited,
  mission: number,
  unit: TimeUnit | null,
): string {
  const over = rateLimit?.form?.kind === 'reliability' ? rateLimit.form.over : mission;
  const span = unit === null ? `time ${formatSpan(over, unit)}` : formatSpan(over, unit);
  return `${formatPercent(Math.exp(-failureRate * over))} over ${span}`;
}

export function formatMtbf({ failureRate }: Limited, unit: TimeUnit | null): string {
  return Number.isFinite(1 / failureRate) ? formatSpan(1 / failureRate, unit) : 'no failures';
}
