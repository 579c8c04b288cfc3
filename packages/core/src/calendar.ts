import { MONDAY_TO_FRIDAY, weekdayOf, type Day, type DayRange } from './days.js';
import type { Calendar, Limit, Model } from './model.js';
import type { MoreTesters } from './outcome.js';

/** No schedule runs longer than ten years from its start. */
export const MAX_SCHEDULE_DAYS = 3653;

/** In a team, or on one source at once. */
export const MAX_TESTERS = 10_000;

/** The flow network takes memory for each source or team on each day. */
export const MAX_SCHEDULED_SOURCES = 5000;
export const MAX_TEAMS = 200;

export function deadlineOf({ limits }: Model): Limit | undefined {
  return limits.find(({ quantity }) => quantity === 'finish');
}

/** The calendar days from the start through `day`: what a deadline's bound and the goal `finish` count. */
export function daysThrough({ start }: Calendar, day: Day): number {
  return day - start + 1;
}

/** The last of so many calendar days from the start. */
export function lastDayOf({ start }: Calendar, days: number): Day {
  return start + days - 1;
}

/** `team` is null in a calendar with no teams. */
export function isWorkingDay({ closed, teams }: Calendar, team: number | null, day: Day): boolean {
  const covers = ({ from, to }: DayRange): boolean => from <= day && day <= to;
  if (closed.some(covers)) return false;
  if (team === null) return MONDAY_TO_FRIDAY.includes(weekdayOf(day));
  return teams[team].workdays.includes(weekdayOf(day)) && !teams[team].closed.some(covers);
}

/** The first day on which a source can be tested. An interaction waits for both of its components. */
export function readyDayOf({ sources }: Model, { start }: Calendar, source: number): Day {
  const parts = [source, ...(sources[source].between ?? [])];
  return Math.max(start, ...parts.map((part) => sources[part].ready ?? start));
}

/** For each source, the teams that test it. An interaction belongs to those that test both of its components. */
export function teamsBySource({ sources }: Model, { teams }: Calendar): number[][] {
  const tested = teams.map(({ tests }) => tests && new Set(tests));
  return sources.map(({ between }, source) =>
    [...teams.keys()].filter((team) =>
      (between ?? [source]).every((part) => tested[team]?.has(part) ?? true),
    ),
  );
}

export function withTesters(model: Model, { kind, index, testers }: MoreTesters): Model {
  const { sources, calendar } = model;
  if (kind === 'source') return { ...model, sources: sources.with(index, { ...sources[index], testers }) };
  const teams = calendar?.teams.with(index, { ...calendar.teams[index], testers }) ?? [];
  return { ...model, calendar: calendar && { ...calendar, teams } };
}
