import type { Limit, Model } from './model.js';
import { formatPercent, formatQuantity, formatRate, formatTime } from './numbers.js';
import type { IdleReason } from './outcome.js';

/** A bound or value in the form in which its limit was written: "6/year", "99% over 4 hours", "MTBF 2 weeks". */
export function formatAsLimit(
  { unit }: Model,
  { quantity, form }: Limit,
  value: number,
  digits?: number,
): string {
  if (!form) return formatQuantity(quantity, value, unit, digits);
  if (form.kind === 'mtbf') return `MTBF ${formatTime(1 / value, unit, digits)}`;
  return `${formatPercent(Math.exp(-value * form.over), digits)} over ${formatTime(form.over, unit, digits)}`;
}

/** What loosening a binding limit buys, as a sentence. A price is a slope: it holds for small changes. */
export function priceInWords({ unit, goal, sources }: Model, limit: Limit, price: number): string {
  const weighted = sources.some(({ cost }) => cost !== 1);
  const gain = (amount: number): string =>
    goal === 'failureRate'
      ? `lowers the rate by about ${formatRate(amount, unit, 3)}`
      : `saves about ${formatTime(amount, unit, 3)} of ${weighted ? 'cost-weighted ' : ''}testing`;

  // The step is a power of ten near a tenth of the bound, small enough for the slope to hold.
  const step = limit.bound > 0 ? 10 ** Math.round(Math.log10(limit.bound / 10)) : 1;
  const amount = formatQuantity(limit.quantity, step, unit);
  if (limit.quantity === 'failureRate') return `Allowing ${amount} more ${gain(price * step)}.`;
  if (limit.relation === '=') return `Moving it by ${amount}, the better way, ${gain(price * step)}.`;
  return `${limit.relation === '<=' ? 'Allowing' : 'Requiring'} ${amount} ${limit.relation === '<=' ? 'more' : 'less'} ${gain(price * step)}.`;
}

export const IDLE_REASONS: Readonly<Record<IdleReason, string>> = {
  constant: 'Its rate is constant, so testing would not lower it.',
  capped: 'Its limits allow it no time.',
  irrelevant: 'Its failures count towards no limit and not towards the goal.',
  'limits-met': 'Every limit that it counts in is met without testing it.',
  outbid: 'The same time lowers the rate more elsewhere.',
};
