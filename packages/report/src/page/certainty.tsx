import { formatChance, isUncertain, type Model } from '@rat/core';
import {
  doubtsOf,
  exactInWords,
  formatShare,
  limitInWords,
  limitsByChance,
  oddsInWords,
  type Doubt,
  type Figures,
  type LimitFigures,
} from '@rat/presenter';
import type { VNode } from 'preact';
import { BarChart, type BarRow } from '../charts/bar-chart.js';
import { Legend } from '../charts/legend.js';
import { Disclosure } from '../widgets/disclosure.js';
import { usePaging } from '../widgets/paging.js';
import { LineLink, Section } from '../widgets/text.js';

const MOST_DOUBTS = 6;

const ESTIMATED =
  'A chance is the share of many possible cases, drawn from the ranges and the failure data, in which a target holds. It supposes that testing goes on as it has so far.';
const ESTIMATED_OF_CONFIDENCE =
  'The confidence is such a chance, for each target taken singly. Prices and the average policy are worked out on cautious curves, which stand in for the uncertain ones.';

/** How far a plan that rests on ranges or on failure data can be trusted. */
export function Certainty({ figures }: { readonly figures: Figures }): VNode | null {
  const { model, plan } = figures;
  const rated = limitsByChance(figures);
  const { shown, footer } = usePaging('chances', rated, { live: 8, report: 100 });
  if (!isUncertain(model)) return null;
  const exact = exactInWords(figures);
  const doubts = doubtsOf(figures);
  const level = plan.confidence?.level;
  return (
    <Section title="How sure this is" lead={oddsInWords(figures)} testId="certainty">
      {rated.length > 1 && (
        <figure>
          {level !== undefined && (
            <Legend entries={[{ label: 'Confidence asked for', shape: 'tick', class: 'marker' }]} />
          )}
          <BarChart
            rows={shown.map((limit) => chanceBar(model, limit, level))}
            max={100}
            axisTitle="Chance that the target holds (%)"
          />
          {footer}
        </figure>
      )}
      {doubts.length > 1 && (
        <>
          <h3>What to measure first</h3>
          <figure data-testid="doubts">
            <BarChart
              rows={doubts.slice(0, MOST_DOUBTS).map(doubtBar)}
              max={100 * doubts[0].share}
              axisTitle="Share of the doubt in the answer (%)"
            />
          </figure>
        </>
      )}
      {exact && <p class="caption">{exact}</p>}
      <Disclosure id="method" summary="How the chances are worked out">
        <p class="caption">
          {ESTIMATED} {level !== undefined && ESTIMATED_OF_CONFIDENCE}
        </p>
      </Disclosure>
    </Section>
  );
}

function chanceBar(
  model: Model,
  limit: LimitFigures & { chance: number },
  level: number | undefined,
): BarRow {
  const rule = limitInWords(model, limit);
  return {
    of: { ...limit, doc: rule },
    segments: [{ size: 100 * limit.chance, class: 'series-0', tooltip: rule }],
    marker: level && 100 * level,
    value: (
      <>
        {formatChance(limit.chance)} <LineLink to={limit} />
      </>
    ),
  };
}

function doubtBar({ source, input, share }: Doubt): BarRow {
  return {
    of: source,
    segments: [{ size: 100 * share, class: 'series-0', tooltip: `${source.name}: ${input}` }],
    value: (
      <>
        <span class="muted">{input}</span> {formatShare(share)}
      </>
    ),
  };
}
