import { counted, curveOf, formatSpan } from '@rat/core';
import type { FittedData, Period, Projection } from '@rat/fitting';
import {
  dayAt,
  formatCountRange,
  formatPeriod,
  maximum,
  nounOf,
  seenInWords,
  unitName,
  withUnit,
} from '@rat/presenter';
import type { VNode } from 'preact';
import { Chart } from '../charts/chart.js';
import { Legend } from '../charts/legend.js';
import { Band, Box, Line, Rule } from '../charts/marks.js';
import { dateTicks, horizontalScale, verticalScale } from '../charts/scales.js';

/** The share of a period that is left clear on either side of its bar. */
const BAR_GAP = 0.1;

interface Props {
  readonly data: FittedData;
  readonly projection: Projection;
}

/** Failures in each period so far, the fan of those to come, and earlier forecasts against what then came. */
export function ForecastChart({ data, projection: { growth, periods, fan, record } }: Props): VNode {
  const { end, unit } = data.history;
  const noun = nounOf([data]);
  const at = (time: number): number => dayAt(data, time) ?? time;
  const isDated = dayAt(data, 0) !== undefined;
  const length = fan[0].to - fan[0].from;
  const [from, to] = [at(0), at(fan[fan.length - 1].to)];
  // An earlier forecast covers many periods, and is drawn as its mean in each.
  const perPeriod = (past: Period, count: number): number => (count * length) / (past.to - past.from);
  const top = maximum([
    1,
    ...periods.map(({ failures }) => failures),
    ...fan.map(({ failures }) => failures.high),
    ...record.map((past) => perPeriod(past, past.forecast.high)),
  ]);
  const scales = { x: horizontalScale({ from, to }), y: verticalScale({ to: top }, 130) };
  const steps = fan.flatMap((period) =>
    [period.from, period.to].map((time) => ({ x: at(time), ...period.failures })),
  );
  // The plan's own curve. A median count would lie at 0 wherever a period has under one failure.
  const curve = curveOf(growth);
  const expected = fan.map((period) => ({
    x: at((period.from + period.to) / 2),
    y: curve.failures(period.to) - curve.failures(period.from),
  }));
  return (
    <figure>
      <Chart
        scales={scales}
        xTitle={isDated ? '' : withUnit('Testing since the start', unitName('time', unit))}
        xTicks={isDated ? dateTicks(from, to) : undefined}
        yTitle={`${noun === 'bug' ? 'Bugs' : 'Failures'} per ${formatSpan(length, unit, length, 3).replace(/^1 /, '')}`}
        summary={`${seenInWords(data)}, and the forecast`}
      >
        {record.map((past) => (
          <Box
            scales={scales}
            class="past"
            from={at(past.from)}
            to={at(past.to)}
            low={perPeriod(past, past.forecast.low)}
            high={perPeriod(past, past.forecast.high)}
            tooltip={`${formatPeriod(data, past)}: forecast ${formatCountRange(past.forecast)}, and ${past.seen} came`}
          />
        ))}
        {periods.map((period) => {
          const gap = BAR_GAP * (period.to - period.from);
          return (
            period.failures > 0 && (
              <Box
                scales={scales}
                class="seen"
                from={at(period.from + gap)}
                to={at(period.to - gap)}
                low={0}
                high={period.failures}
                tooltip={`${formatPeriod(data, period)}: ${counted(period.failures, noun)}`}
              />
            )
          );
        })}
        {record.map((past) => (
          <Line
            scales={scales}
            class="ink"
            points={[past.from, past.to].map((time) => ({ x: at(time), y: perPeriod(past, past.seen) }))}
          />
        ))}
        <Band scales={scales} class="band" slices={steps} />
        <Line scales={scales} class="series-0" points={expected} />
        <Rule scales={scales} at={at(end)} />
      </Chart>
      <Legend
        entries={[
          { label: 'Seen', shape: 'box', class: 'seen' },
          { label: 'Forecast', shape: 'line', class: 'series-0' },
          { label: '90% range', shape: 'box', class: 'band' },
          record.length > 0 && { label: 'Earlier forecast', shape: 'box', class: 'past' },
          record.length > 0 && { label: 'What came, on average', shape: 'line', class: 'ink' },
        ]}
      />
    </figure>
  );
}
