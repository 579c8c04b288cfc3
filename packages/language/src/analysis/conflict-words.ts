import { listed, type Source } from '@rat/core';
import { lineName } from '../model/places.js';
import { capitalized, shortened } from '../validation/wording.js';
import type { Member } from './conflict-fixes.js';
import type { WrittenLimit } from './written-limit.js';

/** More limits of one side than this are counted, not named. */
const MOST_NAMED = 2;

/** Says why a set of limits cannot be met, from where each one stands: some ask for testing, the others hold it back. */
export class ConflictWords {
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
