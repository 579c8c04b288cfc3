import type { Work } from '../outcome.js';
import { FlowNetwork, NO_WORK } from './flow-network.js';
import type { Workforce } from './workforce.js';

/** Testers this near a whole number are that number: the difference is the solver's rounding, and under 3 ms a day. */
export const TESTER_ROUNDING = 1e-7;

/** Putting the most uncertain source first is worth up to this many times the entries of the tidiest layout. */
const UNCERTAIN_FIRST_ALLOWANCE = 1.2;
/** With more sources than this, those with the fewest teams always go first: any other order needs far more repair. */
const MAX_SOURCES_FOR_SECOND_TRY = 200;

/**
 * Who tests what on each of `days` days, for demands in tester-days that fit them. Sources are taken one after
 * another and kept until they are done; where that leaves work over, augmenting paths move just enough of the rest.
 */
export function layOut(
  workforce: Workforce,
  demands: Float64Array,
  days: number,
  uncertainty: readonly number[],
): Work[] {
  const { teamsOf, mostAtOnce } = workforce;
  const tested = [...demands.keys()].filter((source) => demands[source] > 0);
  const length = (source: number): number => demands[source] / mostAtOnce[source];
  const mostUncertain = (a: number, b: number): number => uncertainty[b] - uncertainty[a];
  const longest = (a: number, b: number): number => length(b) - length(a) || mostUncertain(a, b);
  const fewestTeams = (a: number, b: number): number =>
    teamsOf[a].length - teamsOf[b].length || longest(a, b);
  const layoutIn = (order: readonly number[]): Work[] =>
    new ListSchedule(workforce, demands, days, order).work();

  const orders = (tested.length > MAX_SOURCES_FOR_SECOND_TRY ? [fewestTeams] : [longest, fewestTeams]).map(
    (compare) => tested.toSorted(compare),
  );
  const [tidiest] = orders
    .filter((order, index) => index === 0 || order.join() !== orders[0].join())
    .map(layoutIn)
    .sort((a, b) => a.length - b.length);
  if (!tested.some((source) => uncertainty[source] > 0)) return tidiest;
  const informative = layoutIn(orders[0].toSorted(mostUncertain));
  return informative.length <= UNCERTAIN_FIRST_ALLOWANCE * tidiest.length + 2 ? informative : tidiest;
}

/** List scheduling, a day at a time. A source jumps the queue only when it has no day left to lose (zero laxity). */
class ListSchedule {
  private readonly network: FlowNetwork;

  constructor(
    private readonly workforce: Workforce,
    private readonly demands: Float64Array,
    private readonly days: number,
    private readonly order: readonly number[],
  ) {
    const periods = Array.from({ length: days }, (_, firstDay) => ({ firstDay, days: 1 }));
    this.network = new FlowNetwork(workforce, periods);
  }

  work(): Work[] {
    const { workforce, network } = this;
    let waiting = this.order;
    /** By team: the sources of its last working day. */
    const inHand: number[][] = workforce.testers.map(() => []);
    for (let day = 0; day < this.days; day++) {
      if (!workforce.works.some((works) => works[day])) continue;
      const ready = waiting.filter((source) => workforce.ready[source] <= day);
      for (const source of ready) {
        const urgent = this.remaining(source) - workforce.mostWork(source, this.days, day + 1);
        if (urgent <= NO_WORK) continue;
        const isOn = (team: number): number => Number(inHand[team].includes(source));
        this.give(
          source,
          workforce.teamsOf[source].toSorted((a, b) => isOn(b) - isOn(a)),
          day,
          urgent,
        );
      }
      inHand.forEach((sources, team) => {
        for (const source of sources) this.give(source, [team], day);
      });
      for (const source of ready) this.give(source, workforce.teamsOf[source], day);

      inHand.forEach((_, team) => {
        if (workforce.works[team][day])
          inHand[team] = network.assignmentsOf(team, day).map(({ source }) => source);
      });
      waiting = waiting.filter((source) => this.remaining(source) > NO_WORK);
    }
    if (workforce.isShared) network.maximize(this.demands, this.order);
    return workforce.testers
      .flatMap((_, team) => this.workOf(team))
      .sort((a, b) => a.from - b.from || a.to - b.to || (a.team ?? 0) - (b.team ?? 0) || a.source - b.source);
  }

  private remaining(source: number): number {
    return this.demands[source] - this.network.placed[source];
  }

  private give(source: number, teams: readonly number[], day: number, wanted = this.remaining(source)): void {
    let left = wanted;
    for (const team of teams) left -= this.network.place(source, team, day, left);
  }

  /** Joins a team's successive working days with the same whole testers on a source into one entry. */
  private workOf(team: number): Work[] {
    const { calendar, works, isShared } = this.workforce;
    const entries: { -readonly [Key in keyof Work]: Work[Key] }[] = [];
    const latest = new Map<number, (typeof entries)[number]>();
    let previous = NaN;
    for (let day = 0; day < this.days; day++) {
      if (!works[team][day]) continue;
      const date = calendar.start + day;
      for (const { source, amount } of this.network.assignmentsOf(team, day)) {
        const isWhole = Math.abs(amount - Math.round(amount)) <= TESTER_ROUNDING;
        const testers = isWhole ? Math.round(amount) : amount;
        const running = latest.get(source);
        if (isWhole && running?.to === previous && running.testers === testers) {
          running.to = date;
        } else if (testers > 0) {
          const entry = { source, team: isShared ? team : null, from: date, to: date, testers };
          entries.push(entry);
          latest.set(source, entry);
        }
      }
      previous = date;
    }
    return entries;
  }
}
