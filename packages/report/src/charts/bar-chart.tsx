import type { Declaration } from '@rat/core';
import { GridColumns } from '@visx/grid';
import { Bar } from '@visx/shape';
import type { ComponentChildren, VNode } from 'preact';
import { Name } from '../widgets/text.js';
import { BottomAxis } from './axes.js';
import { horizontalScale, ticksOf, WIDTH, type Scale } from './scales.js';

export interface BarRow {
  readonly of: Declaration;
  /** Stacked from the left. */
  readonly segments: readonly { readonly size: number; readonly class: string; readonly tooltip: string }[];
  /** What the bar is measured against. Past the end of the axis, only the trough that leads to it is drawn. */
  readonly marker?: number;
  readonly value: ComponentChildren;
  /** A line under the bar. */
  readonly note?: string;
}

interface Props {
  readonly rows: readonly BarRow[];
  readonly max: number;
  readonly axisTitle: string;
}

const ROW_HEIGHT = 28;
const BAR_HEIGHT = 16;
const BAR_TOP = (ROW_HEIGHT - BAR_HEIGHT) / 2;

/** Names and values are text beside the bars, so they can be read aloud, shortened and clicked. */
export function BarChart({ rows, max, axisTitle }: Props): VNode {
  const scale = horizontalScale({ to: max * 1.02 });
  return (
    <div class="bars">
      {rows.map((row) => (
        <>
          <Name of={row.of} />
          <Stack row={row} scale={scale} />
          <span class="value">{row.value}</span>
          {row.note && (
            <bdi class="bar-note" title={row.note}>
              {row.note}
            </bdi>
          )}
        </>
      ))}
      <div class="axis">
        <svg width="100%" height={20} aria-hidden="true">
          <BottomAxis scale={scale} top={0} />
        </svg>
        <div class="x-title">{axisTitle}</div>
      </div>
    </div>
  );
}

function Stack({ row: { segments, marker }, scale }: { readonly row: BarRow; readonly scale: Scale }): VNode {
  let end = 0;
  return (
    <svg
      class="marks"
      width="100%"
      height={ROW_HEIGHT}
      viewBox={`0 0 ${WIDTH} ${ROW_HEIGHT}`}
      preserveAspectRatio="none"
      aria-hidden="true"
    >
      <GridColumns scale={scale} height={ROW_HEIGHT} tickValues={ticksOf(scale)} />
      {marker !== undefined && (
        <Bar className="trough" width={Math.min(WIDTH, scale(marker))} y={BAR_TOP} height={BAR_HEIGHT} />
      )}
      {segments.map(({ size, tooltip, ...segment }) => {
        const start = end;
        end += scale(size);
        return (
          <g class={segment.class}>
            <title>{tooltip}</title>
            <Bar className="segment" x={start} width={end - start} y={BAR_TOP} height={BAR_HEIGHT} />
          </g>
        );
      })}
      {marker !== undefined && scale(marker) <= WIDTH && (
        <path class="marker" d={`M${scale(marker)} 2V${ROW_HEIGHT - 2}`} />
      )}
    </svg>
  );
}
