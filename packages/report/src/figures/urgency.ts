import { leverageOf } from '@rat/core';
import type { ApplicationFigures, LimitFigures } from './figures.js';
import { descending } from './lists.js';

/** Where more than `room` compete for a chart: those that press hardest on their rate limits first, then by rate. */
export function byUrgency(
  applications: readonly ApplicationFigures[],
  room: number,
): readonly ApplicationFigures[] {
  if (applications.length <= room) return applications;
  const byRate = descending(applications, ({ failureRate }) => failureRate);
  return descending(byRate, ({ rateLimit }) => (rateLimit ? pressureOn(rateLimit) : 0));
}

/** From 0 to 1 as a limit comes near to binding, and above 1 by the leverage of one that binds. */
export function pressureOn(limit: LimitFigures): number {
  const { binding, price, value, bound } = limit;
  if (binding) return 1 + leverageOf(limit, price);
  return value === bound ? 1 : Math.min(value, bound) / Math.max(value, bound);
}
