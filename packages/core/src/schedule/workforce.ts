import { MAX_SCHEDULE_DAYS, readyDayOf, teamsBySource } from '../calendar.js';
import { MONDAY_TO_FRIDAY, weekdayOf } from '../days.js';
import type { Calendar, Model, Team } from '../model.js';

/** Prices look one week past the longest schedule. */
const TABLE_DAYS = MAX_SCHEDULE_DAYS + 7;

type Crew = Pick<Team, 'testers' | 'workdays' | 'closed'>;

/** Stands in for the teams of a calendar that has none. */
const TESTERS_ENOUGH: Crew = { testers: Infinity, workdays: MONDAY_TO_FRIDAY, closed: [] };

/** Who can test what, and when. Days count from 0 at the start, and amounts of work are in tester-days. */
export class Workforce {
  /** By team. */
  readonly testers: readonly number[];
  /** By team and day: 1 on a working day. */
  readonly works: readonly Uint8Array[];
  /** By source, as are the next two. */
  readonly teamsOf: readonly (readonly number[])[];
  readonly ready: readonly number[];
  readonly mostAtOnce: readonly number[];
  /** By source: its tester-days before each day, were it ready from the start. Like sources share one list. */
  private readonly runningTotals: readonly number[][];

  constructor(
    model: Model,
    readonly calendar: Calendar,
  ) {
    const hasTeams = calendar.teams.length > 0;
    const crews = hasTeams ? calendar.teams : [TESTERS_ENOUGH];
    this.testers = crews.map(({ testers }) => testers);
    this.works = crews.map((crew) => workingDays(calendar, crew));
    this.teamsOf = hasTeams ? teamsBySource(model, calendar) : model.sources.map(() => [0]);
    this.ready = model.sources.map((_, source) => readyDayOf(model, calendar, source) - calendar.start);
    this.mostAtOnce = model.sources.map(({ testers = 1 }) => testers);

    const shared = new Map<string, number[]>();
    this.runningTotals = this.teamsOf.map((teams, source) => {
      const key = `${this.mostAtOnce[source]}:${teams.join()}`;
      const totals = shared.get(key) ?? [0];
      shared.set(key, totals);
      return totals;
    });
  }

  /** Whether sources can be in each other's way. */
  get isShared(): boolean {
    return this.calendar.teams.length > 0;
  }

  testersOn(teams: readonly number[], day: number): number {
    let testers = 0;
    for (const team of teams) if (this.works[team][day]) testers += this.testers[team];
    return testers;
  }

  /** The most work that a source can get before `end`, with its teams to itself. */
  mostWork(source: number, end: number, from = 0): number {
    const totals = this.runningTotals[source];
    for (let day = totals.length - 1; day < end; day++)
      totals.push(totals[day] + Math.min(this.mostAtOnce[source], this.testersOn(this.teamsOf[source], day)));
    return totals[end] - totals[Math.min(end, Math.max(from, this.ready[source]))];
  }
}

function workingDays({ start, closed }: Calendar, crew: Crew): Uint8Array {
  const works = new Uint8Array(TABLE_DAYS);
  for (let day = 0; day < 7; day++)
    works[day] = Number(crew.testers > 0 && crew.workdays.includes(weekdayOf(start + day)));
  for (let filled = 7; filled < TABLE_DAYS; filled *= 2) works.copyWithin(filled, 0, filled);
  for (const { from, to } of [...closed, ...crew.closed])
    works.fill(0, Math.max(0, from - start), Math.max(0, to - start + 1));
  return works;
}
