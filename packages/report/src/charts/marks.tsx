import type { Interval } from '@rat/fitting';
import { Area, Bar, LinePath } from '@visx/shape';
import type { VNode } from 'preact';
import type { Scales } from './chart.js';
import { percent } from './scales.js';

/** A `y` that is not finite leaves a gap in a line. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

interface Mark {
  readonly scales: Scales;
  readonly class: string;
}

export function sampled(from: number, to: number, curve: (x: number) => number): Point[] {
  const steps = 60;
  return Array.from({ length: steps + 1 }, (_, step) => {
    const x = from + ((to - from) * step) / steps;
    return { x, y: curve(x) };
  });
}

export function Line({ scales: { x, y }, points, ...mark }: Mark & { readonly points: Point[] }): VNode {
  return (
    <LinePath<Point>
      className={`stroke ${mark.class}`}
      data={points}
      defined={(point) => Number.isFinite(y(point.y))}
      x={(point) => x(point.x)}
      y={(point) => y(point.y)}
    />
  );
}

type Slice = Interval & { readonly x: number };

export function Band({ scales: { x, y }, slices, ...mark }: Mark & { readonly slices: Slice[] }): VNode {
  return (
    <Area<Slice>
      className={mark.class}
      data={slices}
      defined={({ low, high }) => Number.isFinite(low) && Number.isFinite(high)}
      x={(slice) => x(slice.x)}
      y0={({ low }) => y(low)}
      y1={({ high }) => y(high)}
    />
  );
}

/** The chart's whole height between two values of x. */
export function Stretch({
  scales: { x, y },
  from,
  to,
  ...mark
}: Mark & { readonly from: number; readonly to: number }): VNode {
  return <Bar className={mark.class} x={x(from)} width={x(to) - x(from)} y={0} height={y.range()[0]} />;
}

/** A line up the chart, dashed unless its class says otherwise. */
export function Rule({
  scales: { x, y },
  at,
  ...mark
}: Omit<Mark, 'class'> & { readonly class?: string; readonly at: number }): VNode {
  return <path class={mark.class ?? 'rule'} d={`M${x(at)} 0V${y.range()[0]}`} />;
}

interface BoxProps extends Mark, Interval {
  readonly from: number;
  readonly to: number;
  readonly tooltip: string;
}

export function Box({ scales: { x, y }, from, to, low, high, tooltip, ...mark }: BoxProps): VNode {
  return (
    <g class={mark.class}>
      <title>{tooltip}</title>
      <Bar x={x(from)} width={x(to) - x(from)} y={y(high)} height={y(low) - y(high)} />
    </g>
  );
}

const LABEL_HEIGHT = 15;

interface DotProps extends Mark {
  readonly at: Point;
  readonly tooltip: string;
  readonly label?: string;
  /** Keeps the label clear of a line that rises through the dot. */
  readonly isOnRise?: boolean;
}

/** For a chart's overlay. */
export function Dot({ scales: { x, y }, at, tooltip, label, isOnRise, ...mark }: DotProps): VNode | null {
  if (!Number.isFinite(y(at.y))) return null;
  const [left, top] = [percent(x(at.x)), Number(y(at.y).toFixed(1))];
  const side = x(at.x) > 80 ? -1 : 1;
  const isBelow = isOnRise && side > 0 && top < y.range()[0] - LABEL_HEIGHT;
  return (
    <g>
      <circle class={`dot ${mark.class}`} cx={left} cy={top} r={3}>
        <title>{tooltip}</title>
      </circle>
      {label && (
        <text
          class="dot-label"
          x={left}
          y={isBelow ? top + LABEL_HEIGHT : top - 7}
          dx={7 * side}
          text-anchor={side > 0 ? 'start' : 'end'}
        >
          {label}
        </text>
      )}
    </g>
  );
}
