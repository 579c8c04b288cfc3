import { formatChance } from '@rat/core';
import { limitInWords, nearestOf, plannedInWords, type Analysis, type Nearest } from '@rat/presenter';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { DataTable } from '../widgets/data-table.js';
import { Section } from '../widgets/text.js';
import { Schedule } from './schedule.js';
import { TestTimes } from './test-times.js';

/** In a frame of its own, so that no chart of it is taken for a plan that meets the targets. */
export function NearestPlan({ analysis }: { readonly analysis: Analysis }): VNode | null {
  const nearest = useMemo(() => nearestOf(analysis), [analysis]);
  if (!nearest) return null;
  const { figures, caveat, summary } = nearest;
  return (
    <Section title="The nearest plan" testId="nearest" class="nearest">
      <p class="card caution">
        <b>{caveat}</b> {summary}
      </p>
      <MissedTargets nearest={nearest} />
      <Schedule figures={figures} />
      <TestTimes figures={figures} />
    </Section>
  );
}

function MissedTargets({ nearest: { figures, missed } }: { readonly nearest: Nearest }): VNode {
  const { model } = figures;
  return (
    <Section title="The targets that it misses">
      <DataTable
        id="missed"
        noun="Limit"
        rows={missed}
        columns={[
          { title: 'Asks for', isText: true, value: (limit) => limitInWords(model, limit) },
          { title: 'Plan gives', value: ({ value }) => value, cell: (limit) => plannedInWords(model, limit) },
          { title: 'Chance', value: ({ chance }) => chance, cell: ({ chance = 0 }) => formatChance(chance) },
        ]}
      />
    </Section>
  );
}
