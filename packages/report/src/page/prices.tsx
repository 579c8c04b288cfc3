import { counted, formatPercent, formatQuantity, leverageOf, priceInWords, roundTenthOf } from '@rat/core';
import type { VNode } from 'preact';
import type { Figures, LimitFigures } from '../figures/figures.js';
import { descending, maximum } from '../figures/lists.js';
import { limitInWords } from '../figures/wording.js';
import { usePaging } from '../widgets/paging.js';
import { LineLink, Name } from '../widgets/text.js';

/** The binding limits. Each sentence has a round step of its own, so the figure that ranks them stands beside it. */
export function Prices({ figures }: { readonly figures: Figures }): VNode | null {
  const { model, limits } = figures;
  const free = limits.filter(({ binding, price }) => binding && price === 0);
  const binding = [...descending(priced(figures), leverage), ...free];
  const { shown, footer } = usePaging('prices', binding, { live: 5, report: 50 });
  if (binding.length === 0) return null;
  const isRanked = priced(figures).length > 1;
  const step = commonStep(figures);
  return (
    <>
      <ol class="prices" data-testid="prices">
        {shown.map((limit) => (
          <li>
            <div>
              <p class="subject">
                <Name of={limit} /> <span>{limitInWords(model, limit)}</span> <LineLink line={limit.line} />
              </p>
              <p>{priceOf(figures, limit)}</p>
            </div>
            {isRanked && Number.isFinite(leverage(limit)) && leverage(limit) > 0 && (
              <p class="worth">
                <b>{formatQuantity(model.goal, leverage(limit) * step, model.unit, 3)}</b>{' '}
                <small>for {formatPercent(step)}</small>
              </p>
            )}
          </li>
        ))}
      </ol>
      {footer}
    </>
  );
}

export function pricesLead(figures: Figures): string {
  const shaping = priced(figures);
  if (shaping.length === 0) return 'Loosening any one limit a little would change nothing.';
  if (shaping.length === 1) return '1 limit shapes the plan. A price holds for small changes.';
  const step = formatPercent(commonStep(figures));
  const ofRate = shaping.some(({ form }) => form)
    ? ` (for a reliability or MTBF, ${step} more failures)`
    : '';
  return `${counted(shaping.length, 'limit')} shape the plan, ranked by the gain from loosening each by ${step}${ofRate}. A price holds for small changes.`;
}

function priced({ limits }: Figures): LimitFigures[] {
  return limits.filter(({ binding, price }) => binding && price !== 0);
}

function leverage(limit: LimitFigures): number {
  return leverageOf(limit, limit.price);
}

/** 1%, or a smaller power of ten where 1% of a bound would move the objective by over a tenth. */
function commonStep({ plan, limits }: Figures): number {
  const most = maximum(limits.map(leverage).filter(Number.isFinite));
  const step = roundTenthOf(plan.objective.value / most);
  return step > 0 ? Math.min(0.01, step) : 0.01;
}

function priceOf({ model, plan }: Figures, limit: LimitFigures): string {
  if (limit.price === 0) return 'It is met exactly, but loosening it alone gains nothing.';
  if (!Number.isFinite(limit.price)) return 'It is at the very edge of what can be met.';
  return priceInWords(model, limit, limit.price, plan.objective.value);
}
