import { planOf } from '@rat/core';
import { NO_PLAN_BADGES, type Analysis, type Summary } from '@rat/presenter';
import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { EXPORT_FORMATS, type ExportFormat } from '../exports/formats.js';
import { useHost } from '../widgets/host.js';

interface Props {
  readonly name: string;
  readonly analysis: Analysis;
  readonly summary: Summary;
  readonly isStale: boolean;
}

export function Masthead({ name, analysis: { model, outcome, params }, summary, isStale }: Props): VNode {
  const status = isStale ? 'invalid' : summary.status;
  const { label, tone } = isStale ? NO_PLAN_BADGES.invalid : summary.badge;
  const plan = planOf(outcome);
  const needs: Partial<Record<ExportFormat, unknown>> = {
    csv: plan,
    ics: plan?.schedule,
    mermaid: plan?.schedule,
  };
  const canExport = (format: ExportFormat): boolean =>
    status !== 'invalid' && (!(format in needs) || needs[format] !== undefined);
  return (
    <header class="masthead">
      <h1>
        <bdi>{model?.title ?? name}</bdi>
      </h1>
      <p class="badges">
        <span class={`badge ${tone}`} role="status" data-testid="status" data-status={status}>
          {label}
        </span>
        {params.some(({ value, written }) => value !== written) && <span class="badge caution">What-if</span>}
      </p>
      <Exports canExport={canExport} />
    </header>
  );
}

const MENU_FORMATS = (Object.keys(EXPORT_FORMATS) as ExportFormat[]).filter((format) => format !== 'html');

/** The report is what most want. The other formats wait in a menu. */
function Exports({ canExport }: { readonly canExport: (format: ExportFormat) => boolean }): VNode | null {
  const host = useHost();
  const menu = useRef<HTMLDetailsElement>(null);
  if (!host) return null;

  function close(): void {
    if (menu.current?.contains(document.activeElement)) menu.current.querySelector('summary')?.focus();
    menu.current?.removeAttribute('open');
  }

  const button = (format: ExportFormat, label: string, className?: string): VNode => (
    <button
      class={className}
      data-testid={`export-${format}`}
      disabled={!canExport(format)}
      onClick={() => {
        close();
        host.send({ type: 'export', format });
      }}
    >
      {label}
    </button>
  );
  return (
    <div class="exports" role="group" aria-label="Export">
      {button('html', 'Save report', 'link')}
      <details
        class="menu"
        ref={menu}
        onKeyDown={({ key }) => key === 'Escape' && close()}
        onFocusOut={({ currentTarget, relatedTarget }) => {
          if (!currentTarget.contains(relatedTarget as Node | null)) currentTarget.open = false;
        }}
      >
        <summary data-testid="export-menu">Export</summary>
        <ul>
          {MENU_FORMATS.map((format) => (
            <li>{button(format, EXPORT_FORMATS[format].label)}</li>
          ))}
        </ul>
      </details>
    </div>
  );
}
