import {
  counted,
  deadlineOf,
  formatNumber,
  isWorkingDay,
  lastDayOf,
  type Calendar,
  type Day,
  type DayRange,
  type Model,
  type Schedule,
  type Team,
  type Work,
} from '@rat/core';
import { formatWeekday } from './dates.js';
import type { Figures, SourceFigures } from './figures.js';
import { groupedBy, maximum, sum } from './lists.js';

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

/** Parts of a tester's day sum to whole testers within this. */
const ROUNDING = 1e-6;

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

export function spanOf(work: readonly Work[]): DayRange {
  return { from: work[0].from, to: work.reduce((last, { to }) => Math.max(last, to), work[0].to) };
}

export function workingDaysIn(calendar: Calendar, team: number | null, { from, to }: DayRange): Day[] {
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

/** "Mon 4 Jan to Fri 8 Jan: cart, 1 tester from QA" */
export function taskInWords({ source, team, days, testers }: Task): string {
  return `${days}: ${source.name}, ${testers}${team ? ` from ${team.name}` : ''}`;
}

/** How the last day stands to the deadline: "12 days before the deadline". */
export function marginInWords(model: Model, { finish }: Schedule): string | undefined {
  const deadline = deadlineDayOf(model);
  const { calendar } = model;
  if (deadline === undefined || !calendar) return undefined;
  if (deadline <= finish) return 'on the day of the deadline';
  return hasWorkingDay(calendar, { from: finish + 1, to: deadline })
    ? `${counted(deadline - finish, 'day')} before the deadline`
    : 'the last working day before the deadline';
}

/** How many people the schedule needs: for each team, the most that it has at work on one day. */
export function testersAtWork({ work }: Schedule): number {
  return sum([...groupedBy(work, ({ team }) => team).values()], (entries) => {
    const changes = entries
      .flatMap(({ from, to, testers }) => [
        { day: from, by: testers },
        { day: to + 1, by: -testers },
      ])
      .sort((a, b) => a.day - b.day || a.by - b.by);
    let busy = 0;
    return Math.ceil(maximum(changes.map(({ by }) => (busy += by))) - ROUNDING);
  });
}

/** Whether any team works on any of these days. */
export function hasWorkingDay(calendar: Calendar, days: DayRange): boolean {
  return teamIndexesOf(calendar).some((team) => workingDaysIn(calendar, team, days).length > 0);
}

function teamIndexesOf({ teams }: Calendar): (number | null)[] {
  return teams.length > 0 ? [...teams.keys()] : [null];
}
