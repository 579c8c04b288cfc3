import {
  MONDAY_TO_FRIDAY,
  WEEKDAYS,
  type Calendar,
  type Goal,
  type Limit,
  type Model,
  type Team,
} from '@rat/core';
import { application, exponential, modelOf, SYSTEM, target } from './build.js';
import { evaluator } from './evaluate.js';
import { Random } from './random.js';

/** 2027-01-04 */
export const MONDAY = 20_822;

export const team = (testers: number, rest: Partial<Team> = {}): Team => ({
  name: 'Team',
  line: 1,
  testers,
  workdays: MONDAY_TO_FRIDAY,
  closed: [],
  ...rest,
});

export const deadline = (days: number): Limit => ({
  line: 1,
  scope: SYSTEM,
  quantity: 'finish',
  relation: '<=',
  bound: days,
});

/** Times are in weeks of five working days. */
export function onCalendar(model: Model, teams: readonly Team[], rest: Partial<Calendar> = {}): Model {
  return { ...model, calendar: { line: 1, start: MONDAY, workday: 0.2, closed: [], teams, ...rest } };
}

export interface CalendarSize {
  readonly components: number;
  readonly teams: number;
  readonly days: number;
}

/**
 * A project of exponential components. Half arrive late, a third take more than one tester, and a third can go to a
 * second team. Teams have their own days off, and some work weekends. Every application's target is what it reaches
 * if the testers' time, times `load`, is shared out evenly, so a load near 1 is hard to fit.
 */
export function randomProject(
  seed: number,
  goal: Goal,
  { components, teams, days }: CalendarSize,
  load: number,
): Model {
  const random = new Random(seed);
  const start = MONDAY + random.integer(0, 6);
  const daysOff = () => {
    const from = start + random.integer(0, days);
    return { from, to: from + random.integer(0, 6) };
  };
  const testedBy = Array.from({ length: components }, (_, source) => [
    source % teams,
    ...(random.chance(1 / 3) ? [random.integer(0, teams - 1)] : []),
  ]);
  const crews = Array.from({ length: teams }, (_, index) =>
    team(random.integer(1, Math.min(8, Math.ceil(components / teams / 3) + 1)), {
      name: `T${index + 1}`,
      tests: [...testedBy.keys()].filter((source) => testedBy[source].includes(index)),
      workdays: random.chance(0.2) ? WEEKDAYS : MONDAY_TO_FRIDAY,
      closed: [daysOff()],
    }),
  );
  const testers = crews.reduce((sum, crew) => sum + crew.testers, 0);
  const evenTime = ((teams > 0 ? testers / components : 0.5) * days) / 7;
  const sources = Array.from({ length: components }, () => ({
    growth: exponential(random.between(2, 20), random.logBetween(0.7, 4) / evenTime),
    cost: random.pick([1, 1, 2]),
    ready: random.chance(0.5) ? start + random.integer(0, Math.floor(0.7 * days)) : undefined,
    testers: random.pick([1, 1, 1, 1, 2, 3]),
  }));
  const applications = Array.from({ length: 2 + Math.floor(components / 10) }, () =>
    random.distinct(random.integer(2, Math.min(components, 60)), components),
  );
  const loose = applications.map((_, index) => target(application(index), 1));
  const { values } = evaluator(modelOf(goal, sources, applications, loose))(
    sources.map(() => load * evenTime),
  );
  const targets =
    goal === 'failureRate' ? [] : loose.map((limit, index) => ({ ...limit, bound: values[index] }));
  const limits = goal === 'finish' ? targets : [...targets, deadline(days)];
  return onCalendar(modelOf(goal, sources, applications, limits), crews, { start, closed: [daysOff()] });
}
