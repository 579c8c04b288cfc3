import { formatRate, type TimeUnit } from '@rat/core';
import {
  byUrgency,
  descending,
  formatShare,
  maximum,
  type ApplicationFigures,
  type Figures,
  type SourceFigures,
} from '@rat/presenter';
import type { VNode } from 'preact';
import { DataTable, LIVE_ROWS, type Column } from '../widgets/data-table.js';
import { usePaging } from '../widgets/paging.js';
import { Section } from '../widgets/text.js';

const COLUMNS = 8;
/** What fits beside the editor on a laptop. */
const LIVE_COLUMNS = 6;
/** The stylesheet has this many shades. */
const SHADES = 4;

export function Matrix({
  figures: { model, sources, applications },
}: {
  readonly figures: Figures;
}): VNode | null {
  const ranked = byUrgency(applications, LIVE_COLUMNS);
  const { shown, footer } = usePaging(
    'matrix.columns',
    ranked,
    { live: LIVE_COLUMNS, report: COLUMNS },
    'applications',
  );
  if (applications.length < 2) return null;
  const shares = shown.map(sharesOf);
  const rows = sources.length > LIVE_ROWS ? largestInTurn(shares) : sources;
  const highest = maximum(shares.flatMap((column) => [...column.values()]));
  return (
    <Section
      title="Who uses what"
      lead="Each component’s share of an application’s failure rate after testing. A blank means not used."
    >
      <div class="matrix">
        <DataTable
          id="matrix"
          noun="Component"
          rows={rows}
          reportRows={30}
          columns={shown.map((application, index) =>
            columnOf(application, shares[index], highest, model.unit),
          )}
        />
      </div>
      {footer}
    </Section>
  );
}

/** Each application's largest source, then each one's second, and so on: no column of the first rows is empty. */
function largestInTurn(columns: readonly ReadonlyMap<SourceFigures, number>[]): SourceFigures[] {
  const ranked = columns.flatMap((shares) =>
    descending([...shares], ([, share]) => share).map(([source], rank) => ({ source, rank })),
  );
  return [...new Set(ranked.sort((a, b) => a.rank - b.rank).map(({ source }) => source))];
}

function sharesOf({ sources, failureRate }: ApplicationFigures): Map<SourceFigures, number> {
  return new Map(sources.map((source) => [source, source.contribution && source.contribution / failureRate]));
}

function columnOf(
  { name }: ApplicationFigures,
  shares: ReadonlyMap<SourceFigures, number>,
  highest: number,
  unit: TimeUnit | null,
): Column<SourceFigures> {
  return {
    title: name,
    value: (source) => shares.get(source),
    cell(source) {
      const share = shares.get(source) ?? 0;
      return (
        <span
          class={`heat shade-${share && Math.round((SHADES * share) / highest)}`}
          title={`${source.name} adds ${formatRate(source.contribution, unit, 3)} to ${name}`}
        >
          {formatShare(share)}
        </span>
      );
    },
  };
}
