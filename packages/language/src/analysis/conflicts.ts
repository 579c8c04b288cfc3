import { formatRate, listed, type Conflict, type NearestPlan, type Source } from '@rat/core';
import { lineName } from '../model/places.js';
import { nameSpanOf } from '../syntax/parts.js';
import { spanOf } from '../syntax/span.js';
import { capitalized, shortened } from '../syntax/wording.js';
import type { Note, Problem } from '../validation/problem.js';
import { explainCalendarConflict } from './calendar-conflict.js';
import { ConflictFixes, type Member } from './conflict-fixes.js';
import { WrittenLimit, type Solved } from './written-limit.js';

/** Every limit links to every other, so the links of a very large set are cut to about this many in all. */
const MOST_LINKS = 10_000;
const MOST_FLOOR_LINKS = 20;

export function explainConflicts(
  conflicts: readonly Conflict[],
  solved: Solved,
  nearest?: NearestPlan,
): Problem[] {
  const colliding = new Set(conflicts.flatMap(({ limits }) => limits.map(({ limit }) => limit)));
  const innocent = [...solved.model.limits.keys()].filter((limit) => !colliding.has(limit));
  return conflicts.flatMap((conflict, index) => {
    const problems = conflict.calendar
      ? explainCalendarConflict(conflict, innocent, solved, nearest)
      : explainConflict(conflict, innocent, solved);
    return problems.map((problem) => ({ ...problem, conflict: index }));
  });
}

/** An error on each limit of the set. `innocent` are the limits outside any conflict. */
function explainConflict(conflict: Conflict, innocent: readonly number[], solved: Solved): Problem[] {
  const members = conflict.limits.map(({ limit, ...rest }) => ({
    ...rest,
    written: new WrittenLimit(limit, solved),
  }));
  const floor = floorOf(conflict, solved);
  const words = new ConflictWords(
    members,
    floor.map((source) => solved.model.sources[source]),
  );
  const fixes = new ConflictFixes(members, conflict.commonFactor, innocent, solved);

  // Limits on time come first: they are few, and they are what the targets collide with.
  const links = members
    .map(({ written }) => written)
    .sort((a, b) => Number(a.kind === 'target') - Number(b.kind === 'target'))
    .slice(0, Math.max(8, MOST_LINKS / members.length))
    .map(({ description, node }) => ({
      node,
      message: `Conflicts with ${description}.`,
      span: spanOf(node),
    }));
  const floorLinks = floor.slice(0, MOST_FLOOR_LINKS).map((source) => floorLink(source, solved));

  return members.map((member) => ({
    code: 'infeasible',
    message: words.messageFor(member),
    span: spanOf(member.written.node),
    related: [...links.filter(({ node }) => node !== member.written.node), ...floorLinks],
    fixes: fixes.for(member),
  }));
}

/** The largest first. */
function floorOf({ floorSources }: Conflict, { model }: Solved): number[] {
  const share = (index: number): number =>
    Number(model.sources[index].growth) * (1 - model.sources[index].coverage);
  return floorSources.toSorted((a, b) => share(b) - share(a));
}

function floorLink(index: number, { model, outline }: Solved): Note {
  const { name, growth } = model.sources[index];
  const message = `${shortened(name)} fails at a constant ${formatRate(Number(growth), model.unit)}, which no testing lowers.`;
  return { message, span: nameSpanOf(outline.sources[index]) };
}

/** More limits of one side than this are counted, not named. */
const MOST_NAMED = 2;

/** Says why a set of limits cannot be met, from where each one stands: some ask for testing, the others hold it back. */
class ConflictWords {
  private readonly demands: readonly Member[];
  private readonly supplies: readonly Member[];

  constructor(
    members: readonly Member[],
    private readonly floor: readonly Source[],
  ) {
    this.demands = members.filter(isDemand);
    this.supplies = members.filter((member) => !isDemand(member));
  }

  messageFor(member: Member): string {
    if (!isDemand(member)) return this.tooLittleTime(member);
    if (member.written.kind !== 'target') return this.tooMuchTime(member);
    return this.supplies.length > 0 ? this.outOfReach(member) : this.belowFloor(member);
  }

  /** "A3 cannot get below 7.84/year within the budget of 1 year (line 15). Reaching 6/year takes 1.49 years." */
  private outOfReach(member: Member): string {
    const { written, attainable } = member;
    const claim = attainable
      ? cannotPass(written, written.thresholdInWords(attainable))
      : `cannot reach ${written.aim}`;
    const first = `${written.owner ?? 'The system'} ${claim} ${this.constraintsOn(member)}.`;
    const [supply] = this.supplies;
    if (this.supplies.length > 1 || !supply.attainable) return first;
    const task =
      this.demands.length === 1
        ? `Reaching ${written.aim}`
        : `Meeting ${this.demands.length === 2 ? 'both' : 'them all'}`;
    return `${first} ${task} takes ${timeNeeded(supply)}.`;
  }

  private belowFloor({ written, attainable }: Member): string {
    const subject = written.owner ?? 'The system';
    const start = `${subject} cannot reach ${written.aim}`;
    if (!attainable || attainable.value === 0)
      return `${start}: testing lowers a failure rate, but never to zero.`;

    const level = written.thresholdInWords(attainable);
    if (written.limit.scope.kind === 'source' && written.node.quantity !== 'availability')
      return `${start}: its rate is constant, at ${level}.`;
    const names = this.floor.map(
      (source) => `${shortened(source.name)} (${lineName(source, written.limit)})`,
    );
    const cause = `the constant ${names.length === 1 ? 'rate' : 'rates'} of ${listed(names, 'and', MOST_NAMED + 1)}`;
    const verb = names.length === 1 ? 'puts' : 'put';
    if (attainable.reached) return `${start}: ${cause} ${verb} it at ${level}, and no testing changes that.`;
    return `${start}: ${cause} alone ${verb} it at ${level}, and testing never brings the rest to zero.`;
  }

  /** "The budget of 1 year is too short: A3's target of 6/year (line 12) takes 1.49 years." */
  private tooLittleTime(member: Member): string {
    const { description, owner } = member.written;
    const start = owner === null ? capitalized(description) : description;
    const demands = inBrief(this.demands, member);
    const others = this.supplies.length > 1 ? `, given ${inBrief(this.supplies, member)}` : '';
    const speaksForItself = this.demands.length === 1 && this.demands[0].written.kind !== 'target';
    if (!member.attainable || speaksForItself) return `${start} is too short for ${demands}${others}.`;
    const verb = this.demands.length === 1 ? 'takes' : 'together take';
    return `${start} is too short: ${demands} ${verb} ${timeNeeded(member)}${others}.`;
  }

  private tooMuchTime(member: Member): string {
    const { written, attainable } = member;
    if (!attainable) return `${written.description} does not fit ${this.constraintsOn(member)}.`;
    const room =
      attainable.value === 0
        ? 'no time'
        : `${attainable.reached ? 'only' : 'less than'} ${written.thresholdInWords(attainable)}`;
    return `${written.description} is too long: ${room} can go to it ${this.constraintsOn(member)}.`;
  }

  private constraintsOn(demand: Member): string {
    const rivals = this.demands.length > 1 ? `, next to ${inBrief(this.demands, demand)}` : '';
    return `within ${inBrief(this.supplies, demand)}${rivals}`;
  }
}

function isDemand({ written, attainable }: Member): boolean {
  if (written.kind === 'fixed time') return attainable !== null && !written.rises(attainable);
  return written.kind === 'target' || written.kind === 'minimum';
}

function cannotPass({ node }: WrittenLimit, best: string): string {
  if (node.quantity === 'failureRate') return `cannot get below ${best}`;
  return `cannot get its ${node.quantity === 'mtbf' ? 'MTBF' : node.quantity} above ${best}`;
}

function timeNeeded({ written, attainable }: Member): string {
  if (!attainable) return 'longer';
  return written.labelled(`${attainable.reached ? '' : 'more than '}${written.thresholdInWords(attainable)}`);
}

/** "A1's target of 6/year (line 7) and A2's target of 5/year (line 12)", or "79 other targets". */
function inBrief(side: readonly Member[], speaker: Member): string {
  const isOwnSide = side.length > 0 && isDemand(side[0]) === isDemand(speaker);
  const count = side.length - (isOwnSide ? 1 : 0);
  if (count <= MOST_NAMED) {
    const named = side.filter((member) => member !== speaker);
    return listed(named.map(({ written }) => written.citedFrom(speaker.written.limit)));
  }
  const { kind } = side[0].written;
  const noun = side.every(({ written }) => written.kind === kind) ? kind : 'limit';
  return `${count} ${isOwnSide ? 'other ' : ''}${noun}s`;
}
