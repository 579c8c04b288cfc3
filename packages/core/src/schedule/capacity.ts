import type { Budget, Capacity } from '../solver/problem.js';
import { CutFinder, type Cut } from './cuts.js';
import type { Workforce } from './workforce.js';

/** Work may pass a cut by this share: more than the solver leaves on any limit, and less than a plan promises. */
export const OVERRUN = 5e-10;

/** What is learnt of one workforce. Cuts hold at any horizon and for any curves, so all solves of a model share them. */
interface Knowledge {
  /** Each cut with the price that it last had. */
  readonly cuts: Map<Cut, number>;
  finder?: CutFinder;
  /** The demands that a flow last placed in full, and in how many days. */
  placed?: { readonly demands: Float64Array; readonly days: number };
}

/** What the testers can do in the first `days` of a calendar, as budgets on testing times. */
export class CalendarCapacity implements Capacity {
  private readonly ones: Float64Array;
  private readonly workday: number;

  constructor(
    readonly workforce: Workforce,
    readonly days: number,
    private readonly known: Knowledge = { cuts: new Map() },
  ) {
    this.ones = new Float64Array(workforce.ready.length).fill(1);
    this.workday = workforce.calendar.workday;
  }

  within(days: number): CalendarCapacity {
    return new CalendarCapacity(this.workforce, days, this.known);
  }

  /** Whether some times have been found to fit, so that the cuts which matter up to their last day are known. */
  get hasFitted(): boolean {
    return this.known.placed !== undefined;
  }

  /** A relaxation: only the cuts found so far. */
  knownPart(): Capacity {
    return {
      firstBudgets: () => this.firstBudgets(),
      violatedBy: (times) => this.knownViolations(this.demandsOf(times)).map((cut) => this.budgetOf(cut)),
    };
  }

  /** The longest time that a source can get with its teams to itself. */
  longestTime(source: number): number {
    return this.workforce.mostWork(source, this.days) * this.workday;
  }

  firstBudgets(): Budget[] {
    const own = this.workforce.ready.map((_, source) =>
      this.budgetOn([source], (days) => this.workforce.mostWork(source, days)),
    );
    const priced = [...this.known.cuts].filter(([, price]) => price > 0);
    return [...own, ...priced.map(([cut]) => this.budgetOf(cut))];
  }

  violatedBy(times: Float64Array): Budget[] {
    return this.violatedCuts(this.demandsOf(times)).map((cut) => this.budgetOf(cut));
  }

  fits(times: Float64Array): boolean {
    const demands = this.demandsOf(times);
    return (
      demands.every((demand, source) => this.fitsAlone(demand, source, this.days)) &&
      this.violatedCuts(demands).length === 0
    );
  }

  /**
   * The fewest days that some times fit, and at least 1; undefined if that is past this horizon. Each violated cut
   * gives a day before which the work cannot end, so the search only moves forward.
   */
  fewestDays(times: Float64Array): number | undefined {
    const demands = this.demandsOf(times);
    let days = 1;
    demands.forEach((demand, source) => {
      while (days <= this.days && !this.fitsAlone(demand, source, days)) days++;
    });
    while (days <= this.days) {
      const violated = this.within(days).violatedCuts(demands);
      if (violated.length === 0) return days;
      for (const cut of violated) {
        const demand = demandOn(cut, demands);
        while (days <= this.days && exceeds(demand, cut.mostWork(days))) days++;
      }
    }
    return undefined;
  }

  /** Known cuts are tried first, as a sum costs far less than a flow. */
  private violatedCuts(demands: Float64Array): Cut[] {
    const violated = this.knownViolations(demands);
    return violated.length > 0 ? violated : this.minimumCuts(demands);
  }

  private knownViolations(demands: Float64Array): Cut[] {
    return [...this.known.cuts.keys()].filter((cut) => this.violates(demands, cut));
  }

  /** The most violated cuts, by maximum flow. */
  minimumCuts(demands: Float64Array): Cut[] {
    const { known, workforce, days } = this;
    const { placed } = known;
    const isPlaced =
      placed && placed.days <= days && demands.every((demand, i) => demand <= placed.demands[i]);
    if (!workforce.isShared || isPlaced) return [];
    if (known.finder?.days !== days) known.finder = new CutFinder(workforce, days, known.finder);
    const found = known.finder.cutsFor(demands).filter((cut) => this.violates(demands, cut));
    for (const cut of found) known.cuts.set(cut, 0);
    if (found.length === 0) known.placed = { demands, days };
    return found;
  }

  /** Times as tester-days. Any past the model's own sources take no testers. */
  demandsOf(times: Float64Array): Float64Array {
    return this.ones.map((_, source) => times[source] / this.workday);
  }

  private violates(demands: Float64Array, cut: Cut): boolean {
    return exceeds(demandOn(cut, demands), cut.mostWork(this.days));
  }

  private fitsAlone(demand: number, source: number, days: number): boolean {
    return !exceeds(demand, this.workforce.mostWork(source, days));
  }

  private budgetOf(cut: Cut): Budget {
    return {
      ...this.budgetOn(cut.members, (days) => cut.mostWork(days)),
      lastPrice: this.known.cuts.get(cut),
      recordPrice: (price) => this.known.cuts.set(cut, price),
    };
  }

  private budgetOn(members: readonly number[], mostWork: (days: number) => number): Budget {
    const bound = mostWork(this.days) * this.workday;
    const slope = (mostWork(this.days + 7) * this.workday - bound) / 7;
    return { quantity: 'testTime', relation: '<=', members, shares: this.ones, bound, slope };
  }
}

function demandOn({ members }: Cut, demands: Float64Array): number {
  let sum = 0;
  for (const source of members) sum += demands[source];
  return sum;
}

function exceeds(demand: number, mostWork: number): boolean {
  return demand > mostWork * (1 + OVERRUN);
}
