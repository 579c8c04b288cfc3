import {
  isWorkingDay,
  type Calendar,
  type Day,
  type DayRange,
  type Model,
  type Schedule,
  type Work,
} from '@rat/core';
import { deadlineDayOf, formatTesters } from '@rat/presenter';
import { onOneLine } from './names.js';

/** A schedule as calendar tools take it. They know nothing of days off, so each shift is unbroken. */
export interface Timetable {
  readonly title: string;
  readonly start: Day;
  readonly shifts: readonly Shift[];
  readonly milestones: readonly { readonly name: string; readonly day: Day }[];
}

export interface Shift extends DayRange {
  readonly source: string;
  readonly team: string | null;
  /** "2 testers" */
  readonly staffing: string;
}

export function timetableOf(title: string, model: Model, calendar: Calendar, schedule: Schedule): Timetable {
  const deadline = deadlineDayOf(model);
  return {
    title: onOneLine(title),
    start: schedule.start,
    shifts: schedule.work.flatMap((work) =>
      unbrokenRuns(calendar, work).map((run) => ({
        ...run,
        source: onOneLine(model.sources[work.source].name),
        team: work.team === null ? null : onOneLine(calendar.teams[work.team].name),
        staffing: formatTesters(work.testers),
      })),
    ),
    milestones: [
      { name: 'Last day of testing', day: schedule.finish },
      ...(deadline === undefined ? [] : [{ name: 'Deadline', day: deadline }]),
    ],
  };
}

function unbrokenRuns(calendar: Calendar, { team, from, to }: Work): DayRange[] {
  const runs: { from: Day; to: Day }[] = [];
  for (let day = from; day <= to; day++) {
    if (!isWorkingDay(calendar, team, day)) continue;
    const last = runs.at(-1);
    if (last?.to === day - 1) last.to = day;
    else runs.push({ from: day, to: day });
  }
  return runs;
}
