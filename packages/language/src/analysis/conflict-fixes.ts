import {
  canMeet,
  counted,
  curveOf,
  formatNumber,
  formatTime,
  planOf,
  solve,
  type ConflictingLimit,
  type Model,
  type Outcome,
  type Threshold,
} from '@rat/core';
import type { Value } from '../generated/ast.js';
import { isConstant, originOf } from '../model/expressions.js';
import { boundOf, valueOf } from '../model/lower.js';
import { removing } from '../model/places.js';
import { ROLES } from '../model/roles.js';
import { brokenRule } from '../validation/checks/values.js';
import type { QuickFix } from '../validation/problem.js';
import { adjustments, changesItsParam, rewrite } from './rewrite.js';
import { roundedTowards, WrittenLimit, type Solved } from './written-limit.js';

/** A limit of a conflict. */
export interface Member extends Omit<ConflictingLimit, 'limit'> {
  readonly written: WrittenLimit;
}

/** A fix, with what it does to the model: new bounds by the limit's index, and null for a limit that goes. */
interface Move extends QuickFix {
  readonly bounds: () => [number, number | null][];
}

/** The common fix has an edit per target, so in a very large set only the first targets carry it. */
const MOST_CARRIERS = 100;
/** Enough to get three digits from a range of many decades. */
const MOST_HALVINGS = 20;
/** Trying a fix takes a solve, and there are a few for each limit. Up to this size they pass unnoticed while typing. */
const TRIED_MODEL = { sources: 100, risingCurves: 6, limitsInConflict: 12 };
/** A plan that is shorter by less than this share is not worth a fix of its own. */
const WORTHWHILE_SAVING = 0.05;

/** The ways out of one conflict. Each ends it, whichever of its limits it is offered on. */
export class ConflictFixes {
  private readonly targets: readonly WrittenLimit[];
  /** One param gives every target of the set, so changing it moves them all. */
  private readonly targetsMoveAsOne: boolean;
  private readonly common: Move[];
  private readonly isTried: boolean;
  private readonly outcomes = new Map<string, Outcome>();
  private readonly shared = { set: new Map<Value, number>(), beyond: new Map<Value, number>() };

  /** `innocent` are the limits outside any conflict. */
  constructor(
    private readonly members: readonly Member[],
    private readonly factor: Threshold | null,
    private readonly innocent: readonly number[],
    private readonly solved: Solved,
  ) {
    const { model, outline, outlook } = solved;
    this.targets = members.map(({ written }) => written).filter(({ kind }) => kind === 'target');
    this.targetsMoveAsOne =
      this.targets.length > 1 &&
      this.targets.every(({ origin }) => origin === this.targets[0].origin) &&
      changesItsParam(this.targets[0].value, outline);
    this.common = this.targets.length > 1 && !this.targetsMoveAsOne ? this.relaxAll() : [];
    this.isTried = outlook !== false && isQuickToTry(model, innocent);
  }

  for(member: Member): QuickFix[] {
    const { written, attainable, sufficient } = member;
    const together = this.targetsMoveAsOne && written.kind === 'target' ? this.scaled(written) : undefined;
    const nearest = together ? this.movesTo(written, together) : this.movesTo(written, attainable, 'set');
    const further = this.movesTo(written, sufficient, 'beyond')
      .filter(({ title }) => nearest.every((move) => move.title !== title))
      .map((move) => ({ ...move, title: `${move.title}, enough for the other limits too` }));
    const carriesCommon = this.members.slice(0, MOST_CARRIERS).includes(member) || written.kind !== 'target';
    const hasNoValue = nearest.length === 0 && (isConstant(written.origin) || !attainable);
    const moves = [
      ...further,
      ...nearest,
      ...(carriesCommon ? this.common : []),
      ...(hasNoValue ? [removal(written)] : []),
    ];
    return this.isTried ? this.ranked([...this.roomier(written, moves), ...moves], written) : moves;
  }

  /** The fix that scales every target by the factor. */
  easingAll(): QuickFix[] {
    if (this.targets.length > 1 && !this.targetsMoveAsOne) return this.common;
    return this.targets.slice(0, 1).flatMap((target) => this.movesTo(target, this.scaled(target)));
  }

  /** Those that leave the fewest limits in conflict come first, and each says what it leaves. */
  private ranked(moves: readonly Move[], { kind }: WrittenLimit): QuickFix[] {
    const { model } = this.solved;
    const hasBudget = model.limits.some(
      ({ scope, quantity }) => scope.kind === 'system' && quantity !== 'failureRate',
    );
    // A budget or a deadline tells how long the plan can get, but not which of a cap's fixes gives the shorter one.
    const isLengthNews = model.goal !== 'failureRate' && (kind === 'cap' || !hasBudget);
    const inOtherConflicts = model.limits.length - this.innocent.length - this.members.length;
    return moves
      .map((move) => {
        const bounds = move.bounds();
        const outcome = this.outcomeWith(bounds);
        const left =
          outcome.status === 'infeasible' ? outcome.conflicts.flatMap(({ limits }) => limits).length : 0;
        const plan = isLengthNews && bounds[0][1] !== null ? planOf(outcome) : undefined;
        const effect =
          left > inOtherConflicts
            ? `, which leaves ${counted(left, 'limit')} in conflict`
            : plan
              ? `, for a plan of ${formatTime(plan.testTime, model.unit, 3)}`
              : '';
        return { title: move.title + effect, edits: move.edits, left };
      })
      .sort((a, b) => a.left - b.left);
  }

  /** Just enough time under a cap can drive the other sources far along their curves. This gives it all that it would use. */
  private roomier(written: WrittenLimit, moves: readonly Move[]): Move[] {
    const { scope, quantity, relation } = written.limit;
    if (this.solved.model.goal === 'failureRate' || quantity !== 'testTime' || relation !== '<=') return [];
    const free =
      scope.kind !== 'system' && planOf(this.outcomeWith(this.alike(written).map((index) => [index, null])));
    if (!free || moves.length === 0) return [];
    const costOf = (move: Move): number =>
      planOf(this.outcomeWith(move.bounds()))?.objective.value ?? Infinity;
    const least = Math.min(...moves.map(costOf));
    const used = this.alike(written).map((index) => {
      const { scope } = this.solved.model.limits[index];
      return scope.kind === 'system' ? free.testTime : free[`${scope.kind}s`][scope.index].testTime;
    });
    const roomy = this.movesTo(written, { value: Math.max(...used), reached: true });
    return roomy.filter((move) => costOf(move) < (1 - WORTHWHILE_SAVING) * least);
  }

  /** On the likeliest curves, which is where the conflict was found. */
  private outcomeWith(bounds: ReturnType<Move['bounds']>): Outcome {
    const key = JSON.stringify(bounds);
    const { model, checkpoint } = this.solved;
    const sources = model.sources.map((source) => ({ ...source, fit: undefined, estimate: undefined }));
    const outcome =
      this.outcomes.get(key) ??
      solve(
        { ...this.modelWith(bounds, [...model.limits.keys()]), sources, confidence: undefined },
        { checkpoint, outlook: false, thresholds: false },
      );
    this.outcomes.set(key, outcome);
    return outcome;
  }

  private modelWith(bounds: ReturnType<Move['bounds']>, kept: readonly number[]): Model {
    const [{ model }, moved] = [this.solved, new Map(bounds)];
    const limits = kept.flatMap((index) => {
      const [limit, bound] = [model.limits[index], moved.get(index)];
      return bound === null ? [] : { ...limit, bound: bound ?? limit.bound };
    });
    return { ...model, limits };
  }

  private relaxAll(): Move[] {
    const { factor } = this;
    const targets = this.targets.filter(({ limit }) => limit.bound > 0);
    const moves = targets.flatMap((target) => this.movesTo(target, this.scaled(target)).slice(0, 1));
    if (!factor || moves.length < targets.length) return [];
    // Targets that share a param share an edit.
    const edits = new Map(
      moves.map((move, i) => [
        changesItsParam(targets[i].value, this.solved.outline) ? targets[i].origin : targets[i].value,
        move.edits,
      ]),
    );
    const shown = 1 + (roundedTowards(factor.value - 1, 1, (excess) => 1 + excess >= factor.value) ?? 0);
    const which = this.targets.length === 2 ? 'both' : `all ${this.targets.length}`;
    const title = `Relax ${which} targets by a factor of ${formatNumber(shown, 10)}`;
    return [
      { title, edits: [...edits.values()].flat(), bounds: () => moves.flatMap((move) => move.bounds()) },
    ];
  }

  private scaled({ limit }: WrittenLimit): Threshold | undefined {
    return this.factor ? { ...this.factor, value: this.factor.value * limit.bound } : undefined;
  }

  /** `reach` says which limits are to hold afterwards, where a param that gives several may stop short. */
  private movesTo(
    written: WrittenLimit,
    threshold: Threshold | null | undefined,
    reach?: 'set' | 'beyond',
  ): Move[] {
    if (!threshold) return [];
    if (!isConstant(written.origin)) return this.adjust(written, threshold);
    const enough = written.safeNumber(threshold);
    if (enough === undefined) return [];
    const number = reach ? this.tightened(written, enough, reach) : enough;
    const wording = { subject: written.name, amount: written.inWords(number) };
    const fix = rewrite(written.value, number, wording, this.solved.values);
    return fix ? [{ ...fix, bounds: () => this.boundsAt(written, number) }] : [];
  }

  private adjust(written: WrittenLimit, threshold: Threshold): Move[] {
    const { node, value, name } = written;
    const found = adjustments(value, this.solved.values, (changed) => {
      const amount = changed.of(value);
      return (
        !brokenRule(amount, ROLES[node.quantity]) && written.clears(boundOf(node, amount, changed), threshold)
      );
    });
    return found.map(({ fix, values }) => {
      const number = values.written(values.measure(value));
      const title = `${fix.title}, making ${name} ${written.inWords(number, written.digitsFor(number))}`;
      return { title, edits: fix.edits, bounds: () => this.boundsAt(written, number) };
    });
  }

  /**
   * A threshold says how far one limit must move while the rest stay. A param that gives several of them moves them
   * all, so it need not go as far. This finds the round number nearest to what is written that works.
   */
  private tightened(written: WrittenLimit, enough: number, reach: 'set' | 'beyond'): number {
    const known = this.shared[reach].get(written.origin);
    if (known !== undefined || !changesItsParam(written.value, this.solved.outline)) return known ?? enough;
    const kept = [
      ...this.members.map((member) => member.written.index),
      ...(reach === 'set' ? [] : this.innocent),
    ];
    const alike = new Set(this.alike(written));
    if (kept.filter((index) => alike.has(index)).length < 2) return enough;

    let [fails, works] = [written.number, enough];
    for (let step = 0; step < MOST_HALVINGS; step++) {
      const middle = written.roundNumberBetween(fails, works);
      if (middle === undefined) break;
      if (canMeet(this.modelWith(this.boundsAt(written, middle), kept), this.solved.checkpoint))
        works = middle;
      else fails = middle;
    }
    this.shared[reach].set(written.origin, works);
    return works;
  }

  private boundsAt(written: WrittenLimit, number: number): [number, number][] {
    return this.alike(written).map((index) => [index, new WrittenLimit(index, this.solved).boundAt(number)]);
  }

  /** The limits that move when this one is changed, itself included. */
  private alike({ value, origin, index }: WrittenLimit): number[] {
    const { outline } = this.solved;
    if (!changesItsParam(value, outline)) return [index];
    return outline.limitsAndDeadline.flatMap((node, other) =>
      node.$type === 'Limit' && originOf(valueOf(node)) === origin ? other : [],
    );
  }
}

/** A curve that is still rising takes a global search, which is far slower. */
function isQuickToTry({ sources, limits }: Model, innocent: readonly number[]): boolean {
  if (sources.length > TRIED_MODEL.sources || limits.length - innocent.length > TRIED_MODEL.limitsInConflict)
    return false;
  const rising = sources.filter(
    ({ growth }) => typeof growth !== 'number' && curveOf(growth).peak > growth.elapsed,
  );
  return rising.length <= TRIED_MODEL.risingCurves;
}

function removal({ node, index }: WrittenLimit): Move {
  return { title: 'Remove this limit', edits: [removing(node)], bounds: () => [[index, null]] };
}
