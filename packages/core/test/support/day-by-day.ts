import type { Calendar, Model, Plan } from '@rat/core';
import loadHighs from 'highs';
import { objectiveTerms, termsOf, type Term } from './evaluate.js';

/** The calendar's definition, written out a day at a time and apart from the solver. */

const highs = await loadHighs();

const WEEKDAY_BY_UTC_DAY = ['sun', 'mon', 'tue', 'wed', 'thu', 'fri', 'sat'];
const TESTERS_ENOUGH = {
  testers: 1e6,
  tests: undefined,
  workdays: WEEKDAY_BY_UTC_DAY.slice(1, 6),
  closed: [],
};

function calendarOf({ calendar }: Model): Calendar {
  if (!calendar) throw new Error('expected a calendar');
  return calendar;
}

function rulesOf(model: Model) {
  const { start, closed, teams } = calendarOf(model);
  const crews = teams.length > 0 ? teams : [TESTERS_ENOUGH];
  const partsOf = (source: number) => model.sources[source].between ?? [source];
  return {
    crews,
    works: (team: number, day: number): boolean =>
      crews[team].workdays.some((name) => name === WEEKDAY_BY_UTC_DAY[new Date(day * 864e5).getUTCDay()]) &&
      ![...closed, ...crews[team].closed].some(({ from, to }) => from <= day && day <= to),
    tests: (team: number, source: number): boolean =>
      partsOf(source).every((part) => crews[team].tests?.includes(part) ?? true),
    isReady: (source: number, day: number): boolean =>
      partsOf(source).every((part) => day >= (model.sources[part].ready ?? start)),
  };
}

/** What is wrong with a plan's schedule. Empty if nothing is. */
export function scheduleFaults(model: Model, { schedule, sources }: Plan): string[] {
  if (!schedule) return ['there is no schedule'];
  const { start, workday } = calendarOf(model);
  const { crews, works, tests, isReady } = rulesOf(model);
  const faults: string[] = [];
  const totals = new Map<string, number>();
  const add = (key: string, testers: number, most: number): void => {
    totals.set(key, (totals.get(key) ?? 0) + testers);
    if ((totals.get(key) ?? 0) > most + 1e-6) faults.push(`too many testers for ${key}`);
  };
  for (const { source, team, from, to, testers } of schedule.work) {
    const crew = team ?? 0;
    if (!tests(crew, source) || !isReady(source, from))
      faults.push(`source ${source} is not open to team ${crew}`);
    if (from < to && !Number.isInteger(testers)) faults.push(`${testers} testers for several days`);
    if (!works(crew, from) || !works(crew, to)) faults.push('an entry begins or ends on a day off');
    for (let day = from; day <= to; day++) {
      if (!works(crew, day)) continue;
      add(`team ${crew} on ${day}`, testers, crews[crew].testers);
      add(`source ${source} on ${day}`, testers, model.sources[source].testers ?? 1);
      add(`${source}`, testers, Infinity);
    }
  }
  sources.forEach(({ testTime }, source) => {
    const given = (totals.get(`${source}`) ?? 0) * workday;
    if (Math.abs(given - testTime) > 1e-6) faults.push(`source ${source} gets ${given}, not ${testTime}`);
  });
  const last = schedule.work.reduce((latest, { to }) => Math.max(latest, to), start);
  if (last !== schedule.finish) faults.push(`work ends on ${last}, not ${schedule.finish}`);
  if (model.limits.some(({ quantity, bound }) => quantity === 'finish' && last >= start + bound))
    faults.push('it is late');
  return faults;
}

export interface ProgramOptions {
  /** By source: the times at which its exponential curve is replaced by a tangent. */
  readonly tangents: readonly (readonly number[])[];
  /** Minimise a common factor on the rate targets, in place of the model's goal. */
  readonly factor?: boolean;
}

/** A linear program in CPLEX's format, with a variable for each source, team and working day. It is a relaxation. */
export function dayByDayProgram(model: Model, days: number, { tangents, factor }: ProgramOptions): string {
  const { start, workday } = calendarOf(model);
  const { crews, works, tests, isReady } = rulesOf(model);
  const sum = (terms: readonly Term[], name: string): string =>
    terms.map(({ source, share }) => `+ ${share} ${name}${source}`).join('\n');
  const rows: string[] = [];
  const bounds: string[] = [];
  const ofTeam = crews.map(() => Array.from({ length: days }, (): string[] => []));
  const isOpen = crews.map((_, team) => Array.from({ length: days }, (_, day) => works(team, start + day)));
  model.sources.forEach(({ growth, testers = 1 }, source) => {
    const teams = [...crews.keys()].filter((team) => tests(team, source));
    const all: string[] = [];
    for (let day = 0; day < days; day++) {
      const open = teams.filter((team) => isOpen[team][day] && isReady(source, start + day));
      const names = open.map((team) => `y${source}_${team}_${day}`);
      open.forEach((team, k) => ofTeam[team][day].push(names[k]));
      if (names.length > 1) rows.push(`${names.join(' + ')} <= ${testers}`);
      else if (names.length > 0) bounds.push(`${names[0]} <= ${testers}`);
      all.push(...names);
    }
    rows.push(`${1 / workday} x${source} ${all.map((name) => `- ${name}`).join('\n')} = 0`);
    const { rate, decay } = typeof growth === 'number' ? { rate: growth, decay: 0 } : growth.parameters;
    for (const time of tangents[source]) {
      const value = rate * Math.exp(-decay * time);
      rows.push(`r${source} + ${decay * value} x${source} >= ${value * (1 + decay * time)}`);
    }
  });
  ofTeam.forEach((byDay, team) => {
    for (const names of byDay)
      if (names.length > 0) rows.push(`${names.join('\n+ ')} <= ${crews[team].testers}`);
  });
  for (const limit of model.limits) {
    const { quantity, relation, bound } = limit;
    if (quantity === 'testTime') rows.push(`${sum(termsOf(model, limit), 'x')} ${relation} ${bound}`);
    if (quantity === 'failureRate')
      rows.push(`${sum(termsOf(model, limit), 'r')} ${factor ? `- ${bound} f <= 0` : `<= ${bound}`}`);
  }
  const objective = factor ? 'f' : sum(objectiveTerms(model), model.goal === 'failureRate' ? 'r' : 'x');
  return [
    'Minimize',
    objective,
    'Subject To',
    ...rows.map((row, k) => `c${k}: ${row}`),
    'Bounds',
    ...bounds,
    'End',
  ].join('\n');
}

export function solveProgram(program: string, options: Parameters<typeof highs.solve>[1] = {}) {
  return highs.solve(program, { output_flag: false, ...options });
}

const TIGHT = { primal_feasibility_tolerance: 1e-10, dual_feasibility_tolerance: 1e-10 };

/** The optimum within so many days, by Kelley's method: tangents are added until the rates are true. Infinity if there is none. */
export function dayByDayOptimum(model: Model, days: number, factor = false): number {
  const tangents = model.sources.map(() => [0, 0.1, 0.2, 0.4, 0.7, 1].map((share) => (share * days) / 7));
  for (;;) {
    const solution = solveProgram(dayByDayProgram(model, days, { tangents, factor }), TIGHT);
    if (solution.Status === 'Infeasible') return Infinity;
    if (solution.Status !== 'Optimal') throw new Error(`HiGHS says ${solution.Status}`);
    const unsettled = [...tangents.keys()].filter((source) => {
      const time = solution.Columns[`x${source}`].Primal;
      const nearest = Math.min(...tangents[source].map((known) => Math.abs(known - time)));
      if (nearest < 2e-4) return false;
      tangents[source].push(...[-0.5, -0.2, 0, 0.2, 0.5].map((share) => time + share * nearest));
      return true;
    });
    if (unsettled.length === 0) return solution.ObjectiveValue;
  }
}

/** Whether some testing times fit so many days. */
export function timesFit(model: Model, times: readonly number[], days: number): boolean {
  const limits = times.map((bound, index) => ({
    line: 1,
    scope: { kind: 'source', index } as const,
    quantity: 'testTime' as const,
    relation: '=' as const,
    bound,
  }));
  const program = dayByDayProgram({ ...model, limits }, days, { tangents: times.map(() => [0]) });
  return solveProgram(program).Status === 'Optimal';
}
