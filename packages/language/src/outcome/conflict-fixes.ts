import { formatNumber, type Threshold } from '@rat/core';
import type { Mend } from '../diagnostics/problem.js';
import type { Outline } from '../model/outline.js';
import { spanOf } from '../syntax/span.js';
import type { Member } from './conflict.js';
import { changesItsParam, rewrite } from './rewrite.js';
import { roundedTowards } from './rounding.js';
import type { SharedParams } from './shared-param.js';
import type { WrittenLimit } from './written-limit.js';

/** The common fix has an edit per target, so in a very large set only the first targets carry it. */
const MOST_CARRIERS = 100;

/** The ways out of one conflict. Each ends it, whichever of its limits it is offered on. */
export class ConflictFixes {
  private readonly targets: readonly WrittenLimit[];
  /** One param gives every target of the set, so changing it moves them all. */
  private readonly targetsMoveAsOne: boolean;
  private readonly common: Mend | undefined;

  constructor(
    private readonly members: readonly Member[],
    private readonly factor: Threshold | null,
    private readonly outline: Outline,
    /** Within the set, and with the limits outside any conflict too. */
    private readonly shared: Readonly<Record<'set' | 'beyond', SharedParams>>,
  ) {
    this.targets = members.map(({ written }) => written).filter(({ kind }) => kind === 'target');
    this.targetsMoveAsOne =
      this.targets.length > 1 &&
      this.targets.every(({ literal }) => literal === this.targets[0].literal) &&
      changesItsParam(this.targets[0].node.value, outline);
    this.common = this.targets.length > 1 && !this.targetsMoveAsOne ? this.relaxAll() : undefined;
  }

  for(member: Member): Mend[] {
    const { written, attainable, sufficient } = member;
    const together = this.targetsMoveAsOne && written.kind === 'target' ? this.scaled(written) : undefined;
    const nearest = together
      ? this.moveTo(written, together)
      : this.moveTo(written, attainable, this.shared.set);
    const further = this.moveTo(written, sufficient, this.shared.beyond);
    const carriesCommon = this.members.slice(0, MOST_CARRIERS).includes(member) || written.kind !== 'target';
    // The fix that leaves nothing more to mend comes first.
    const fixes = [
      further &&
        further.title !== nearest?.title && {
          ...further,
          title: `${further.title}, enough for the other limits too`,
        },
      nearest,
      carriesCommon && this.common,
      !nearest && { title: 'Remove this limit', edits: [this.outline.source.removal(spanOf(written.node))] },
    ];
    return fixes.filter((fix) => typeof fix === 'object');
  }

  private relaxAll(): Mend | undefined {
    const { factor, targets } = this;
    const moves = targets.flatMap((target) =>
      target.limit.bound > 0 ? [this.moveTo(target, this.scaled(target))] : [],
    );
    if (!factor || !moves.every((move) => move !== undefined)) return undefined;
    // Targets that share a param share an edit.
    const edits = new Map(moves.flatMap((move) => move.edits).map((edit) => [edit.offset, edit]));
    const shown = 1 + (roundedTowards(factor.value - 1, 1, (excess) => 1 + excess >= factor.value) ?? 0);
    return {
      title: `Relax ${targets.length === 2 ? 'both' : `all ${targets.length}`} targets by a factor of ${formatNumber(shown, 10)}`,
      edits: [...edits.values()],
    };
  }

  private scaled({ limit }: WrittenLimit): Threshold | undefined {
    return this.factor ? { ...this.factor, value: this.factor.value * limit.bound } : undefined;
  }

  private moveTo(
    written: WrittenLimit,
    threshold: Threshold | null | undefined,
    shared?: SharedParams,
  ): Mend | undefined {
    const enough = threshold ? written.safeNumber(threshold) : undefined;
    if (enough === undefined) return undefined;
    const number = shared?.tightened(written, enough) ?? enough;
    const wording = { subject: written.name, amount: written.inWords(number) };
    return rewrite(written.node.value, number, wording, this.outline);
  }
}
