import { formatRate, formatTime, IDLE_REASONS, listed, type IdleReason, type TimeUnit } from '@rat/core';
import type { VNode } from 'preact';
import { BarChart, type BarRow } from '../charts/bar-chart.js';
import { Legend } from '../charts/legend.js';
import type { Figures, SourceFigures } from '../figures/figures.js';
import { descending, maximum, sum } from '../figures/lists.js';
import { formatShare, MOST_NAMES, unitName, withUnit } from '../figures/wording.js';
import { DataTable, type Column } from '../widgets/data-table.js';
import { Section } from '../widgets/text.js';

const BARS = 12;

/** The axis ends at this many times the longest bar, since the average policy can be hundreds of times longer. */
const MOST_STRETCH = 3;

export function TestTimes({ figures }: { readonly figures: Figures }): VNode {
  const { model, plan } = figures;
  const sources = descending(figures.sources, ({ testTime }) => testTime);
  const testable = sources.filter(({ growth }) => typeof growth !== 'number');
  const charted = testable
    .filter(({ testTime, baselineTime = 0 }) => testTime + baselineTime > 0)
    .slice(0, BARS);
  const longest = maximum(charted.map(({ testTime }) => testTime));
  const longestAverage = maximum(charted.map(({ baselineTime = 0 }) => baselineTime));
  const isCut = longest > 0 && longestAverage > MOST_STRETCH * longest;
  const share = sum(charted, ({ testTime }) => testTime) / plan.testTime;
  const tested = testable.filter(({ testTime }) => testTime > 0).length;
  const lead =
    tested > BARS &&
    `The ${BARS} largest of the ${tested.toLocaleString('en')} to test take ${formatShare(Math.min(1, share))} of the time.`;
  return (
    <Section title="Where the time goes" lead={lead}>
      {charted.length > 0 && (
        <figure>
          <Legend
            entries={[
              { label: 'This plan', shape: 'box', class: 'series-0' },
              plan.baseline !== null && { label: 'Average policy', shape: 'tick', class: 'marker' },
            ]}
          />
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

const IDLE_LABELS: Record<IdleReason, string> = {
  constant: 'constant',
  capped: 'capped',
  irrelevant: 'not counted',
  'limits-met': 'not needed',
  outbid: 'outbid',
};

function columnsOf({ model: { unit }, plan }: Figures): Column<SourceFigures>[] {
  const [time, rate] = [unitName('time', unit), unitName('rate', unit)];
  return [
    { title: 'Test time', unit: time, value: ({ testTime }) => testTime },
    {
      title: 'Share',
      value: ({ testTime }) => testTime,
      cell: ({ testTime, idle }) =>
        idle ? (
          <span class="muted" title={IDLE_REASONS[idle]}>
            {IDLE_LABELS[idle]}
          </span>
        ) : (
          formatShare(testTime && testTime / plan.testTime)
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
          const names = sources.filter(({ idle }) => idle === reason).map(({ name }) => name);
          const why = IDLE_REASONS[reason];
          return (
            <li>
              <b>{listed(names, 'and', MOST_NAMES)}</b> <span class="muted">({IDLE_LABELS[reason]})</span>{' '}
              {names.length > 1 ? `In each case, ${why[0].toLowerCase()}${why.slice(1)}` : why}
            </li>
          );
        })}
      </ul>
    </div>
  );
}
