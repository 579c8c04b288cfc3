import { counted, formatNumber, formatRate, type Model } from '@rat/core';
import {
  descending,
  formatAsLimit,
  formatShare,
  maximum,
  sum,
  unitName,
  withUnit,
  writtenPerModelUnit,
  type ApplicationFigures,
  type SourceFigures,
} from '@rat/presenter';
import type { VNode } from 'preact';
import { BarChart, type BarRow } from '../charts/bar-chart.js';
import { Legend, SERIES_COUNT, seriesClasses } from '../charts/legend.js';

interface Props {
  readonly applications: readonly ApplicationFigures[];
  readonly model: Model;
}

/** With more sources than colours, each stack names this many of its own. The stylesheet has a shade for each. */
const NAMED_SEGMENTS = 3;

/** Each application's rate as a stack of its sources, against its limit. */
export function RateStacks({ applications, model }: Props): VNode {
  const { unit } = model;
  const sources = [...new Set(applications.flatMap(({ sources }) => sources))].sort(
    (a, b) => a.index - b.index,
  );
  const classes = sources.length <= SERIES_COUNT ? seriesClasses(sources, () => 0) : undefined;
  const bounds = applications.map(({ rateLimit }) => rateLimit?.bound ?? 0);
  // On one axis of rates, the strictest of limits that lie decades apart would be a sliver.
  const isRelative = Math.min(...bounds) > 0 && maximum(bounds) > 10 * Math.min(...bounds);
  const highest = maximum(applications.map(({ failureRate }) => failureRate));

  function barOf(application: ApplicationFigures, index: number): BarRow {
    const { rateLimit, failureRate } = application;
    const factor = isRelative ? 100 / bounds[index] : 1;
    const segments = classes ? segmentsByColour(application, classes) : segmentsByRank(application);
    return {
      of: application,
      note: classes
        ? undefined
        : segments.map(({ name, rate }) => `${name} ${formatShare(rate / failureRate)}`).join(', '),
      segments: segments.map(({ name, rate, ...segment }) => ({
        size: rate * factor,
        class: segment.class,
        tooltip: `${name}: ${formatRate(rate, unit, 3)}, ${formatShare(rate / failureRate)}`,
      })),
      marker: rateLimit && rateLimit.bound * factor,
      value: rateLimit ? (
        <>
          {formatNumber(failureRate * writtenPerModelUnit(model, rateLimit), 3)}{' '}
          <span class="muted">
            of{' '}
            {rateLimit.form
              ? formatRate(rateLimit.bound, unit, 3)
              : formatAsLimit(model, rateLimit, rateLimit.bound, 3)}
          </span>
        </>
      ) : (
        formatRate(failureRate, unit, 3)
      ),
    };
  }

  const rows = applications.map(barOf);
  return (
    <figure>
      <Legend
        entries={[
          ...[...(classes ?? [])].map(([{ name }, series]) => ({
            label: name,
            shape: 'box' as const,
            class: series,
          })),
          !classes && { label: `Its ${NAMED_SEGMENTS} largest sources`, shape: 'box', class: 'rank-0' },
          !classes && { label: 'The rest', shape: 'box', class: 'remainder' },
          applications.some(({ rateLimit }) => rateLimit) && {
            label: 'Limit',
            shape: 'tick',
            class: 'marker',
          },
        ]}
      />
      <BarChart
        rows={rows}
        max={isRelative ? 100 : maximum([highest, ...bounds.filter((bound) => bound < 4 * highest)])}
        axisTitle={isRelative ? 'Share of its limit (%)' : withUnit('Failure rate', unitName('rate', unit))}
      />
    </figure>
  );
}

interface Segment {
  readonly name: string;
  readonly rate: number;
  readonly class: string;
}

function segmentsByColour(
  { sources }: ApplicationFigures,
  classes: ReadonlyMap<SourceFigures, string>,
): Segment[] {
  return [...classes]
    .filter(([source]) => sources.includes(source) && source.contribution > 0)
    .map(([{ name, contribution }, series]) => ({ name, rate: contribution, class: series }));
}

function segmentsByRank({ sources }: ApplicationFigures): Segment[] {
  const ranked = descending(sources, ({ contribution }) => contribution);
  const rest = ranked.slice(NAMED_SEGMENTS);
  return [
    ...ranked
      .slice(0, NAMED_SEGMENTS)
      .map(({ name, contribution }, rank) => ({ name, rate: contribution, class: `rank-${rank}` })),
    {
      name: counted(rest.length, 'other'),
      rate: sum(rest, ({ contribution }) => contribution),
      class: 'remainder',
    },
  ].filter(({ rate }) => rate > 0);
}
