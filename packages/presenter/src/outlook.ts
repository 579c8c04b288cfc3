// What a schedule's reader asks next: what more testers or time would buy, and when the odds get better.
import { counted, formatChance, formatQuantity, listed, readyDayOf, type Day, type Gain } from '@rat/core';
import { formatDay, formatDayRange, formatWeekday } from './dates.js';
import type { Figures, SourceFigures } from './figures.js';
import { groupedBy, sum } from './lists.js';
import { namesOf } from './quantities.js';
import { formatTesterDays, hasWorkingDay, scheduleOf, spanOf, workingDaysIn } from './schedule.js';

export function outlookOf(figures: Figures): string[] {
  return [releaseOddsInWords(figures), ...gainsOf(figures)].filter((sentence) => sentence !== undefined);
}

/** What one more tester in each team, and one more week, would buy: a sentence each, the best team first. */
export function gainsOf(figures: Figures): string[] {
  const { extraTester = [], extraWeek } = figures.plan.schedule ?? {};
  const teams = figures.model.calendar?.teams ?? [];
  const ranked = extraTester
    .map((gain, team) => ({ ...gain, name: teams[team].name, effect: gainInWords(figures, gain) }))
    .sort((a, b) => b.objective - a.objective || b.days - a.days);
  const idle = ranked.filter(({ effect }) => !effect);
  return [
    ...ranked.map(({ name, effect }) => effect && `One more tester in ${name} would ${effect}.`),
    idle.length > 0 && `One more tester in ${namesOf(idle, 'or')} would gain nothing.`,
    idle.length > 0 && idle.length === ranked.length && crowdingInWords(figures),
    extraWeek && `One more week would ${gainInWords(figures, { ...extraWeek, days: 0 }) ?? 'gain nothing'}.`,
  ].filter((sentence) => typeof sentence === 'string');
}

function gainInWords(
  { model: { goal, unit }, plan: { schedule } }: Figures,
  { objective, days }: Gain,
): string | undefined {
  const amount = formatQuantity(goal, objective, unit, 3);
  const effects = [
    goal === 'failureRate' && objective > 0 && `lower the failure rate by ${amount}`,
    goal === 'testTime' && objective > 0 && `save ${amount} of testing`,
    schedule &&
      days > 0 &&
      `end testing on ${formatWeekday(schedule.finish - days)}, ${counted(days, 'day')} sooner`,
  ];
  return effects.filter(Boolean).join(' and ') || undefined;
}

/** Why no team would gain by growing, where the cause is the default that a lead never wrote. */
function crowdingInWords(figures: Figures): string | undefined {
  const alone = testedThroughout(figures).filter(({ testers }) => testers === undefined);
  if (alone.length === 0) return undefined;
  return `Only 1 tester at a time can test ${namesOf(alone, 'or')}. Where two can share that work, write “testers <= 2” in the component.`;
}

/** The sources that have a tester on every working day from when they are ready to the finish. */
function testedThroughout(figures: Figures): SourceFigures[] {
  const view = scheduleOf(figures);
  if (!view) return [];
  const { calendar, finish } = view;
  const assignments = view.teams.flatMap(({ index, assignments }) =>
    assignments.map((each) => ({ ...each, team: index })),
  );
  return [...groupedBy(assignments, ({ source }) => source)]
    .filter(([{ index }, own]) => {
      const from = readyDayOf(figures.model, calendar, index);
      const days = new Set(own.flatMap(({ team }) => workingDaysIn(calendar, team, { from, to: finish })));
      // The last day may be only partly used, and one day's work cannot end sooner.
      return days.size > 1 && sum(own, ({ testerDays }) => testerDays) > days.size - 1;
    })
    .map(([source]) => source);
}

/** The chance that all targets hold, by release day. A day off has the chance of the last working day before it. */
export function releaseOddsOf({
  model: { calendar },
  plan,
  limits,
}: Figures): { day: Day; chance: number }[] {
  if (!calendar || limits.every(({ chance }) => chance === undefined)) return [];
  const byDay = new Map<Day, number>();
  for (const point of plan.schedule?.chanceByDay ?? []) {
    let { day } = point;
    while (day > calendar.start && !hasWorkingDay(calendar, { from: day, to: day })) day--;
    byDay.set(day, point.chance);
  }
  return [...byDay].map(([day, chance]) => ({ day, chance }));
}

/** The chances that a lead would ask about. */
const MILESTONES = [0.5, 0.8, 0.9];

/** Answers "when can we ship?" with the first day on which the chance reaches each milestone. */
export function releaseOddsInWords(figures: Figures): string | undefined {
  const chanceByDay = releaseOddsOf(figures);
  const last = chanceByDay.at(-1);
  if (!last) return undefined;
  const firstDays = MILESTONES.map((level) => chanceByDay.find(({ chance }) => chance >= level));
  const reached = [...new Set(firstDays)].filter((point) => point !== undefined);
  const clauses = reached.map(({ day, chance }) => `${formatChance(chance)} on ${formatDay(day)}`);
  if (firstDays.includes(undefined) && !reached.includes(last))
    clauses.push(
      `${reached.length > 0 ? 'still ' : ''}only ${formatChance(last.chance)} on ${formatDay(last.day)}`,
    );
  return `If testing goes on, the chance that all targets hold is ${listed(clauses)}.`;
}

/** What a team does, how busy it is, and what one more tester would buy. */
export function teamFacts(figures: Figures, index: number): string[] {
  const view = scheduleOf(figures);
  const { team, assignments = [], testerDays = 0 } = view?.teams[index] ?? {};
  if (!view || !team) return [];
  if (assignments.length === 0) return ['The plan gives it no work.'];
  const available =
    team.testers * workingDaysIn(view.calendar, index, { from: view.start, to: view.finish }).length;
  const gain = view.extraTester?.[index];
  return [
    `Tests ${namesOf(assignments.map(({ source }) => source))}, ${formatDayRange(spanOf(assignments.flatMap(({ work }) => work)))}`,
    `Work: ${formatTesterDays(testerDays)}, of ${available} until the finish`,
    ...(gain ? [`One more tester would ${gainInWords(figures, gain) ?? 'gain nothing'}.`] : []),
  ];
}
