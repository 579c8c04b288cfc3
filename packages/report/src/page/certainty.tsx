import { formatChance, listed, type Model } from '@rat/core';
import type { VNode } from 'preact';
import { BarChart, type BarRow } from '../charts/bar-chart.js';
import { Legend } from '../charts/legend.js';
import type { Figures, LimitFigures } from '../figures/figures.js';
import { descending } from '../figures/lists.js';
import { limitInWords, MOST_NAMES } from '../figures/wording.js';
import { usePaging } from '../widgets/paging.js';
import { LineLink, Section } from '../widgets/text.js';

const PROVEN = {
  plain:
    'The plan meets every limit on the best-fitting curves, and the bound at the foot of the page holds for them.',
  confident: 'The plan meets every limit on the best-fitting curves.',
};
const ESTIMATED =
  'Chances, intervals and bands. They come from curves drawn by how well they explain the data, and suppose that testing goes on as it has so far.';
const ESTIMATED_OF_CONFIDENCE =
  'The confidence is such a chance, for each limit taken singly. Prices and the average policy are worked out on cautious curves. A better plan with the same confidence may exist.';

/** How far a plan that rests on fitted curves can be trusted. */
export function Certainty({ figures }: { readonly figures: Figures }): VNode | null {
  const { model, plan, limits, sources } = figures;
  const rated = descending(
    limits.filter(({ chance }) => chance !== undefined),
    ({ chance = 0 }) => -chance,
  );
  const { shown, footer } = usePaging('chances', rated, { live: 8, report: 100 });
  if (!sources.some(({ fit }) => fit)) return null;
  const byHand = sources.filter(({ fit }) => !fit).map(({ name }) => name);
  const level = plan.confidence?.level;
  return (
    <Section title="How sure this is" lead={leadOf(figures, rated.length > 0)} testId="certainty">
      {rated.length > 0 && (
        <figure>
          {level !== undefined && (
            <Legend entries={[{ label: 'Confidence asked for', shape: 'tick', class: 'marker' }]} />
          )}
          <BarChart
            rows={shown.map((limit) => barOf(model, limit, level))}
            max={100}
            axisTitle="Chance that the limit holds (%)"
          />
          {footer}
        </figure>
      )}
      <dl class="terms">
        <dt>Proven</dt>
        <dd>{level === undefined ? PROVEN.plain : PROVEN.confident}</dd>
        <dt>Estimated</dt>
        <dd>
          {ESTIMATED} {level !== undefined && ESTIMATED_OF_CONFIDENCE}
        </dd>
        {byHand.length > 0 && (
          <>
            <dt>Taken as exact</dt>
            <dd>
              The curves and rates given by hand: {listed(byHand, 'and', MOST_NAMES)}. Any doubt about them is
              not in the chances.
            </dd>
          </>
        )}
      </dl>
    </Section>
  );
}

function leadOf({ plan }: Figures, hasRateLimits: boolean): string {
  if (!hasRateLimits)
    return 'The rates on this page are estimates from failure data. The model sets no limit on them.';
  return plan.confidence
    ? 'The plan keeps a margin under its rate limits, for what the failure data leaves in doubt.'
    : 'A plan that sits exactly on a limit misses it about half the time. To pay for better odds, add “confidence 90%” to the model.';
}

function barOf(model: Model, limit: LimitFigures, level: number | undefined): BarRow {
  const chance = limit.chance ?? 0;
  const rule = limitInWords(model, limit);
  return {
    of: { name: limit.name, line: limit.line, doc: rule },
    segments: [{ size: 100 * chance, class: 'series-0', tooltip: rule }],
    marker: level && 100 * level,
    value: (
      <>
        {formatChance(chance)} <LineLink line={limit.line} />
      </>
    ),
  };
}
