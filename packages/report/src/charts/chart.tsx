import { GridRows } from '@visx/grid';
import type { ComponentChildren, VNode } from 'preact';
import { BottomAxis, LeftAxis } from './axes.js';
import { numberTicks, ticksOf, WIDTH, type Scale, type Ticks } from './scales.js';

export interface Scales {
  readonly x: Scale;
  readonly y: Scale;
}

interface Props {
  readonly scales: Scales;
  readonly xTitle: string;
  readonly yTitle: string;
  readonly xTicks?: Ticks;
  readonly yTicks?: Ticks;
  /** What the chart shows, for those who cannot see it. */
  readonly summary: string;
  /** Lines and areas: they stretch with the chart, and are cut off at its edges. */
  readonly children: ComponentChildren;
  /** Dots and labels: they keep their shape. */
  readonly overlay?: ComponentChildren;
}

/** Two titled axes and a grid, as wide as its container. */
export function Chart({
  scales: { x, y },
  xTitle,
  yTitle,
  xTicks,
  yTicks = numberTicks(ticksOf(y)),
  summary,
  children,
  overlay,
}: Props): VNode {
  const [height] = y.range();
  return (
    <div class="chart">
      <div class="y-title">{yTitle}</div>
      <svg width="100%" height={height} role="img" aria-label={summary}>
        <svg
          class="marks"
          viewBox={`0 -2 ${WIDTH} ${height + 4}`}
          y={-2}
          height={height + 4}
          preserveAspectRatio="none"
        >
          <GridRows scale={y} width={WIDTH} tickValues={yTicks.values} />
          {children}
        </svg>
        <LeftAxis scale={y} ticks={yTicks} />
        <BottomAxis scale={x} top={height} ticks={xTicks} />
        {overlay}
      </svg>
      <div class="x-title">{xTitle}</div>
    </div>
  );
}
