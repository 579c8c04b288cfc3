import { formatAsLimit, formatChance, formatNumber, formatQuantity, formatSpan, type Model } from '@rat/core';
import type { VNode } from 'preact';
import type { Figures, LimitFigures } from '../figures/figures.js';
import { descending } from '../figures/lists.js';
import { pressureOn } from '../figures/urgency.js';
import { formatShare, limitInWords } from '../figures/wording.js';
import { DataTable, type Column } from '../widgets/data-table.js';

/** The limits that do not bind, nearest first. */
export function SlackLimits({ figures: { model, limits } }: { readonly figures: Figures }): VNode | null {
  const slack = descending(
    limits.filter(({ binding }) => !binding),
    pressureOn,
  );
  if (slack.length === 0) return null;
  return (
    <>
      <h3>Met with room to spare</h3>
      <DataTable id="limits" noun="Limit" rows={slack} columns={columnsOf(model)} />
    </>
  );
}

function columnsOf(model: Model): Column<LimitFigures>[] {
  return [
    { title: 'Asks for', isText: true, value: (limit) => limitInWords(model, limit) },
    {
      title: 'Plan gives',
      value: ({ value }) => value,
      cell: (limit) =>
        limit.value === 0 && limit.form ? 'no failures' : formatAsLimit(model, limit, limit.value),
    },
    { title: 'To spare', value: roomIn, cell: (limit) => formatRoom(model, limit) },
    {
      title: 'Margin',
      value: (limit) => -pressureOn(limit),
      cell: (limit) => formatShare(1 - pressureOn(limit)),
    },
    { title: 'Chance', value: ({ chance }) => chance, cell: ({ chance = 0 }) => formatChance(chance) },
  ];
}

/** In the terms in which the limit was written: a reliability's is in percentage points. */
function roomIn({ form, bound, value }: LimitFigures): number {
  if (!form) return Math.abs(bound - value);
  if (form.kind === 'mtbf') return 1 / value - 1 / bound;
  return 100 * (Math.expm1(-value * form.over) - Math.expm1(-bound * form.over));
}

function formatRoom({ unit }: Model, limit: LimitFigures): string {
  const room = roomIn(limit);
  if (!Number.isFinite(room)) return '–';
  if (!limit.form) return formatQuantity(limit.quantity, room, unit, 3);
  return limit.form.kind === 'mtbf'
    ? formatSpan(room, unit, 1 / limit.bound, 3)
    : `${formatNumber(room, 3)} points`;
}
