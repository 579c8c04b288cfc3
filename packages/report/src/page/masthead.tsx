import { planOf, type Outcome } from '@rat/core';
import type { VNode } from 'preact';
import { EXPORT_FORMATS, type ExportFormat } from '../exports/formats.js';
import type { Analysis } from '../report.js';
import { useHost } from '../widgets/host.js';

const STATUSES: Record<Outcome['status'] | 'invalid', { label: string; tone: string }> = {
  optimal: { label: 'Proven optimal', tone: 'good' },
  stopped: { label: 'Not proven', tone: 'caution' },
  infeasible: { label: 'Infeasible', tone: 'bad' },
  unconfident: { label: 'Confidence not reached', tone: 'bad' },
  unbounded: { label: 'Unbounded', tone: 'bad' },
  invalid: { label: 'Has errors', tone: 'bad' },
};

interface Props {
  readonly name: string;
  readonly analysis: Analysis;
  readonly isStale: boolean;
}

export function Masthead({ name, analysis: { model, outcome, params }, isStale }: Props): VNode {
  const status = isStale || !outcome ? 'invalid' : outcome.status;
  const { label, tone } = STATUSES[status];
  // Such a plan is the best for sampled curves, which is less than a proof.
  const isEstimate = status === 'optimal' && planOf(outcome)?.confidence;
  const canExport = (format: ExportFormat): boolean =>
    status !== 'invalid' && (format !== 'csv' || planOf(outcome) !== undefined);
  return (
    <header class="masthead">
      <h1>
        <bdi>{model?.title ?? name}</bdi>
      </h1>
      <p class="badges">
        <span class={`badge ${tone}`} role="status" data-testid="status" data-status={status}>
          {isEstimate ? 'Planned for confidence' : label}
        </span>
        {params.some(({ value, written }) => value !== written) && <span class="badge caution">What-if</span>}
      </p>
      <ExportButtons canExport={canExport} />
    </header>
  );
}

const SHORT_LABELS: readonly [ExportFormat, string][] = [
  ['html', 'Report'],
  ['csv', 'CSV'],
  ['ampl', 'AMPL'],
  ['nl', '.nl'],
];

function ExportButtons({
  canExport,
}: {
  readonly canExport: (format: ExportFormat) => boolean;
}): VNode | null {
  const host = useHost();
  if (!host) return null;
  return (
    <div class="exports" role="group" aria-label="Export">
      <span aria-hidden="true">Export</span>
      {SHORT_LABELS.map(([format, label]) => (
        <button
          class="link"
          title={`Export as ${EXPORT_FORMATS[format].label}`}
          data-testid={`export-${format}`}
          disabled={!canExport(format)}
          onClick={() => host.send({ type: 'export', format })}
        >
          {label}
        </button>
      ))}
    </div>
  );
}
