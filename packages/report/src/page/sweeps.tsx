import { counted, sweepDigits, type Model, type SweepSeries } from '@rat/core';
import {
  formatParam,
  formatParamValue,
  sweepNotes,
  sweepViewOf,
  timesVary,
  type Analysis,
  type SweepView,
} from '@rat/presenter';
import type { VNode } from 'preact';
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
        if (!param) return null;
        const digits = sweepDigits(sweep);
        const range = `${formatParamValue(param, sweep.from, digits)} to ${formatParam(param, sweep.to, model.unit, digits)}`;
        const lead = (
          <>
            The best plan at {counted(found?.points.length ?? sweep.steps, 'value')} from {range} (
            <LineLink to={sweep} />
            ).
          </>
        );
        return (
          <Section title={`As ${sweep.param} changes`} lead={lead}>
            {found ? <Sweep view={sweepViewOf(model, param, found)} /> : <Pending what="the sweep" />}
          </Section>
        );
      })}
    </>
  );
}

function Sweep({ view }: { readonly view: SweepView }): VNode {
  const notes = sweepNotes(view);
  return (
    <div class="sweep" data-testid="sweep">
      {view.points.some(({ objective }) => objective !== undefined) && (
        <div class="pair">
          <ObjectiveChart view={view} />
          {timesVary(view) && <TimesChart view={view} />}
        </div>
      )}
      {notes.length > 0 && <p class="caption">{notes.join(' ')}</p>}
      <SweepTable view={view} />
    </div>
  );
}
