import { convert, formatPercent, formatRate, formatSpan, formatTime, type TimeUnit } from '@rat/core';
import type { ApplicationFigures, Figures, Limited } from './figures.js';
import { availabilityInWords, pressureOn } from './limits.js';
import { descending, maximum } from './lists.js';
import { formatDuration, formatShare, SPOKEN_UNITS } from './quantities.js';

/** The failures to expect in a mission of our choosing, at most: a reliability above 60%. */
const MISSION_FAILURES = 0.5;

const MOST_CONTRIBUTORS = 5;

/** The span to state reliabilities over: the first that the model names, or else a round one that suits its rates. */
export function missionTime({ model: { limits, unit }, applications }: Figures): number {
  for (const { form } of limits) if (form?.kind === 'reliability') return form.over;
  const longest = MISSION_FAILURES / maximum(applications.map(({ failureRate }) => failureRate));
  if (unit === null) return Number.isFinite(longest) ? 10 ** Math.floor(Math.log10(longest)) : 1;
  const spans = SPOKEN_UNITS.map((spoken) => convert(1, 'time', spoken, unit));
  return spans.find((span) => span <= longest) ?? spans[spans.length - 1];
}

/** "over 4 hours" */
export function formatMission(span: number, unit: TimeUnit | null): string {
  return `over ${unit === null ? 'time ' : ''}${formatSpan(span, unit)}`;
}

/** Over `mission`, unless its own reliability limit names another span, which it then states. */
export function formatReliability(limited: Limited, mission: number, unit: TimeUnit | null): string {
  const over = ownMission(limited) ?? mission;
  const reliability = formatPercent(Math.exp(-limited.failureRate * over));
  return over === mission ? reliability : `${reliability} ${formatMission(over, unit)}`;
}

function ownMission({ rateLimit }: Limited): number | undefined {
  return rateLimit?.form?.kind === 'reliability' ? rateLimit.form.over : undefined;
}

/** In the model's unit where that reads well, otherwise in one that does: "52.1 days", not "0.143 years". */
export function formatMtbf({ failureRate }: Pick<Limited, 'failureRate'>, unit: TimeUnit | null): string {
  const mtbf = 1 / failureRate;
  if (!Number.isFinite(mtbf)) return 'no failures';
  return unit === null || (mtbf > 0.999 && mtbf < 1000)
    ? formatTime(mtbf, unit, 3)
    : formatDuration(mtbf, unit);
}

/** Where more than `room` compete for a chart: those that press hardest on their targets first, then by rate. */
export function byUrgency(
  applications: readonly ApplicationFigures[],
  room: number,
): readonly ApplicationFigures[] {
  if (applications.length <= room) return applications;
  const byRate = descending(applications, ({ failureRate }) => failureRate);
  return descending(byRate, ({ rateLimit, availabilityLimit }) =>
    maximum([rateLimit, availabilityLimit].map((limit) => (limit ? pressureOn(limit) : 0))),
  );
}

/** What the plan gives an application, and the sources that add most to its rate. */
export function applicationFacts(
  figures: Figures,
  index: number,
): { facts: string[]; contributors: string[] } {
  const { unit } = figures.model;
  const application = figures.applications[index];
  const { failureRate, testTime, downtime, sources } = application;
  const facts = [`Failure rate reached: ${formatRate(failureRate, unit)}`];
  if (Number.isFinite(1 / failureRate)) {
    const mission = ownMission(application) ?? missionTime(figures);
    facts.push(
      `Reliability: ${formatReliability(application, mission, unit)} ${formatMission(mission, unit)}`,
      `MTBF: ${formatMtbf(application, unit)}`,
    );
  }
  if (downtime !== undefined) facts.push(`Availability: ${availabilityInWords(downtime)}`);
  facts.push(`Testing: ${formatTime(testTime, unit)}`);
  const contributors = descending(sources, ({ contribution }) => contribution)
    .slice(0, MOST_CONTRIBUTORS)
    .filter(({ contribution }) => contribution > 0)
    .map(
      ({ name, contribution }) =>
        `${name}: ${formatRate(contribution, unit)} (${formatShare(contribution / failureRate)})`,
    );
  return { facts, contributors };
}
