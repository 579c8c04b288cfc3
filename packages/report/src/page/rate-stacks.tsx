import { counted, formatNumber, formatRate, type TimeUnit } from '@rat/core';
import type { VNode } from 'preact';
import { BarChart, type BarRow } from '../charts/bar-chart.js';
import { Legend, seriesClasses } from '../charts/legend.js';
import type { ApplicationFigures, SourceFigures } from '../figures/figures.js';
import { descending, maximum, sum } from '../figures/lists.js';
import { formatShare, unitName, withUnit } from '../figures/wording.js';

interface Props {
  readonly applications: readonly ApplicationFigures[];
  readonly unit: TimeUnit | null;
}

/** Sources with no colour of their own that still get a segment of their own. */
const GREY_SEGMENTS = 10;

/** Each application's rate as a stack of its sources, against its limit. */
export function RateStacks({ applications, unit }: Props): VNode {
  const shares = new Map<SourceFigures, number>();
  for (const { sources, failureRate } of applications) {
    for (const source of sources) {
      shares.set(
        source,
        (shares.get(source) ?? 0) + (source.contribution && source.contribution / failureRate),
      );
    }
  }
  const sources = [...shares.keys()].sort((a, b) => a.index - b.index);
  const classes = seriesClasses(sources, (source) => shares.get(source) ?? 0);
  const bounds = applications.map(({ rateLimit }) => rateLimit?.bound ?? 0);
  // On one axis of rates, the strictest of limits that lie decades apart would be a sliver.
  const isRelative = Math.min(...bounds) > 0 && maximum(bounds) > 10 * Math.min(...bounds);
  const highest = maximum(applications.map(({ failureRate }) => failureRate));

  function barOf(application: ApplicationFigures, index: number): BarRow {
    const { rateLimit, failureRate } = application;
    const factor = isRelative ? 100 / bounds[index] : 1;
    return {
      of: application,
      segments: segmentsOf(application, classes).map(({ name, rate, ...segment }) => ({
        size: rate * factor,
        class: segment.class,
        tooltip: `${name}: ${formatRate(rate, unit, 3)}, ${formatShare(rate / failureRate)}`,
      })),
      marker: rateLimit && rateLimit.bound * factor,
      value: rateLimit ? (
        <>
          {formatNumber(failureRate, 3)} <span class="muted">of {formatRate(rateLimit.bound, unit, 3)}</span>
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
          ...[...classes].map(([{ name }, series]) => ({
            label: name,
            shape: 'box' as const,
            class: series,
          })),
          sources.length > classes.size && { label: 'Others', shape: 'box', class: 'others' },
          rows.some(({ segments }) => segments.at(-1)?.class === 'remainder') && {
            label: 'Many small ones',
            shape: 'box',
            class: 'remainder',
          },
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

function segmentsOf(
  { sources }: ApplicationFigures,
  classes: ReadonlyMap<SourceFigures, string>,
): { name: string; rate: number; class: string }[] {
  const coloured = [...classes.keys()].filter((source) => sources.includes(source));
  const grey = descending(
    sources.filter((source) => !classes.has(source)),
    ({ contribution }) => contribution,
  );
  const rest = grey.slice(GREY_SEGMENTS);
  return [
    ...[...coloured, ...grey.slice(0, GREY_SEGMENTS)].map((source) => ({
      name: source.name,
      rate: source.contribution,
      class: classes.get(source) ?? 'others',
    })),
    {
      name: counted(rest.length, 'smaller source'),
      rate: sum(rest, ({ contribution }) => contribution),
      class: 'remainder',
    },
  ].filter(({ rate }) => rate > 0);
}
