import { AxisBottom, AxisLeft, type TickRendererProps } from '@visx/axis';
import type { VNode } from 'preact';
import { formatTick, percent, ticksOf, type Scale } from './scales.js';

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
      tickFormat={formatTick}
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

/** Long labels would touch on a narrow chart. */
function uncrowded(ticks: number[]): number[] {
  const isCrowded =
    ticks.length > 4 && ticks.length * Math.max(...ticks.map((tick) => formatTick(tick).length)) > 24;
  return isCrowded ? ticks.filter((_, index) => index % 2 === 0) : ticks;
}

export function LeftAxis({ scale }: { readonly scale: Scale }): VNode {
  return (
    <AxisLeft
      scale={scale}
      tickValues={ticksOf(scale)}
      tickFormat={formatTick}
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
