import { hasCosts, type Limit, type Model } from './model.js';
import {
  formatPercent,
  formatQuantity,
  formatRate,
  formatSpan,
  formatTime,
  roundTenthOf,
} from './numbers.js';
import type { IdleReason } from './outcome.js';

/** A bound or value in the form in which its limit was written: "6/year", "99% over 4 hours", "MTBF 2 weeks". */
export function formatAsLimit(
  { unit }: Model,
  { quantity, form, bound }: Limit,
  value: number,
  digits?: number,
): string {
  if (!form) return formatQuantity(quantity, value, unit, digits);
  if (form.kind === 'mtbf') return `MTBF ${formatSpan(1 / value, unit, 1 / bound, digits)}`;
  return `${formatPercent(Math.exp(-value * form.over), digits)} over ${formatSpan(form.over, unit)}`;
}

/** What loosening a binding limit buys, as a sentence. */
export function priceInWords(model: Model, limit: Limit, price: number, objective: number): string {
  const { unit, goal } = model;
  const step = smallStep(limit.bound, objective / price);
  const weighted = hasCosts(model) ? 'cost-weighted ' : '';
  const gain =
    goal === 'failureRate'
      ? `lowers the rate by about ${formatRate(price * step, unit, 3)}`
      : `saves about ${formatTime(price * step, unit, 3)} of ${weighted}testing`;

  if (limit.form) {
    const digits = Math.max(4, Math.ceil(Math.log10(limit.bound / step)) + 2);
    return `Easing it to ${formatAsLimit(model, limit, limit.bound + step, digits)} ${gain}.`;
  }
  const amount = formatQuantity(limit.quantity, step, unit);
  const change = {
    '<=': `Allowing ${amount} more`,
    '>=': `Requiring ${amount} less`,
    '=': `Moving it ${amount} the better way`,
  };
  return `${change[limit.relation]} ${gain}.`;
}

/** What a relative change of its bound is worth. Limits rank by this, as their prices differ in unit and scale. */
export function leverageOf({ bound }: Limit, price: number): number {
  return Number.isFinite(price) ? price * bound : Infinity;
}

/** A price is a slope, so its step is a power of ten that moves neither the bound nor the objective by over a tenth. */
function smallStep(bound: number, stepToNoObjective: number): number {
  const scale = Math.min(bound || Infinity, stepToNoObjective || Infinity);
  return scale < Infinity ? roundTenthOf(scale) : 0.01;
}

export const IDLE_REASONS: Readonly<Record<IdleReason, string>> = {
  constant: 'Its rate is constant, so testing would not lower it.',
  capped: 'Its limits allow it no time.',
  irrelevant: 'Its failures count towards no limit and not towards the goal.',
  'limits-met': 'Every limit that it counts in is met without testing it.',
  outbid: 'The same time lowers the rate more elsewhere.',
};
