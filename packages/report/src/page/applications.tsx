import type { VNode } from 'preact';
import type { ApplicationFigures, Figures } from '../figures/figures.js';
import { descending } from '../figures/lists.js';
import { formatMtbf, formatReliability, missionTime } from '../figures/reliability.js';
import { unitName } from '../figures/wording.js';
import { DataTable, type Column } from '../widgets/data-table.js';
import { Section } from '../widgets/text.js';
import { RateStacks } from './rate-stacks.js';

const BARS = 10;

export function Applications({ figures }: { readonly figures: Figures }): VNode | null {
  const { applications, model } = figures;
  if (applications.length === 0) return null;
  const ranked = applications.length > BARS ? byUrgency(applications) : applications;
  const hasTargets = applications.some(({ rateLimit }) => rateLimit);
  const which = hasTargets ? 'nearest their limits' : 'highest';
  const selection =
    applications.length > BARS
      ? ` The ${BARS} ${which} of ${applications.length.toLocaleString('en')} are drawn.`
      : '';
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

/** Nearest its rate limit first, then by rate. */
export function byUrgency(applications: readonly ApplicationFigures[]): ApplicationFigures[] {
  return descending(
    descending(applications, ({ failureRate }) => failureRate),
    ({ rateLimit }) => (rateLimit?.binding ? 1 : rateLimit?.bound ? rateLimit.value / rateLimit.bound : 0),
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
      value: ({ failureRate }) => -failureRate,
      cell: (row) => formatReliability(row, mission, unit),
    },
    { title: 'MTBF', value: ({ failureRate }) => -failureRate, cell: (row) => formatMtbf(row, unit) },
    { title: 'Test time', unit: time, value: ({ testTime }) => testTime },
    { title: 'Budget', unit: time, value: ({ budget }) => budget?.bound },
  ];
}
