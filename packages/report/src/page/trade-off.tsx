import { formatRate, formatTime, type TradeOffPoint } from '@rat/core';
import { unitName, withUnit, type Figures } from '@rat/presenter';
import type { VNode } from 'preact';
import { Chart } from '../charts/chart.js';
import { Dot, Line } from '../charts/marks.js';
import { extentOf, horizontalScale, verticalScale } from '../charts/scales.js';
import { useHost } from '../widgets/host.js';
import { Section } from '../widgets/text.js';
import { Pending } from './pending.js';

interface Props {
  readonly figures: Figures;
  readonly points: readonly TradeOffPoint[] | undefined;
}

export function TradeOff({ figures, points }: Props): VNode | null {
  const { model, plan } = figures;
  const host = useHost();
  const isFlat = points?.every(({ testTime }) => Math.abs(testTime - plan.testTime) <= 1e-9 * plan.testTime);
  // The earliest finish moves in whole days, so its plans lie on no one curve.
  if (model.goal === 'finish' || (isFlat ?? !host)) return null;
  const limits = model.goal === 'failureRate' ? 'budgets' : 'rate limits';
  return (
    <Section
      title="Time against failure rate"
      lead={`The best plans as all ${limits} tighten or loosen together.`}
    >
      {points ? (
        <TradeOffChart figures={figures} points={points} limits={limits} />
      ) : (
        <Pending what="the trade-off" />
      )}
    </Section>
  );
}

function TradeOffChart({
  figures: {
    model: { unit },
    plan,
  },
  points = [],
  limits,
}: Props & { readonly limits: string }): VNode {
  const all = [...points, plan];
  const rates = extentOf(all.map(({ failureRate }) => failureRate));
  const times = all.map(({ testTime }) => testTime);
  const [least, most] = [Math.min(...times), Math.max(...times)];
  const scales = {
    x: horizontalScale({ from: Math.max(0, least - (most - least) / 4), to: most + (most - least) / 25 }),
    y: verticalScale(rates, 200),
  };
  const place = ({ testTime, failureRate }: (typeof all)[number]) => ({ x: testTime, y: failureRate });
  const words = ({ testTime, failureRate }: (typeof all)[number]): string =>
    `${formatRate(failureRate, unit, 3)} after ${formatTime(testTime, unit, 3)}`;
  // The factors that are tried lie evenly about 1, and only the tighter ones can lack a plan.
  const isCutShort = points[0].factor * points[points.length - 1].factor > 1 + 1e-9;
  return (
    <figure data-testid="trade-off">
      <Chart
        scales={scales}
        xTitle={withUnit('Total test time', unitName('time', unit))}
        yTitle={withUnit('System failure rate', unitName('rate', unit)) + (rates.log ? ', log scale' : '')}
        summary={`Failure rate against test time, from ${words(points[0])} to ${words(points[points.length - 1])}`}
        overlay={
          <>
            {points.map((point) => (
              <Dot
                scales={scales}
                class="series-0"
                at={place(point)}
                tooltip={`${words(point)}, with ${limits} × ${point.factor.toFixed(2)}`}
              />
            ))}
            <Dot scales={scales} class="ink large" at={place(plan)} label="This plan" tooltip={words(plan)} />
          </>
        }
      >
        <Line scales={scales} class="series-0" points={points.map(place)} />
      </Chart>
      {isCutShort && <p class="caption">The line ends where no plan was found for tighter {limits}.</p>}
    </figure>
  );
}
