import { MAX_SCHEDULE_DAYS } from '../calendar.js';
import { withChances } from '../confidence/chances.js';
import type { Scenarios } from '../confidence/scenarios.js';
import type { Plan, Schedule } from '../outcome.js';
import { ratesAt } from '../solver/problem.js';
import { PROMISED } from '../solver/tolerances.js';
import { FlowNetwork } from './flow-network.js';
import type { Workforce } from './workforce.js';

/** Points up to the finish, and at most as many after it. Each takes every curve of every scenario. */
const MOST_POINTS = 24;
/** Larger models get fewer points, down to the fewest, so that points × uncertain sources stays below this. */
const MOST_EVALUATIONS = 1000;
const FEWEST_POINTS = 4;
/** Past the finish the chart runs for twice the plan's length, and at least this many days. */
const SHORTEST_EXTENSION = 28;
/** The first day that reaches each of these chances is among the points, as readers quote those days. */
const EXACT_LEVELS = [0.5, 0.8, 0.9, 0.95];
/** The chart ends once the chance is this high. */
const SURE = 0.995;

/** By source: how far its scenarios disagree on the rate that it ships with, as the log of their 90% range. */
export function uncertaintyOf({ draws }: Scenarios, plan: Plan): number[] {
  return plan.sources.map(({ testTime }, source) => {
    const rates = draws.get(source)?.rates(testTime).toSorted();
    if (!rates) return 0;
    const [low, high] = [0.05, 0.95].map((level) => rates[Math.floor(level * rates.length)]);
    return Math.log(Math.max(high, Number.MIN_VALUE)) - Math.log(Math.max(low, Number.MIN_VALUE));
  });
}

/**
 * The chance that all targets hold on releasing after each of some days. Up to the finish, testing follows the
 * schedule. After it the testers go on, whatever the budgets, where they lower the targets' mean rates fastest.
 */
export function chanceByDay(
  scenarios: Scenarios,
  workforce: Workforce,
  plan: Plan,
  schedule: Schedule,
): NonNullable<Schedule['chanceByDay']> {
  const { start, workday } = workforce.calendar;
  const points = Math.max(
    FEWEST_POINTS,
    Math.min(MOST_POINTS, Math.floor(MOST_EVALUATIONS / scenarios.draws.size)),
  );
  const planAt = (times: Float64Array): Plan => {
    const rates = ratesAt(scenarios.problem.curves, times);
    const sources = plan.sources.map((source, i) => ({
      ...source,
      testTime: times[i],
      failureRate: rates[i],
    }));
    return chancesAt(scenarios, { ...plan, sources });
  };

  // Points are counted in working days, as nothing changes on a day off.
  const planned = schedule.finish - start + 1;
  const horizon = Math.min(planned + Math.max(SHORTEST_EXTENSION, 2 * planned), MAX_SCHEDULE_DAYS);
  const workingDays = [...Array(horizon).keys()].filter(
    (day) => day === planned - 1 || workforce.works.some((works) => works[day]),
  );
  const finish = workingDays.indexOf(planned - 1);
  const chances = new Map<number, number>([[finish, plan.chance ?? 1]]);
  const sampleStretch = (from: number, to: number, planOn: (day: number) => Plan): void => {
    const chanceAt = (index: number): number => {
      const chance = chances.get(index) ?? planOn(workingDays[index]).chance ?? 1;
      chances.set(index, chance);
      return chance;
    };
    for (const level of EXACT_LEVELS) {
      if (chanceAt(to) < level || (from >= 0 && chanceAt(from) >= level)) continue;
      for (let [below, reached] = [from, to]; reached - below > 1;) {
        const middle = (below + reached) >> 1;
        if (chanceAt(middle) < level) below = middle;
        else reached = middle;
      }
    }
  };

  const step = Math.ceil((finish + 1) / points);
  for (let to = finish; to >= 0; to -= step)
    sampleStretch(Math.max(-1, to - step), to, (day) => planAt(timesThrough(workforce, schedule, day + 1)));

  const laterStep = Math.max(1, Math.ceil((workingDays.length - 1 - finish) / points));
  let latest = plan;
  for (
    let from = finish;
    from + laterStep < workingDays.length && (latest.chance ?? 1) < SURE;
    from += laterStep
  ) {
    const { sources } = latest;
    const order = byWorthOfTesting(scenarios, latest, laterStep * workday);
    const planOn = (day: number): Plan => {
      const more = furtherWork(workforce, order, workingDays[from] + 1, day + 1);
      return planAt(more.map((work, source) => sources[source].testTime + work * workday));
    };
    latest = planOn(workingDays[from + laterStep]);
    chances.set(from + laterStep, latest.chance ?? 1);
    sampleStretch(from, from + laterStep, planOn);
  }
  return [...chances]
    .sort(([a], [b]) => a - b)
    .map(([index, chance]) => ({ day: start + workingDays[index], chance }));
}

/** Limits that no uncertain source counts in are judged here, as a plan that is cut short may break them. */
function chancesAt(scenarios: Scenarios, plan: Plan): Plan {
  const isBroken = scenarios.problem.constraints.some(({ quantity, members, shares, bound }) => {
    if (
      quantity !== 'failureRate' ||
      members.some((source) => shares[source] > 0 && scenarios.draws.has(source))
    )
      return false;
    const sum = members.reduce(
      (total, source) => total + shares[source] * plan.sources[source].failureRate,
      0,
    );
    return sum > bound * (1 + PROMISED.violation);
  });
  return isBroken ? { ...plan, chance: 0 } : withChances(scenarios, plan);
}

/** Each source's testing time after so many days of a schedule. */
function timesThrough({ calendar, works, ready }: Workforce, { work }: Schedule, days: number): Float64Array {
  const times = new Float64Array(ready.length);
  for (const { source, team, from, to, testers } of work)
    for (let day = from - calendar.start; day <= to - calendar.start && day < days; day++)
      times[source] += works[team ?? 0][day] * testers * calendar.workday;
  return times;
}

/** The sources that count in a target in doubt, by how far `time` more on each lowers the doubtful targets' mean sums. */
function byWorthOfTesting({ problem, draws }: Scenarios, plan: Plan, time: number): number[] {
  const worth = new Float64Array(plan.sources.length);
  problem.constraints.forEach(({ members, shares, bound }, index) => {
    const doubt = 1 - (plan.limits[index].chance ?? 1);
    if (doubt > 0 && bound > 0)
      for (const source of members) worth[source] += (doubt * shares[source]) / bound;
  });
  const meanRate = (source: number, at: number): number => {
    const rates = draws.get(source)?.rates(at);
    return rates
      ? rates.reduce((sum, rate) => sum + rate, 0) / rates.length
      : problem.curves[source].rate(at);
  };
  const gains = plan.sources.map(({ testTime }, source) =>
    worth[source] > 0 ? worth[source] * (meanRate(source, testTime) - meanRate(source, testTime + time)) : 0,
  );
  return [...gains.keys()].filter((source) => gains[source] > 0).sort((a, b) => gains[b] - gains[a]);
}

/** By source: the tester-days that it gets between two days, when each in turn takes all that it can. */
function furtherWork(
  workforce: Workforce,
  order: readonly number[],
  from: number,
  end: number,
): Float64Array {
  const periods = Array.from({ length: end - from }, (_, offset) => ({ firstDay: from + offset, days: 1 }));
  const network = new FlowNetwork(workforce, periods);
  for (const source of order)
    for (const team of workforce.teamsOf[source])
      for (const period of periods.keys()) network.place(source, team, period, Infinity);
  return network.placed;
}
