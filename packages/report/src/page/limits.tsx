import { counted, formatAsLimit, formatQuantity, priceInWords, type Model, type Plan } from '@rat/core';
import type { VNode } from 'preact';
import type { Figures, LimitFigures } from '../figures/figures.js';
import { descending } from '../figures/lists.js';
import { pressureOn } from '../figures/urgency.js';
import { limitInWords } from '../figures/wording.js';
import { DataTable, type Column } from '../widgets/data-table.js';
import { usePaging } from '../widgets/paging.js';
import { LineLink, Name, Section } from '../widgets/text.js';

export function Limits({ figures: { model, plan, limits } }: { readonly figures: Figures }): VNode | null {
  const binding = byPrice(
    model,
    limits.filter((limit) => limit.binding),
  );
  const { shown, footer } = usePaging('prices', binding, { live: 5, report: 50 });
  if (limits.length === 0) return null;
  const slack = descending(
    limits.filter((limit) => !limit.binding),
    pressureOn,
  );
  const lead =
    binding.length === 0
      ? 'No limit binds: loosening one would change nothing.'
      : `${counted(binding.length, 'limit')} ${binding.length === 1 ? 'shapes the plan' : 'shape the plan, dearest first'}. A price holds for small changes.`;
  return (
    <Section title="What the limits cost" lead={lead}>
      {binding.length > 0 && (
        <ol class="prices" data-testid="prices">
          {shown.map((limit) => (
            <li>
              <p class="subject">
                <Name of={limit} /> <span>{limitInWords(model, limit)}</span> <LineLink line={limit.line} />
              </p>
              <p>{priceOf(model, plan, limit)}</p>
            </li>
          ))}
        </ol>
      )}
      {footer}
      {slack.length > 0 && (
        <>
          <h3>Met with room to spare</h3>
          <DataTable id="limits" noun="Limit" rows={slack} columns={columnsOf(model)} />
        </>
      )}
    </Section>
  );
}

/** Prices of rates and of times are in different units, so each kind is ranked apart: first the kind that drives the plan. */
function byPrice({ goal }: Model, limits: readonly LimitFigures[]): LimitFigures[] {
  return descending(
    descending(limits, ({ price }) => (Number.isFinite(price) ? price : Number.MAX_VALUE)),
    ({ quantity }) => Number(quantity !== goal),
  );
}

function priceOf(model: Model, plan: Plan, limit: LimitFigures): string {
  if (limit.price === 0) return 'It is met exactly, but loosening it alone gains nothing.';
  if (!Number.isFinite(limit.price)) return 'It is at the very edge of what can be met.';
  return priceInWords(model, limit, limit.price, plan.objective.value);
}

function columnsOf(model: Model): Column<LimitFigures>[] {
  const room = ({ bound, value }: LimitFigures): number => Math.abs(bound - value);
  return [
    { title: 'Asks for', isText: true, value: (limit) => limitInWords(model, limit) },
    {
      title: 'Plan gives',
      value: ({ value }) => value,
      cell: (limit) =>
        limit.value === 0 && limit.form ? 'no failures' : formatAsLimit(model, limit, limit.value),
    },
    {
      title: 'To spare',
      value: room,
      cell: (limit) => formatQuantity(limit.quantity, room(limit), model.unit, 3),
    },
  ];
}
