import type { Declaration } from '@rat/core';
import {
  byUrgency,
  formatAsLimit,
  formatAvailability,
  formatMission,
  formatMonthlyDowntime,
  formatMtbf,
  formatReliability,
  missionTime,
  unitName,
  type ApplicationFigures,
  type Figures,
  type Limited,
} from '@rat/presenter';
import type { VNode } from 'preact';
import { DataTable, LIVE_ROWS, type Column } from '../widgets/data-table.js';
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
      <RateStacks applications={ranked.slice(0, BARS)} model={model} />
      <DataTable id="applications" noun="Application" rows={ranked} columns={columnsOf(figures)} />
    </Section>
  );
}

type Available = Limited & Declaration;

/** Downtime against its error budget, for whatever has a `recovery`. */
export function Availability({
  figures: { applications, system },
}: {
  readonly figures: Figures;
}): VNode | null {
  const limit = system.availabilityLimit;
  const whole = limit ? [{ ...system, name: limit.name, line: limit.line, file: limit.file }] : [];
  const rows = [...byUrgency(applications, LIVE_ROWS), ...whole].filter(
    ({ downtime }) => downtime !== undefined,
  );
  if (rows.length === 0) return null;
  return (
    <Section title="Availability" lead="After testing, with the downtime to expect in a month.">
      <DataTable<Available> id="availability" noun="Application" rows={rows} columns={AVAILABILITY} />
    </Section>
  );
}

const AVAILABILITY: readonly Column<Available>[] = [
  {
    title: 'Availability',
    value: ({ downtime = 0 }) => -downtime,
    cell: ({ downtime = 0 }) => formatAvailability(downtime),
  },
  {
    title: 'Target',
    value: ({ availabilityLimit }) => availabilityLimit && -availabilityLimit.bound,
    cell: ({ availabilityLimit }) => availabilityLimit && formatAvailability(availabilityLimit.bound),
  },
  {
    title: 'Downtime',
    unit: 'a month',
    value: ({ downtime }) => downtime,
    cell: ({ downtime = 0 }) => formatMonthlyDowntime(downtime),
  },
  {
    title: 'Allowed',
    unit: 'a month',
    value: ({ availabilityLimit }) => availabilityLimit?.bound,
    cell: ({ availabilityLimit }) => availabilityLimit && formatMonthlyDowntime(availabilityLimit.bound),
  },
];

function columnsOf(figures: Figures): Column<ApplicationFigures>[] {
  const { unit } = figures.model;
  const [time, rate] = [unitName('time', unit), unitName('rate', unit)];
  const mission = missionTime(figures);
  return [
    { title: 'Rate today', unit: rate, value: ({ initialRate }) => initialRate },
    { title: 'Rate after', unit: rate, value: ({ failureRate }) => failureRate },
    {
      title: 'Limit',
      value: ({ rateLimit }) => rateLimit?.bound,
      cell: ({ rateLimit }) => rateLimit && formatAsLimit(figures.model, rateLimit, rateLimit.bound),
    },
    {
      title: 'Reliability',
      unit: formatMission(mission, unit),
      value: ({ failureRate }) => -failureRate,
      cell: (row) => formatReliability(row, mission, unit),
    },
    { title: 'MTBF', value: ({ failureRate }) => -failureRate, cell: (row) => formatMtbf(row, unit) },
    { title: 'Test time', unit: time, value: ({ testTime }) => testTime },
    {
      title: 'Budget',
      value: ({ budget }) => budget?.bound,
      cell: ({ budget }) => budget && formatAsLimit(figures.model, budget, budget.bound),
    },
  ];
}
