import type { Workforce } from './workforce.js';

/** Less than this many tester-days is rounding, and carries no flow. */
export const NO_WORK = 1e-10;

const UNREACHED = -1;
const NO_ASSIGNMENTS: readonly Assignment[] = [];

/** Days that are alike: the same teams work, and the same sources are ready. They need not follow each other. */
export interface Period {
  readonly firstDay: number;
  readonly days: number;
}

/** A source's work in one slot. */
export interface Assignment {
  readonly source: number;
  amount: number;
}

interface Span {
  first: number;
  last: number;
}

/**
 * Horn's network: work flows from each source, at most its own testers a day, into slots, a slot being one team in
 * one period. Dinic's method finds the maximum flow. Arcs are implicit, as there are sources × periods of them.
 */
export class FlowNetwork {
  /** By source: the work that has a slot. */
  readonly placed: Float64Array;
  private readonly firstPeriod: Int32Array;
  /** A team's slots lie side by side, and end with one that is never open. */
  private readonly stride: number;
  /** By source and period: the work that the source can still take. */
  private readonly room: Float64Array;
  /** By slot, as are the next four. */
  private readonly isOpen: Uint8Array;
  private readonly spare: Float64Array;
  private readonly assignments: (Assignment[] | undefined)[];
  private readonly slotLevel: Int32Array;
  /** Leads to the team's next slot that the search has not reached, so that no slot is scanned twice. */
  private readonly skip: Int32Array;
  private readonly sourceLevel: Int32Array;
  /** By level and team: the slots between which all of that level's live ones lie. */
  private spans: (Span | undefined)[][] = [];

  constructor(
    private readonly workforce: Workforce,
    readonly periods: readonly Period[],
  ) {
    const { testers, works, ready, mostAtOnce } = workforce;
    this.stride = periods.length + 1;
    const slots = testers.length * this.stride;
    this.isOpen = new Uint8Array(slots);
    this.spare = new Float64Array(slots);
    this.assignments = new Array<undefined>(slots).fill(undefined);
    this.slotLevel = new Int32Array(slots);
    this.skip = new Int32Array(slots);
    this.placed = new Float64Array(ready.length);
    this.firstPeriod = new Int32Array(ready.length);
    this.sourceLevel = new Int32Array(ready.length);
    this.room = new Float64Array(ready.length * this.stride);

    testers.forEach((count, team) =>
      periods.forEach(({ firstDay, days }, period) => {
        this.isOpen[team * this.stride + period] = works[team][firstDay];
        this.spare[team * this.stride + period] = works[team][firstDay] ? count * days : 0;
      }),
    );
    ready.forEach((day, source) => {
      let period = periods.length;
      for (; period > 0 && periods[period - 1].firstDay >= day; period--)
        this.room[source * this.stride + period - 1] = mostAtOnce[source] * periods[period - 1].days;
      this.firstPeriod[source] = period;
    });
  }

  assignmentsOf(team: number, period: number): readonly Assignment[] {
    return this.assignments[team * this.stride + period] ?? NO_ASSIGNMENTS;
  }

  /** Places as much of `wanted` as the source and the team have room for, and returns that. */
  place(source: number, team: number, period: number, wanted: number): number {
    const slot = team * this.stride + period;
    const amount = Math.min(wanted, this.spare[slot], this.room[source * this.stride + period]);
    if (amount <= NO_WORK) return 0;
    this.assign(source, slot, amount);
    this.spare[slot] -= amount;
    return amount;
  }

  /** Takes over as much of another network's flow as fits, period for period. */
  copyFlow(other: FlowNetwork): void {
    const shared = Math.min(this.periods.length, other.periods.length);
    for (const team of this.workforce.testers.keys())
      for (let period = 0; period < shared; period++)
        for (const { source, amount } of other.assignmentsOf(team, period))
          this.place(source, team, period, amount);
  }

  /** Makes the flow a maximum one for these demands, keeping what it can of the present flow. */
  maximize(demands: Float64Array, order: readonly number[]): void {
    this.withdrawSurplus(demands);
    for (;;) {
      const short = order.filter((source) => demands[source] - this.placed[source] > NO_WORK);
      if (!this.buildLevels(short)) return;
      for (const source of short) this.pushFromSource(source, demands[source] - this.placed[source]);
    }
  }

  /** After `maximize`: whether the slot is on the sources' side of the minimum cut, and so full of their work. */
  isInCut(team: number, period: number): boolean {
    return this.slotLevel[team * this.stride + period] !== UNREACHED;
  }

  private withdrawSurplus(demands: Float64Array): void {
    if (this.placed.every((placed, source) => placed <= demands[source] + NO_WORK)) return;
    for (let period = this.periods.length - 1; period >= 0; period--) {
      for (let slot = period; slot < this.spare.length; slot += this.stride) {
        const assignments = this.assignments[slot];
        if (!assignments) continue;
        let kept = 0;
        for (const assignment of assignments) {
          const surplus = Math.min(
            assignment.amount,
            this.placed[assignment.source] - demands[assignment.source],
          );
          if (surplus > 0) {
            this.change(assignment, period, -surplus);
            this.spare[slot] += surplus;
          }
          if (assignment.amount > 0) assignments[kept++] = assignment;
        }
        assignments.length = kept;
      }
    }
  }

  /**
   * Breadth-first search of the residual network. Says whether it reached a slot with testers to spare.
   * It goes on past the nearest such slot, so that one phase serves paths of many lengths.
   */
  private buildLevels(short: readonly number[]): boolean {
    const { stride, skip, slotLevel, sourceLevel, room } = this;
    const { teamsOf } = this.workforce;
    slotLevel.fill(UNREACHED);
    sourceLevel.fill(UNREACHED);
    this.spans = [[]];
    for (let slot = 0; slot < skip.length; slot++) skip[slot] = this.isOpen[slot] ? slot : slot + 1;
    for (let last = stride - 1; last < skip.length; last += stride) skip[last] = last;
    for (const source of short) sourceLevel[source] = 0;

    let hasSpare = false;
    let sources = short;
    let slots: number[] = [];
    for (let level = 1; sources.length + slots.length > 0; level++) {
      const nextSources: number[] = [];
      const nextSlots: number[] = [];
      const spans = this.workforce.testers.map((): Span | undefined => undefined);
      this.spans.push(spans);
      const reach = (team: number, slot: number): void => {
        const span = (spans[team] ??= { first: slot, last: slot });
        span.first = Math.min(span.first, slot);
        span.last = Math.max(span.last, slot);
        slotLevel[slot] = level;
        skip[slot] = slot + 1;
        nextSlots.push(slot);
      };
      for (const source of sources) {
        for (const team of teamsOf[source]) {
          const first = team * stride;
          const toRoom = source * stride - first;
          let slot = this.nextUnreached(first + this.firstPeriod[source]);
          for (; slot < first + stride - 1; slot = this.nextUnreached(slot + 1))
            if (room[toRoom + slot] > NO_WORK) reach(team, slot);
        }
      }
      for (const slot of slots) {
        const period = slot % stride;
        const assignments = this.assignments[slot] ?? NO_ASSIGNMENTS;
        for (let k = 0; k < assignments.length; k++) {
          const { source, amount } = assignments[k];
          if (amount <= NO_WORK) continue;
          if (sourceLevel[source] === UNREACHED) {
            sourceLevel[source] = level;
            nextSources.push(source);
          }
          const teams = teamsOf[source];
          for (let rank = 0; teams.length > 1 && rank < teams.length; rank++) {
            const other = teams[rank] * stride + period;
            if (skip[other] === other) reach(teams[rank], other);
          }
        }
      }
      hasSpare ||= nextSlots.some((slot) => this.spare[slot] > NO_WORK);
      [sources, slots] = [nextSources, nextSlots];
    }
    return hasSpare;
  }

  private nextUnreached(from: number): number {
    const { skip } = this;
    let slot = from;
    while (skip[slot] !== slot) slot = skip[slot] = skip[skip[slot]];
    return slot;
  }

  /** Finds slots for up to `wanted` more of a source's work, and returns how much. */
  private pushFromSource(source: number, wanted: number): number {
    const { stride, slotLevel, room } = this;
    const level = this.sourceLevel[source] + 1;
    let pushed = 0;
    for (const team of this.workforce.teamsOf[source]) {
      const span = this.spans[level]?.[team];
      if (!span) continue;
      while (span.first < span.last && slotLevel[span.first] !== level) span.first++;
      while (span.first < span.last && slotLevel[span.last] !== level) span.last--;
      const toRoom = (source - team) * stride;
      for (
        let slot = Math.max(span.first, team * stride + this.firstPeriod[source]);
        slot <= span.last;
        slot++
      ) {
        if (slotLevel[slot] !== level || room[toRoom + slot] <= NO_WORK) continue;
        const amount = this.makeRoom(slot, Math.min(wanted - pushed, room[toRoom + slot]));
        this.assign(source, slot, amount);
        pushed += amount;
        if (wanted - pushed <= NO_WORK) return pushed;
      }
    }
    this.sourceLevel[source] = UNREACHED;
    return pushed;
  }

  /** Frees up to `wanted` of a slot: from its spare testers, then by moving work to another team or another period. */
  private makeRoom(slot: number, wanted: number): number {
    const level = this.slotLevel[slot] + 1;
    const period = slot % this.stride;
    let freed = Math.min(wanted, this.spare[slot]);
    this.spare[slot] -= freed;
    for (const assignment of this.assignments[slot] ?? NO_ASSIGNMENTS) {
      const { source } = assignment;
      for (const team of this.workforce.teamsOf[source]) {
        const other = team * this.stride + period;
        const movable = Math.min(wanted - freed, assignment.amount);
        if (movable <= NO_WORK || this.slotLevel[other] !== level) continue;
        const moved = this.makeRoom(other, movable);
        this.assign(source, other, moved);
        this.change(assignment, period, -moved);
        freed += moved;
      }
      const movable = Math.min(wanted - freed, assignment.amount);
      if (movable > NO_WORK && this.sourceLevel[source] === level) {
        const moved = this.pushFromSource(source, movable);
        this.change(assignment, period, -moved);
        freed += moved;
      }
      if (wanted - freed <= NO_WORK) return freed;
    }
    if (wanted - freed > NO_WORK) this.slotLevel[slot] = UNREACHED;
    return freed;
  }

  private assign(source: number, slot: number, amount: number): void {
    if (amount === 0) return;
    const assignments = (this.assignments[slot] ??= []);
    const period = slot % this.stride;
    // A slot may hold thousands of sources, and one with no work in the period is not among them.
    const isNew =
      this.room[source * this.stride + period] ===
      this.workforce.mostAtOnce[source] * this.periods[period].days;
    let assignment = isNew ? undefined : assignments.findLast((other) => other.source === source);
    if (!assignment) assignments.push((assignment = { source, amount: 0 }));
    this.change(assignment, period, amount);
  }

  private change(assignment: Assignment, period: number, amount: number): void {
    assignment.amount += amount;
    this.placed[assignment.source] += amount;
    this.room[assignment.source * this.stride + period] -= amount;
  }
}
