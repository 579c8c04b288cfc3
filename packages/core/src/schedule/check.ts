import {
  deadlineOf,
  isWorkingDay,
  lastDayOf,
  MAX_SCHEDULE_DAYS,
  readyDayOf,
  teamsBySource,
} from '../calendar.js';
import type { Calendar, Model } from '../model.js';
import type { Work } from '../outcome.js';
import { PROMISED } from '../solver/tolerances.js';

/** In tester-days: a few of the layout's roundings, and under a tenth of a second. */
const SLACK = 1e-6;

/**
 * Whether some work keeps to the calendar on every day, and gives each source its time. It reads only the model,
 * and shares nothing with the code that lays work out.
 */
export function keepsToCalendar(
  model: Model,
  calendar: Calendar,
  work: readonly Work[],
  times: Float64Array,
): boolean {
  const lastDay = lastDayOf(calendar, deadlineOf(model)?.bound ?? MAX_SCHEDULE_DAYS);
  const teamsOf = teamsBySource(model, calendar);
  const isAllowed = ({ source, team, from, to, testers }: Work): boolean =>
    readyDayOf(model, calendar, source) <= from &&
    to <= lastDay &&
    testers > 0 &&
    (from === to || Number.isInteger(testers)) &&
    (team === null ? calendar.teams.length === 0 : teamsOf[source].includes(team));
  if (!work.every(isAllowed)) return false;

  const given = new Float64Array(times.length);
  const waiting = work.toSorted((a, b) => b.from - a.from);
  let running: Work[] = [];
  for (let day = calendar.start; waiting.length + running.length > 0; day++) {
    running.push(...waiting.splice(waiting.findLastIndex(({ from }) => from > day) + 1));
    const onSource = new Map<number, number>();
    const inTeam = calendar.teams.map(() => 0);
    for (const { source, team, testers } of running) {
      if (!isWorkingDay(calendar, team, day)) continue;
      given[source] += testers;
      onSource.set(source, (onSource.get(source) ?? 0) + testers);
      if (team !== null) inTeam[team] += testers;
    }
    if (inTeam.some((testers, team) => testers > calendar.teams[team].testers + SLACK)) return false;
    for (const [source, testers] of onSource)
      if (testers > (model.sources[source].testers ?? 1) + SLACK) return false;
    running = running.filter(({ to }) => to > day);
  }
  const tolerance = SLACK + PROMISED.violation * given.reduce((sum, days) => sum + days, 0);
  return given.every((days, source) => Math.abs(days - times[source] / calendar.workday) <= tolerance);
}
