import { convert, formatPercent, formatSpan, formatTime, roundMission, type TimeUnit } from '@rat/core';
import type { Figures, Limited } from './figures.js';
import { maximum } from './lists.js';

const SPOKEN_UNITS: readonly TimeUnit[] = ['year', 'day', 'hour', 'minute', 'second'];

/** The span to state reliabilities over: the first that the model names, or else a round one that suits its rates. */
export function missionTime({ model, applications }: Figures): number {
  for (const { form } of model.limits) if (form?.kind === 'reliability') return form.over;
  return roundMission(maximum(applications.map(({ failureRate }) => failureRate)), model.unit);
}

/** "over 4 hours" */
export function formatMission(span: number, unit: TimeUnit | null): string {
  return `over ${unit === null ? 'time ' : ''}${formatSpan(span, unit)}`;
}

/** Over `mission`, unless its own reliability limit names another span, which it then states. */
export function formatReliability(
  { failureRate, rateLimit }: Limited,
  mission: number,
  unit: TimeUnit | null,
): string {
  const over = rateLimit?.form?.kind === 'reliability' ? rateLimit.form.over : mission;
  const reliability = formatPercent(Math.exp(-failureRate * over));
  return over === mission ? reliability : `${reliability} ${formatMission(over, unit)}`;
}

/** In the model's unit where that reads well, otherwise in one that does: "52.1 days", not "0.143 years". */
export function formatMtbf({ failureRate }: Limited, unit: TimeUnit | null): string {
  const mtbf = 1 / failureRate;
  if (!Number.isFinite(mtbf)) return 'no failures';
  if (unit === null || (mtbf > 0.999 && mtbf < 1000)) return formatTime(mtbf, unit, 3);
  const spoken = SPOKEN_UNITS.find((other) => convert(mtbf, 'time', unit, other) >= 1) ?? 'second';
  return formatTime(convert(mtbf, 'time', unit, spoken), spoken, 3);
}
