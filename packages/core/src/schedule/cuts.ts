import { FlowNetwork, NO_WORK, type Period } from './flow-network.js';
import type { Workforce } from './workforce.js';

/** Sources that compete for the same testers, and the most work that they can get together. */
export class Cut {
  private readonly testersAtOnce: number;
  private readonly teams: readonly number[];

  /**
   * @param busyTeams the teams that limit it on some day
   * @param runningTotal its work before each day: exact up to the horizon at which it was found
   */
  constructor(
    private readonly workforce: Workforce,
    readonly members: readonly number[],
    readonly busyTeams: readonly number[],
    private readonly runningTotal: number[],
  ) {
    this.testersAtOnce = members.reduce((sum, source) => sum + workforce.mostAtOnce[source], 0);
    this.teams = [...new Set(members.flatMap((source) => workforce.teamsOf[source]))];
  }

  /** In the first so many days. Past the cut's own horizon this may be too high, which keeps it a valid limit. */
  mostWork(days: number): number {
    const total = this.runningTotal;
    for (let day = total.length - 1; day < days; day++)
      total.push(total[day] + Math.min(this.testersAtOnce, this.workforce.testersOn(this.teams, day)));
    return total[days];
  }
}

/** Finds the cuts that some demands violate within a horizon, by maximum flow. Each search starts from the last flow. */
export class CutFinder {
  private readonly network: FlowNetwork;
  /** −1 on a day when no team works. */
  private readonly periodOfDay: Int32Array;
  /** Early days are the least contested, so the sources that can use them go first. */
  private readonly order: readonly number[];

  constructor(
    private readonly workforce: Workforce,
    readonly days: number,
    previous?: CutFinder,
  ) {
    const { periods, periodOfDay } = periodsOf(workforce, days);
    const { ready, teamsOf } = workforce;
    this.network = new FlowNetwork(workforce, periods);
    // Another horizon has the same periods, as far as both go.
    if (previous) this.network.copyFlow(previous.network);
    this.periodOfDay = periodOfDay;
    this.order = [...ready.keys()].sort(
      (a, b) => teamsOf[a].length - teamsOf[b].length || ready[a] - ready[b],
    );
  }

  /** The minimum cut, split into parts that share no team. A source's limit on its own is left out. */
  cutsFor(demands: Float64Array): Cut[] {
    const { network, workforce } = this;
    network.maximize(demands, this.order);
    if (demands.every((demand, source) => demand - network.placed[source] <= NO_WORK)) return [];

    const parts = new DisjointSets(workforce.testers.length);
    const members = new Map<number, number>();
    demands.forEach((demand, source) => {
      const { outside, teams } = this.reachOf(source);
      if (teams.length === 0 || (outside > 0 && demand <= outside)) return;
      members.set(source, teams[0]);
      for (const team of teams) parts.join(teams[0], team);
    });
    const allTeams = [...workforce.testers.keys()];
    return [...new Set([...members.values()].map((team) => parts.find(team)))].map((part) =>
      this.cutOf(
        [...members].filter(([, team]) => parts.find(team) === part).map(([source]) => source),
        allTeams.filter((team) => parts.find(team) === part),
      ),
    );
  }

  /** The work that a source can get outside the cut, and its teams in the periods that lie wholly inside. */
  private reachOf(source: number): { outside: number; teams: number[] } {
    const { works, teamsOf, ready, mostAtOnce } = this.workforce;
    const { periods } = this.network;
    const own = teamsOf[source];
    const isInside = new Uint8Array(own.length);
    let outside = 0;
    for (
      let period = periods.length - 1;
      period >= 0 && periods[period].firstDay >= ready[source];
      period--
    ) {
      if (this.hasTeamOutside(source, period)) outside += mostAtOnce[source] * periods[period].days;
      else for (let k = 0; k < own.length; k++) isInside[k] |= works[own[k]][periods[period].firstDay];
    }
    return { outside, teams: own.filter((_, k) => isInside[k]) };
  }

  private hasTeamOutside(source: number, period: number): boolean {
    const { works, teamsOf } = this.workforce;
    const { firstDay } = this.network.periods[period];
    for (const team of teamsOf[source])
      if (works[team][firstDay] && !this.network.isInCut(team, period)) return true;
    return false;
  }

  /** On each day the members get the testers of the teams inside the cut, and their own most from any other team. */
  private cutOf(members: readonly number[], teams: readonly number[]): Cut {
    const { workforce, network } = this;
    const perDay = network.periods.map(({ firstDay }, period) => {
      let work = 0;
      for (const team of teams) if (network.isInCut(team, period)) work += workforce.testers[team];
      for (const source of members)
        if (workforce.ready[source] <= firstDay && this.hasTeamOutside(source, period))
          work += workforce.mostAtOnce[source];
      return work;
    });
    const runningTotal = [0];
    this.periodOfDay.forEach((period, day) =>
      runningTotal.push(runningTotal[day] + (period < 0 ? 0 : perDay[period])),
    );
    return new Cut(workforce, members, teams, runningTotal);
  }
}

/** Groups like days, in the order of their first. Work can be spread evenly over a period, so nothing is lost. */
function periodsOf(
  { works, ready }: Workforce,
  days: number,
): { periods: Period[]; periodOfDay: Int32Array } {
  const readyDays = new Set(ready);
  const periods: { firstDay: number; days: number }[] = [];
  const periodOfDay = new Int32Array(days).fill(-1);
  let sinceLastReady = 0;
  for (let day = 0; day < days; day++) {
    if (readyDays.has(day)) sinceLastReady = periods.length;
    if (!works.some((team) => team[day])) continue;
    let period = sinceLastReady;
    const isAlike = (team: Uint8Array): boolean => team[day] === team[periods[period].firstDay];
    while (period < periods.length && !works.every(isAlike)) period++;
    periods[period] ??= { firstDay: day, days: 0 };
    periods[period].days++;
    periodOfDay[day] = period;
  }
  return { periods, periodOfDay };
}

class DisjointSets {
  private readonly parent: number[];

  constructor(size: number) {
    this.parent = Array.from({ length: size }, (_, item) => item);
  }

  find(item: number): number {
    return this.parent[item] === item ? item : (this.parent[item] = this.find(this.parent[item]));
  }

  join(one: number, other: number): void {
    this.parent[this.find(other)] = this.find(one);
  }
}
