import { counted, formatNumber, sweepDigits, type Model, type SweepPoint, type SweepSeries } from '@rat/core';
import type { VNode } from 'preact';
import { sweepViewOf, type Gap, type SweepView } from '../figures/sweep-view.js';
import { formatParam } from '../figures/wording.js';
import type { Analysis } from '../report.js';
import { LineLink, Section } from '../widgets/text.js';
import { Pending } from './pending.js';
import { ObjectiveChart, TimesChart } from './sweep-charts.js';
import { SweepTable } from './sweep-table.js';

interface Props {
  readonly model: Model;
  readonly analysis: Analysis;
  readonly series: readonly SweepSeries[] | undefined;
}

export function Sweeps({ model, analysis: { sweeps, params }, series }: Props): VNode {
  return (
    <>
      {sweeps.map((sweep, index) => {
        const found = series?.[index]?.sweep.param === sweep.param ? series[index] : undefined;
        const param = params.find(({ name }) => name === sweep.param);
        const digits = sweepDigits(sweep);
        const end = param ? formatParam(param, sweep.to, model.unit, digits) : formatNumber(sweep.to, digits);
        const lead = (
          <>
            The best plan at {counted(sweep.steps, 'value')} from {formatNumber(sweep.from, digits)} to {end}{' '}
            (
            <LineLink line={sweep.line} />
            ).
          </>
        );
        return (
          <Section title={`As ${sweep.param} changes`} lead={lead}>
            {found && param ? (
              <Sweep view={sweepViewOf(model, param, found)} />
            ) : (
              <Pending what="the sweep" />
            )}
          </Section>
        );
      })}
    </>
  );
}

function Sweep({ view }: { readonly view: SweepView }): VNode {
  const unproven = view.points.filter(
    ({ status, objective }) => status === 'stopped' && objective !== undefined,
  );
  const notes = view.gaps.map((gap) => gapInWords(view, gap));
  if (unproven.length > 0)
    notes.push(`At ${counted(unproven.length, 'value')} the plan is not proven the best.`);
  return (
    <div class="sweep" data-testid="sweep">
      {view.points.some(({ objective }) => objective !== undefined) && (
        <div class="pair">
          <TimesChart view={view} />
          <ObjectiveChart view={view} />
        </div>
      )}
      {notes.length > 0 && <p class="caption">{notes.join(' ')}</p>}
      <SweepTable view={view} />
    </div>
  );
}

const GAP_REASONS: Partial<Record<SweepPoint['status'], string>> = {
  infeasible: 'Infeasible',
  unconfident: 'The confidence was not reached',
  unbounded: 'Unbounded',
  invalid: 'The model has errors',
};

function gapInWords({ model, param, digits }: SweepView, { status, first, last }: Gap): string {
  const end = formatParam(param, last, model.unit, digits);
  const where = first === last ? `at ${end}` : `from ${formatNumber(first, digits)} to ${end}`;
  return `${GAP_REASONS[status] ?? 'No plan was found'} ${where}.`;
}
