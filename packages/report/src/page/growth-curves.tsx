import {
  curveOf,
  formatNumber,
  formatRate,
  formatTime,
  shippedRate,
  type Growth,
  type TimeUnit,
} from '@rat/core';
import type { FittedData } from '@rat/fitting';
import { descending, unitName, withUnit, type Figures, type SourceFigures } from '@rat/presenter';
import type { VNode } from 'preact';
import { Chart } from '../charts/chart.js';
import { Legend } from '../charts/legend.js';
import { Band, Dot, Line, sampled } from '../charts/marks.js';
import { horizontalScale, numberTicks, ticksOf, uncrowded, verticalScale } from '../charts/scales.js';
import { useFilter } from '../widgets/filter.js';
import { usePaging } from '../widgets/paging.js';
import { Name, Section } from '../widgets/text.js';

interface Props {
  readonly figures: Figures;
  readonly fits: readonly FittedData[];
}

type Testable = SourceFigures & { readonly growth: Growth };

/** What fits under one of these small charts. */
const AXIS_CHARACTERS = 14;

export function GrowthCurves({ figures: { sources, model }, fits }: Props): VNode | null {
  const testable = sources.filter((source): source is Testable => typeof source.growth !== 'number');
  const { matches, field } = useFilter(
    'curves',
    'curves',
    descending(testable, ({ testTime }) => testTime),
  );
  const { shown, footer } = usePaging('curves', matches, { live: 6, report: 30 });
  if (testable.length === 0) return null;
  const isRising = shown.some(({ growth }) => curveOf(growth).peak > growth.elapsed);
  const lead = `How each failure rate falls with testing, and where the plan stops.${isRising ? ' A curve that has yet to peak counts at its peak.' : ''}`;
  return (
    <Section title="Growth curves" lead={lead} testId="curves">
      <div class="toolbar">
        <Legend
          entries={[
            { label: 'Today', shape: 'dot', class: 'hollow' },
            { label: 'Planned testing', shape: 'line', class: 'series-0 thick' },
            { label: 'Stop', shape: 'dot', class: 'series-0' },
            shown.some(({ fit }) => fit) && { label: '90% range', shape: 'box', class: 'band' },
          ]}
        />
        {field}
      </div>
      <div class="multiples">
        {shown.map((source) => (
          <GrowthCurve source={source} unit={model.unit} data={source.fit && fits[source.fit.dataSet]} />
        ))}
      </div>
      {footer}
    </Section>
  );
}

interface CurveProps {
  readonly source: Testable;
  readonly unit: TimeUnit | null;
  readonly data: FittedData | undefined;
}

function GrowthCurve({ source, unit, data }: CurveProps): VNode {
  const { name, growth, testTime, initialRate, failureRate } = source;
  const curve = curveOf(growth);
  const to = spanOf(growth, testTime);
  // A forecast says nothing of the time before today.
  const from = data?.basis === 'forecast' ? 0 : -Math.min(growth.elapsed, to / 4);
  const rate = (time: number): number => curve.rate(growth.elapsed + time);
  const slices = (data?.projection?.bands ?? []).map(({ time, rate }) => ({
    x: time - growth.elapsed,
    ...rate,
  }));
  const todayHigh = data?.projection?.rate.high ?? 0;
  const bandTop = todayHigh * Math.max(1, rate(from) / initialRate);
  const highest = Math.max(initialRate, rate(from), bandTop || 0);
  // The past is often many times higher, and would flatten the planned stretch.
  const top = Math.min(highest, Math.max(2 * initialRate, Math.min(5 * initialRate, todayHigh)));
  const scales = {
    x: horizontalScale({ from, to }),
    y: verticalScale({ to: top }, 110),
  };
  const change = `${formatNumber(initialRate, 3)} → ${formatRate(failureRate, unit, 3)} in ${formatTime(testTime, unit, 3)}`;
  const summary = testTime > 0 ? change : `stays at ${formatRate(initialRate, unit, 3)}`;
  return (
    <figure>
      <figcaption>
        <p class="title">
          <Name of={source} />
        </p>
        <p>{summary}</p>
      </figcaption>
      <Chart
        scales={scales}
        xTitle={withUnit('Further testing', unitName('time', unit))}
        xTicks={numberTicks(uncrowded(ticksOf(scales.x), AXIS_CHARACTERS))}
        yTitle={withUnit('Rate', unitName('rate', unit))}
        summary={`${name}: ${summary}`}
        overlay={
          <>
            <Dot
              scales={scales}
              class="hollow large"
              at={{ x: 0, y: initialRate }}
              tooltip={`Today: ${formatRate(initialRate, unit)}`}
            />
            {testTime > 0 && (
              <Dot
                scales={scales}
                class="series-0 large"
                at={{ x: testTime, y: failureRate }}
                tooltip={`Stop at ${formatRate(failureRate, unit)}`}
              />
            )}
          </>
        }
      >
        {slices.length > 0 && <Band scales={scales} class="band" slices={slices} />}
        <Line scales={scales} class="others" points={sampled(from, to, rate)} />
        {testTime > 0 && (
          <Line scales={scales} class="series-0 thick" points={sampled(0, testTime, shippedRate(growth))} />
        )}
      </Chart>
    </figure>
  );
}

/** Past the stopping point, and on until the curve shows its shape, unless that would dwarf the plan. */
function spanOf(growth: Growth, testTime: number): number {
  const halving = halvingTime(growth);
  return testTime > 0 ? Math.max(1.5 * testTime, Math.min(halving, 8 * testTime)) : halving;
}

/** To within a factor of two. */
function halvingTime(growth: Growth): number {
  const rate = shippedRate(growth);
  if (rate(0) === 0) return 1;
  let time = 2 ** -60;
  while (rate(time) > rate(0) / 2 && time < 2 ** 60) time *= 2;
  return time;
}
