import {
  counted,
  deadlineOf,
  formatChance,
  formatNumber,
  formatQuantity,
  isWorkingDay,
  lastDayOf,
  listed,
  type Calendar,
  type Day,
  type DayRange,
  type Gain,
  type Model,
  type Schedule,
  type Team,
  type Work,
} from '@rat/core';
import { formatDay, formatDayRange, formatWeekday } from './dates.js';
import type { Figures, SourceFigures } from './figures.js';
import { groupedBy, sum } from './lists.js';
import { namesOf } from './quantities.js';

/** A schedule, arranged as a lead reads it: by team, then by what the team tests. */
export interface ScheduleView extends Schedule {
  readonly calendar: Calendar;
  readonly deadline?: Day;
  /** Every team, busy or not. A calendar with no teams has one entry. */
  readonly teams: readonly TeamView[];
}

export interface TeamView {
  /** Null in a calendar with no teams, where `team` is absent. */
  readonly index: number | null;
  readonly team?: Team;
  /** In the order of their first days. */
  readonly assignments: readonly Assignment[];
  readonly testerDays: number;
}

/** All that one team does on one source, from the first day of it to the last. */
export interface Assignment extends DayRange {
  readonly source: SourceFigures;
  readonly work: readonly Work[];
  readonly testerDays: number;
}

const DAYS_PER_WEEK = 7;

export function scheduleOf({ model, plan: { schedule }, sources }: Figures): ScheduleView | undefined {
  const { calendar } = model;
  if (!calendar || !schedule) return undefined;
  const workByTeam = groupedBy(schedule.work, ({ team }) => team);
  const teams = teamIndexesOf(calendar).map((index) => {
    const assignments = [...groupedBy(workByTeam.get(index) ?? [], ({ source }) => source)].map(
      ([source, work]) => ({
        ...spanOf(work),
        source: sources[source],
        work,
        testerDays: sum(work, (entry) => entry.testers * workingDaysIn(calendar, index, entry).length),
      }),
    );
    const team = index === null ? undefined : calendar.teams[index];
    return { index, team, assignments, testerDays: sum(assignments, ({ testerDays }) => testerDays) };
  });
  return { ...schedule, calendar, deadline: deadlineDayOf(model), teams };
}

export function deadlineDayOf(model: Model): Day | undefined {
  const deadline = deadlineOf(model);
  return deadline && model.calendar && lastDayOf(model.calendar, deadline.bound);
}

function spanOf(work: readonly Work[]): DayRange {
  return { from: work[0].from, to: work.reduce((last, { to }) => Math.max(last, to), work[0].to) };
}

function workingDaysIn(calendar: Calendar, team: number | null, { from, to }: DayRange): Day[] {
  const days = Array.from({ length: Math.max(0, to - from + 1) }, (_, offset) => from + offset);
  return days.filter((day) => isWorkingDay(calendar, team, day));
}

const spansBySchedule = new WeakMap<Schedule, Map<number, DayRange>>();

/** The first and last day on which a source is tested, by any team. */
export function datesOf({ plan: { schedule } }: Figures, source: number): DayRange | undefined {
  if (!schedule) return undefined;
  // Inlay hints and tables ask for every source in turn.
  let spans = spansBySchedule.get(schedule);
  if (!spans) {
    const bySource = groupedBy(schedule.work, ({ source }) => source);
    spans = new Map([...bySource].map(([index, work]) => [index, spanOf(work)]));
    spansBySchedule.set(schedule, spans);
  }
  return spans.get(source);
}

/** "2 testers", or for a day's work that is less than whole testers give, "0.4 tester-days". */
export function formatTesters(testers: number): string {
  return Number.isInteger(testers) ? counted(testers, 'tester') : formatTesterDays(testers);
}

export function formatTesterDays(days: number): string {
  const number = formatNumber(days, days < 1 ? 2 : 3);
  return `${number} tester-day${number === '1' ? '' : 's'}`;
}

export interface Task {
  readonly source: SourceFigures;
  readonly team?: Team;
  /** "Mon 4 Jan to Fri 8 Jan" */
  readonly days: string;
  readonly testers: string;
}

/** What to do in the seven days from the first day with work. */
export function firstWeekOf({ model: { calendar }, plan: { schedule }, sources }: Figures): Task[] {
  if (!calendar || !schedule?.work.length) return [];
  const end = schedule.work[0].from + DAYS_PER_WEEK - 1;
  return schedule.work.flatMap(({ source, team, from, to, testers }) => {
    const days = workingDaysIn(calendar, team, { from, to: Math.min(to, end) });
    if (days.length === 0) return [];
    const ends = new Set([days[0], days[days.length - 1]]);
    return {
      source: sources[source],
      team: team === null ? undefined : calendar.teams[team],
      days: [...ends].map(formatWeekday).join(' to '),
      testers: formatTesters(testers),
    };
  });
}

/** How the last day stands to the deadline: "12 days before the deadline". */
export function marginInWords(model: Model, { finish }: Schedule): string | undefined {
  const deadline = deadlineDayOf(model);
  if (deadline === undefined) return undefined;
  return deadline > finish
    ? `${counted(deadline - finish, 'day')} before the deadline`
    : 'on the day of the deadline';
}

/** What one more tester in each team, and one more week, would buy: a sentence each, the best team first. */
export function gainsOf({ model, plan: { schedule } }: Figures): string[] {
  const { extraTester = [], extraWeek } = schedule ?? {};
  const teams = model.calendar?.teams ?? [];
  const ranked = extraTester
    .map((gain, team) => ({ ...gain, name: teams[team].name, effect: gainInWords(model, gain) }))
    .sort((a, b) => b.objective - a.objective || b.days - a.days);
  const idle = ranked.filter(({ effect }) => !effect);
  return [
    ...ranked.flatMap(({ name, effect }) => (effect ? `One more tester in ${name} would ${effect}.` : [])),
    ...(idle.length > 0
      ? [`One more tester in ${idle.length > 1 ? 'any of ' : ''}${namesOf(idle)} would gain nothing.`]
      : []),
    ...(extraWeek
      ? [`One more week would ${gainInWords(model, { ...extraWeek, days: 0 }) ?? 'gain nothing'}.`]
      : []),
  ];
}

function gainInWords({ goal, unit }: Model, { objective, days }: Gain): string | undefined {
  const amount = formatQuantity(goal, objective, unit, 3);
  const effects = [
    goal === 'failureRate' && objective > 0 && `lower the failure rate by ${amount}`,
    goal === 'testTime' && objective > 0 && `save ${amount} of testing`,
    days > 0 && `end testing ${counted(days, 'day')} sooner`,
  ];
  return effects.filter(Boolean).join(' and ') || undefined;
}

/** The chance that all targets hold, by release day. A day off has the chance of the last working day before it. */
export function releaseOddsOf({
  model: { calendar },
  plan,
  limits,
}: Figures): { day: Day; chance: number }[] {
  if (!calendar || limits.every(({ chance }) => chance === undefined)) return [];
  const teams = teamIndexesOf(calendar);
  const byDay = new Map<Day, number>();
  for (const point of plan.schedule?.chanceByDay ?? []) {
    let { day } = point;
    while (day > calendar.start && !teams.some((team) => isWorkingDay(calendar, team, day))) day--;
    byDay.set(day, point.chance);
  }
  return [...byDay].map(([day, chance]) => ({ day, chance }));
}

function teamIndexesOf({ teams }: Calendar): (number | null)[] {
  return teams.length > 0 ? [...teams.keys()] : [null];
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
    ...(gain ? [`One more tester would ${gainInWords(figures.model, gain) ?? 'gain nothing'}.`] : []),
  ];
}
