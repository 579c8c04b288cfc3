import { AxisBottom, AxisLeft, type TickRendererProps } from '@visx/axis';
import type { VNode } from 'preact';
import { numberTicks, percent, ticksOf, uncrowded, type Scale, type Ticks } from './scales.js';

// The library's own tick labels carry inline styles, which the content security policy refuses.

interface Props {
  readonly scale: Scale;
  readonly ticks?: Ticks;
}

export function BottomAxis({
  scale,
  top,
  ticks = numberTicks(uncrowded(ticksOf(scale))),
}: Props & { readonly top: number }): VNode {
  return (
    <AxisBottom
      scale={scale}
      top={top}
      tickValues={ticks.values}
      tickFormat={(tick) => ticks.format(tick.valueOf())}
      tickLength={6}
      hideAxisLine
      hideTicks
      tickComponent={({ x, y, formattedValue }: TickRendererProps) => (
        <text x={percent(x)} y={y} text-anchor="middle">
          {formattedValue}
        </text>
      )}
    />
  );
}

export function LeftAxis({ scale, ticks }: Required<Props>): VNode {
  return (
    <AxisLeft
      scale={scale}
      tickValues={ticks.values}
      tickFormat={(tick) => ticks.format(tick.valueOf())}
      hideAxisLine
      hideTicks
      tickComponent={({ x, y, formattedValue }: TickRendererProps) => (
        <text x={x} y={y} dy="0.32em" text-anchor="end">
          {formattedValue}
        </text>
      )}
    />
  );
}
