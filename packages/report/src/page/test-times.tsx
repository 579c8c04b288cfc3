import { formatRate, formatTime, type TimeUnit } from '@rat/core';
import {
  comparisonOf,
  descending,
  formatShare,
  IDLE_LABELS,
  IDLE_REASONS,
  maximum,
  namesOf,
  shareOfTime,
  sum,
  unitName,
  withUnit,
  type Figures,
  type SourceFigures,
} from '@rat/presenter';
import type { VNode } from 'preact';
import { BarChart, type BarRow } from '../charts/bar-chart.js';
import { Legend } from '../charts/legend.js';
import { DataTable, type Column } from '../widgets/data-table.js';
import { Section } from '../widgets/text.js';

const BARS = 12;

/** The axis ends at this many times the longest bar, since the average policy can be hundreds of times longer. */
const MOST_STRETCH = 3;

export function TestTimes({ figures }: { readonly figures: Figures }): VNode {
  const { model, plan } = figures;
  const comparison = comparisonOf(figures);
  // The average policy is left out where it does about as well.
  const sources = descending(figures.sources, ({ testTime }) => testTime).map((source) =>
    comparison ? source : { ...source, baselineTime: undefined },
  );
  const testable = sources.filter(({ growth }) => typeof growth !== 'number');
  const charted = testable
    .filter(({ testTime, baselineTime = 0 }) => testTime + baselineTime > 0)
    .slice(0, BARS);
  const longest = maximum(charted.map(({ testTime }) => testTime));
  const longestAverage = maximum(charted.map(({ baselineTime = 0 }) => baselineTime));
  const isCut = longest > 0 && longestAverage > MOST_STRETCH * longest;
  const share = sum(charted, ({ testTime }) => testTime) / plan.testTime;
  const tested = testable.filter(({ testTime }) => testTime > 0).length;
  const selection =
    tested > BARS &&
    `The ${BARS} largest of the ${tested.toLocaleString('en')} to test take ${formatShare(Math.min(1, share))} of the time.`;
  const lead = [selection, comparison].filter(Boolean).join(' ');
  return (
    <Section title="Where the time goes" lead={lead}>
      {charted.length > 1 && (
        <figure>
          {comparison && (
            <Legend
              entries={[
                { label: 'This plan', shape: 'box', class: 'series-0' },
                { label: 'Average policy', shape: 'tick', class: 'marker' },
              ]}
            />
          )}
          <BarChart
            rows={charted.map((source) => barOf(source, model.unit))}
            max={isCut ? MOST_STRETCH * longest : Math.max(longest, longestAverage)}
            axisTitle={withUnit('Test time', unitName('time', model.unit))}
          />
          {isCut && <p class="caption">Where the average policy is off the scale, the table has its time.</p>}
        </figure>
      )}
      <DataTable id="components" noun="Component" rows={sources} columns={columnsOf(figures)} />
      <IdleSources sources={sources} />
    </Section>
  );
}

function barOf(source: SourceFigures, unit: TimeUnit | null): BarRow {
  const { name, testTime, baselineTime, initialRate, failureRate } = source;
  const tooltip = `${name}: from ${formatRate(initialRate, unit)} to ${formatRate(failureRate, unit)}`;
  return {
    of: source,
    segments: [{ size: testTime, class: 'series-0', tooltip }],
    marker: baselineTime,
    value: testTime === 0 ? <span class="muted">none</span> : formatTime(testTime, unit, 3),
  };
}

function columnsOf(figures: Figures): Column<SourceFigures>[] {
  const { unit } = figures.model;
  const [time, rate] = [unitName('time', unit), unitName('rate', unit)];
  return [
    { title: 'Test time', unit: time, value: ({ testTime }) => testTime },
    {
      title: 'Share',
      value: ({ testTime }) => testTime,
      cell: (source) =>
        source.idle ? (
          <span class="muted" title={IDLE_REASONS[source.idle]}>
            {IDLE_LABELS[source.idle]}
          </span>
        ) : (
          shareOfTime(figures, source)
        ),
    },
    { title: 'Average policy', unit: time, value: ({ baselineTime }) => baselineTime },
    { title: 'Rate today', unit: rate, value: ({ initialRate }) => initialRate },
    { title: 'Rate after', unit: rate, value: ({ failureRate }) => failureRate },
  ];
}

function IdleSources({ sources }: { readonly sources: readonly SourceFigures[] }): VNode | null {
  const reasons = [...new Set(sources.flatMap(({ idle }) => idle ?? []))];
  if (reasons.length === 0) return null;
  return (
    <div data-testid="idle">
      <h3>Why some get no time</h3>
      <ul class="reasons">
        {reasons.map((reason) => {
          const idlers = sources.filter(({ idle }) => idle === reason);
          const why = IDLE_REASONS[reason];
          return (
            <li>
              <b>{namesOf(idlers)}</b> <span class="muted">({IDLE_LABELS[reason]})</span>{' '}
              {idlers.length > 1 ? `In each case, ${why[0].toLowerCase()}${why.slice(1)}` : why}
            </li>
          );
        })}
      </ul>
    </div>
  );
}
