import { lastDayOf, MAX_SCHEDULE_DAYS, MAX_TESTERS, withTesters } from '../calendar.js';
import type { Compiled } from '../compile.js';
import type { CalendarConflict, Conflict, MoreTesters, SolveOptions } from '../outcome.js';
import { CalendarCapacity, OVERRUN } from '../schedule/capacity.js';
import { earliestFinish } from '../schedule/earliest-finish.js';
import { Workforce } from '../schedule/workforce.js';
import { optimize } from '../solver/optimize.js';
import { allocationOf, type AllocationProblem } from '../solver/problem.js';
import { irreducibleSubset } from './irreducible.js';
import { leastFactor } from './least-factor.js';
import { Probe, withLeastTimeGoal } from './probe.js';
import { attainable, floorSourcesOf, withSufficient } from './thresholds.js';

/** Times on the edge of the calendar are stretched by this share, so that what is just full shows as too full. */
const STRETCH = 1e4 * OVERRUN;
/** So many teams, and so many sources, are tried with more testers. Each takes a search. */
const MAX_REINFORCEMENTS = 4;
/** With no teams, no more testers than this are proposed for one source. */
const MAX_AT_ONCE = 10;
/** Larger models shrink a set on the known cuts alone, which spares hundreds of flows and may leave it larger. */
const MAX_SOURCES_FOR_EXACT_SETS = 100;

/** Explains why some limits, which can be met in time enough, do not fit the calendar. */
export function calendarConflict(
  problem: Compiled,
  capacity: CalendarCapacity,
  limits: readonly number[],
  { checkpoint, outlook }: SolveOptions,
): Conflict {
  const { model } = problem;
  const deadline = limits.find((index) => model.limits[index].quantity === 'finish');
  const others = limits.filter((index) => index !== deadline);
  const under = (set: readonly number[]): AllocationProblem =>
    withLeastTimeGoal({ ...problem, constraints: set.map((index) => problem.constraints[index]) });
  const earliest = earliestFinish(under(others), capacity.within(MAX_SCHEDULE_DAYS), { checkpoint });
  const days = allocationOf(earliest.solution) && earliest.days;

  // The limits that rule out the day before the earliest finish are the ones that set it.
  const probeWithin = (days: number): Probe => {
    const within = capacity.within(days);
    const isLarge = model.sources.length > MAX_SOURCES_FOR_EXACT_SETS;
    return new Probe(
      withLeastTimeGoal({ ...problem, capacity: isLarge ? within.knownPart() : within }),
      checkpoint,
    );
  };
  const whole = new Probe(withLeastTimeGoal(problem), checkpoint);
  const decisive = irreducibleUnder(probeWithin(days ? days - 1 : MAX_SCHEDULE_DAYS), others);
  const set = irreducibleUnder(probeWithin(capacity.days), decisive).sort((a, b) => a - b);

  const entries = set.map((limit, position) => ({
    limit,
    attainable: attainable(whole, limit, set.toSpliced(position, 1)),
  }));
  const easing = leastFactor(under(set), { checkpoint });
  const needed =
    easing?.times ?? allocationOf(optimize({ ...under(set), capacity: undefined }, { checkpoint }))?.times;
  const bottleneck = bottleneckOf(under(set), capacity, needed);
  const conflict: Conflict = {
    limits: entries,
    floorSources: floorSourcesOf(problem, set),
    commonFactor: easing ? { value: easing.factor, reached: deadline !== undefined } : null,
    calendar: {
      earliestFinish: days ? lastDayOf(capacity.workforce.calendar, days) : null,
      ...bottleneck,
      moreTesters:
        outlook === false ? [] : reinforcements(problem, capacity, under(others), bottleneck, checkpoint),
    },
  };
  const looked = withSufficient(
    problem,
    whole,
    conflict,
    others.filter((index) => !set.includes(index)),
  );
  if (deadline === undefined) return looked;
  const late = { limit: deadline, attainable: days ? { value: days, reached: true } : null };
  return { ...looked, limits: [...looked.limits, late].sort((a, b) => a.limit - b.limit) };
}

function irreducibleUnder(probe: Probe, limits: readonly number[]): number[] {
  const suspects = probe.suspectsAmong(limits) ?? limits;
  return irreducibleSubset(suspects, (set) => probe.suspectsAmong(set) !== undefined);
}

type Bottleneck = Pick<CalendarConflict, 'busyTeams' | 'busySources'>;

/** What is used to the full by times that only just fit, or do not. */
function bottleneckOf(
  { curves, constraints }: AllocationProblem,
  capacity: CalendarCapacity,
  times: Float64Array | undefined,
): Bottleneck {
  if (!times) return { busyTeams: [], busySources: [] };
  const { workforce, days } = capacity;
  const { teamsOf, testers, mostAtOnce, ready } = workforce;
  const wanted = capacity.demandsOf(times).map((demand) => demand * (1 + STRETCH));
  const possible = wanted.map((demand, source) => Math.min(demand, workforce.mostWork(source, days)));
  const inTargets = new Set(
    constraints.flatMap(({ quantity, members, shares }) =>
      quantity === 'failureRate'
        ? members.filter((source) => shares[source] > 0 && curves[source].horizon > 0)
        : [],
    ),
  );
  const isShutOut = (source: number): boolean =>
    inTargets.has(source) && workforce.mostWork(source, days) === 0;
  // A source that is ready from the start and still gets no day is held up by days off alone.
  const hasOnlyDaysOff = (source: number): boolean =>
    ready[source] <= 0 && teamsOf[source].length > 0 && workforce.mostWork(source, days) === 0;
  const full = [...wanted.keys()].filter(
    (source) => (wanted[source] > possible[source] || isShutOut(source)) && !hasOnlyDaysOff(source),
  );
  const teams = capacity.minimumCuts(possible).flatMap(({ busyTeams }) => busyTeams);

  // A source that could take more testers than its teams have waits for the teams.
  const staffOf = (source: number): number => teamsOf[source].reduce((sum, team) => sum + testers[team], 0);
  const understaffed = full.filter((source) => possible[source] > 0 && staffOf(source) < mostAtOnce[source]);
  return {
    busyTeams: [...new Set([...teams, ...understaffed.flatMap((source) => teamsOf[source])])].sort(
      (a, b) => a - b,
    ),
    busySources: full.filter((source) => !understaffed.includes(source)).sort((a, b) => ready[b] - ready[a]),
  };
}

/** For each busy team and source, the fewest testers with which all limits fit, if any number will do. */
function reinforcements(
  { model }: Compiled,
  { workforce, days }: CalendarCapacity,
  problem: AllocationProblem,
  { busyTeams, busySources }: Bottleneck,
  checkpoint?: () => void,
): MoreTesters[] {
  const sum = (counts: readonly number[]): number => counts.reduce((total, count) => total + count, 0);
  const fewest = (kind: MoreTesters['kind'], index: number, present: number, mostUseful: number) => {
    const suffice = (testers: number): boolean => {
      const changed = withTesters(model, { kind, index, testers });
      const capacity = new CalendarCapacity(
        new Workforce(changed, changed.calendar ?? workforce.calendar),
        days,
      );
      return new Probe({ ...problem, capacity }, checkpoint).findsPlan();
    };
    if (mostUseful <= present || !suffice(mostUseful)) return [];
    let [tooFew, enough] = [present, mostUseful];
    while (enough - tooFew > 1) {
      // A few more mostly do, so the search doubles the extra testers before it bisects.
      const testers = Math.min(Math.floor((tooFew + enough) / 2), 2 * tooFew - present + 1);
      if (suffice(testers)) enough = testers;
      else tooFew = testers;
    }
    return [{ added: enough - present, change: { kind, index, testers: enough } }];
  };
  const { testers, mostAtOnce } = workforce;
  const staff = workforce.isShared ? sum(testers) : MAX_AT_ONCE;
  return [
    ...busyTeams
      .slice(0, MAX_REINFORCEMENTS)
      .flatMap((team) => fewest('team', team, testers[team], Math.min(MAX_TESTERS, sum(mostAtOnce)))),
    ...busySources
      .slice(0, MAX_REINFORCEMENTS)
      .flatMap((source) => fewest('source', source, mostAtOnce[source], staff)),
  ]
    .sort((a, b) => a.added - b.added)
    .map(({ change }) => change);
}
