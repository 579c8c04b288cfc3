import type { VNode } from 'preact';
import type { ApplicationFigures, Figures } from '../figures/figures.js';
import { formatMission, formatMtbf, formatReliability, missionTime } from '../figures/reliability.js';
import { byUrgency } from '../figures/urgency.js';
import { unitName } from '../figures/wording.js';
import { DataTable, type Column } from '../widgets/data-table.js';
import { Section } from '../widgets/text.js';
import { RateStacks } from './rate-stacks.js';

const BARS = 10;

export function Applications({ figures }: { readonly figures: Figures }): VNode | null {
  const { applications, model } = figures;
  if (applications.length === 0) return null;
  const ranked = byUrgency(applications, BARS);
  const hasTargets = applications.some(({ rateLimit }) => rateLimit);
  const which = hasTargets ? 'that press hardest on their limits' : 'with the highest rates';
  const selection = applications.length > BARS ? ` The chart has the ${BARS} ${which}.` : '';
  return (
    <Section
      title="Applications"
      lead={`The failure rate of each after testing, and where it comes from.${selection}`}
    >
      <RateStacks applications={ranked.slice(0, BARS)} unit={model.unit} />
      <DataTable id="applications" noun="Application" rows={ranked} columns={columnsOf(figures)} />
    </Section>
  );
}

function columnsOf(figures: Figures): Column<ApplicationFigures>[] {
  const { unit } = figures.model;
  const [time, rate] = [unitName('time', unit), unitName('rate', unit)];
  const mission = missionTime(figures);
  return [
    { title: 'Rate today', unit: rate, value: ({ initialRate }) => initialRate },
    { title: 'Rate after', unit: rate, value: ({ failureRate }) => failureRate },
    { title: 'Limit', unit: rate, value: ({ rateLimit }) => rateLimit?.bound },
    {
      title: 'Reliability',
      unit: formatMission(mission, unit),
      value: ({ failureRate }) => -failureRate,
      cell: (row) => formatReliability(row, mission, unit),
    },
    { title: 'MTBF', value: ({ failureRate }) => -failureRate, cell: (row) => formatMtbf(row, unit) },
    { title: 'Test time', unit: time, value: ({ testTime }) => testTime },
    { title: 'Budget', unit: time, value: ({ budget }) => budget?.bound },
  ];
}
