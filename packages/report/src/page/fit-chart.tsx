import { counted, curveOf } from '@rat/core';
import type { FittedData } from '@rat/fitting';
import type { VNode } from 'preact';
import { Chart } from '../charts/chart.js';
import { Legend } from '../charts/legend.js';
import { Band, Line, Rule, sampled } from '../charts/marks.js';
import { horizontalScale, verticalScale } from '../charts/scales.js';
import { maximum } from '../figures/lists.js';
import { unitName, withUnit } from '../figures/wording.js';

const CURVES = 3;

/** The failures so far against the best few curves, carried on past the data to show where they part. */
export function FitChart({ data }: { readonly data: FittedData }): VNode {
  const { history, observed, failures, chosen } = data;
  const to = history.end * (chosen ? 1.5 : 1);
  const curves = data.fits
    .filter((fit) => fit.status === 'ok')
    .slice(0, CURVES)
    .map(({ family, parameters }, rank) => {
      const curve = curveOf({ family, parameters, elapsed: 0 });
      return { family, class: `series-${rank}`, points: sampled(0, to, (time) => curve.failures(time)) };
    });
  const slices = (chosen?.bands ?? []).map(({ time, failures }) => ({ x: time, ...failures }));
  const highs = [
    ...slices.filter(({ x }) => x <= to).map(({ high }) => high),
    ...curves.flatMap(({ points }) => points.map(({ y }) => y)),
  ];
  const top = Math.min(2 * failures, maximum([failures, ...highs.filter(Number.isFinite)]));
  const scales = { x: horizontalScale({ to }), y: verticalScale({ to: top }, 200) };
  const recorded = [
    { x: 0, y: 0 },
    ...observed.map(({ time, failures }) => ({ x: time, y: failures })),
    { x: history.end, y: failures },
  ];
  return (
    <figure>
      <Chart
        scales={scales}
        xTitle={withUnit('Testing since the start', unitName('time', history.unit))}
        yTitle="Failures"
        summary={`${counted(failures, 'failure')} over time, against the fitted curves`}
      >
        {slices.length > 0 && <Band scales={scales} class="band" slices={slices} />}
        {chosen && <Rule scales={scales} at={history.end} />}
        {curves.toReversed().map((curve) => (
          <Line scales={scales} class={curve.class} points={curve.points} />
        ))}
        <Line scales={scales} class="ink thin" points={recorded} />
      </Chart>
      <Legend
        entries={[
          { label: 'Recorded', shape: 'line', class: 'ink thin' },
          ...curves.map((curve) => ({ label: curve.family, shape: 'line' as const, class: curve.class })),
          slices.length > 0 && { label: '90% band', shape: 'box', class: 'band' },
          chosen !== undefined && { label: 'Today', shape: 'tick', class: 'rule' },
        ]}
      />
    </figure>
  );
}
