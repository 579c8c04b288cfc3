import { canMeet } from '@rat/core';
import type { Literal } from '../generated/ast.js';
import { literalOf } from '../model/literals.js';
import type { Solved } from './explain.js';
import { changesItsParam } from './rewrite.js';
import { WrittenLimit } from './written-limit.js';

/** Enough to get three digits from a range of many decades. */
const MOST_HALVINGS = 20;

/**
 * A threshold says how far one limit must move while the rest stay. A param that gives several of them moves them
 * all, so it need not go as far.
 */
export class SharedParams {
  private readonly nearest = new Map<Literal, number>();

  /** `limits` are those that are to hold afterwards. */
  constructor(
    private readonly limits: readonly number[],
    private readonly solved: Solved,
  ) {}

  /** The round number nearest to what is written that works, given one that is `enough`. */
  tightened(written: WrittenLimit, enough: number): number {
    const number = this.nearest.get(written.literal) ?? this.search(written, enough);
    if (number === undefined) return enough;
    this.nearest.set(written.literal, number);
    return number;
  }

  private search(written: WrittenLimit, enough: number): number | undefined {
    const { outline, model, checkpoint } = this.solved;
    if (!changesItsParam(written.node.value, outline)) return undefined;
    const moves = (index: number): boolean => literalOf(outline.limits[index].value) === written.literal;
    if (this.limits.filter(moves).length < 2) return undefined;

    let [fails, works] = [this.solved.numbers.own(written.literal), enough];
    for (let step = 0; step < MOST_HALVINGS; step++) {
      const middle = written.roundNumberBetween(fails, works);
      if (middle === undefined) break;
      const moved = this.limits.map((index) => {
        const limit = model.limits[index];
        return moves(index)
          ? { ...limit, bound: new WrittenLimit(index, this.solved).boundAt(middle) }
          : limit;
      });
      if (canMeet({ ...model, limits: moved }, checkpoint)) works = middle;
      else fails = middle;
    }
    return works;
  }
}
