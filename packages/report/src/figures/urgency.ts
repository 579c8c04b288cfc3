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

/** From 0 to 1 as a limit comes near to binding, and above 1 by the price of one that binds. */
export function pressureOn({ binding, price, value, bound }: LimitFigures): number {
  if (binding) return Number.isFinite(price) ? 1 + price : Number.MAX_VALUE;
  return value === bound ? 1 : Math.min(value, bound) / Math.max(value, bound);
}
