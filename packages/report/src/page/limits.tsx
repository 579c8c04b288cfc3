import { formatChance, type Model } from '@rat/core';
import {
  descending,
  formatShare,
  limitInWords,
  plannedInWords,
  pressureOn,
  pricesOf,
  roomInWords,
  type Figures,
  type LimitFigures,
  type PricedLimit,
} from '@rat/presenter';
import type { VNode } from 'preact';
import { DataTable, type Column } from '../widgets/data-table.js';
import { usePaging } from '../widgets/paging.js';
import { LineLink, Name, Section } from '../widgets/text.js';

/** The binding limits with their prices, then the others, nearest first. */
export function Limits({ figures }: { readonly figures: Figures }): VNode | null {
  const { model, limits } = figures;
  const { lead, ranking, rows } = pricesOf(figures);
  const { shown, footer } = usePaging('prices', rows, { live: 5, report: 50 });
  const slack = descending(
    limits.filter(({ binding }) => !binding),
    pressureOn,
  );
  if (rows.length + slack.length === 0) return null;
  return (
    <Section title="What the limits cost" lead={ranking ? `${lead} ${ranking}` : lead}>
      {rows.length > 0 && (
        <ol class="prices" data-testid="prices">
          {shown.map((row) => (
            <Price model={model} row={row} />
          ))}
        </ol>
      )}
      {footer}
      {slack.length > 0 && (
        <>
          <h3>Met with room to spare</h3>
          <DataTable id="limits" noun="Limit" rows={slack} columns={slackColumns(model)} />
        </>
      )}
    </Section>
  );
}

/** Each sentence has a round step of its own, so the figure that ranks them stands beside it. */
function Price({
  model,
  row: { limit, sentence, worth },
}: {
  readonly model: Model;
  readonly row: PricedLimit;
}): VNode {
  return (
    <li>
      <div>
        <p class="subject">
          <Name of={limit} /> <span>{limitInWords(model, limit)}</span> <LineLink to={limit} />
        </p>
        <p>{sentence}</p>
      </div>
      {worth && (
        <p class="worth">
          <b>{worth.gain}</b> <small>for {worth.step}</small>
        </p>
      )}
    </li>
  );
}

function slackColumns(model: Model): Column<LimitFigures>[] {
  const margin = (limit: LimitFigures): number => 1 - pressureOn(limit);
  return [
    { title: 'Asks for', isText: true, value: (limit) => limitInWords(model, limit) },
    { title: 'Plan gives', value: ({ value }) => value, cell: (limit) => plannedInWords(model, limit) },
    { title: 'To spare', value: margin, cell: (limit) => roomInWords(model, limit) ?? '–' },
    { title: 'Margin', value: margin, cell: (limit) => formatShare(margin(limit)) },
    { title: 'Chance', value: ({ chance }) => chance, cell: ({ chance = 0 }) => formatChance(chance) },
  ];
}
