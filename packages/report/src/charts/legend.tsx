import { largest } from '@rat/presenter';
import type { VNode } from 'preact';

/** The stylesheet has a colour and a dash pattern for each. */
export const SERIES_COUNT = 7;

/** A class for each of the largest items. A small model's sources have the same one in every chart. */
export function seriesClasses<T extends { readonly index: number }>(
  items: readonly T[],
  size: (item: T) => number,
): Map<T, string> {
  const chosen = largest(items, SERIES_COUNT, size);
  const isSmall = chosen.every(({ index }) => index < SERIES_COUNT);
  return new Map(chosen.map((item, slot) => [item, `series-${isSmall ? item.index : slot}`]));
}

export interface LegendEntry {
  readonly label: string;
  readonly shape: keyof typeof SWATCHES;
  readonly class: string;
}

const SWATCHES = {
  box: (name: string) => <rect class={name} x={5} width={12} height={12} rx={2} />,
  line: (name: string) => <path class={`stroke ${name}`} d="M0 6h22" />,
  tick: (name: string) => <path class={name} d="M11 -1v14" />,
  dot: (name: string) => <circle class={`dot ${name}`} cx={11} cy={6} r={4} />,
};

export function Legend({ entries }: { readonly entries: readonly (LegendEntry | false)[] }): VNode {
  return (
    <ul class="legend">
      {entries.map(
        (entry) =>
          entry && (
            <li title={entry.label}>
              <svg width={22} height={12} aria-hidden="true">
                {SWATCHES[entry.shape](entry.class)}
              </svg>
              <bdi>{entry.label}</bdi>
            </li>
          ),
      )}
    </ul>
  );
}
