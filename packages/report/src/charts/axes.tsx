import { AxisBottom, AxisLeft, type TickRendererProps } from '@visx/axis';
import type { VNode } from 'preact';
import { percent, tickFormat, ticksOf, uncrowded, type Scale } from './scales.js';

// The library's own tick labels carry inline styles, which the content security policy refuses.

interface BottomProps {
  readonly scale: Scale;
  readonly top: number;
  readonly ticks?: number[];
}

export function BottomAxis({ scale, top, ticks = uncrowded(ticksOf(scale)) }: BottomProps): VNode {
  return (
    <AxisBottom
      scale={scale}
      top={top}
      tickValues={ticks}
      tickFormat={tickFormat(ticks)}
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

export function LeftAxis({ scale }: { readonly scale: Scale }): VNode {
  const ticks = ticksOf(scale);
  return (
    <AxisLeft
      scale={scale}
      tickValues={ticks}
      tickFormat={tickFormat(ticks)}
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
