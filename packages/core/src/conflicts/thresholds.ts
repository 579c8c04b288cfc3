import type { Compiled } from '../compile.js';
import type { Conflict, Threshold } from '../outcome.js';
import { capsTime, type Constraint } from '../solver/problem.js';
import { crossing } from '../solver/root.js';
import { NEGLIGIBLE_RATE, ROUNDING } from '../solver/tolerances.js';
import type { Probe } from './probe.js';

/** Of a threshold found by a root search: finer than the limits are held to. */
const ACCURACY = 1e-10;
/** Looking past a conflict takes a hard solve of the whole model. Above this size only a shared budget gets one. */
const SMALL_MODEL = { sources: 100, limits: 30 };

/** The bound at which one constraint stops colliding with some others; null if no bound would do. */
export function attainable(probe: Probe, subject: number, others: readonly number[]): Threshold | null {
  const { relation, bound } = probe.problem.constraints[subject];
  const least = relation === '>=' ? 0 : probe.least(subject, others);
  if (least === Infinity) return null;
  // An `=` that is not too little is too much.
  const isTooMuch = relation === '>=' || (relation === '=' && least <= bound);
  const value = isTooMuch ? greatestMinimum(probe, subject, others) : least;
  if (value === undefined) return null;
  return { value: value < 1e10 * NEGLIGIBLE_RATE ? 0 : value, reached: isReached(probe, subject, others) };
}

/** The least factor on all of a set's rate targets that ends their conflict. */
export function commonFactor(
  probe: Probe,
  set: readonly number[],
  thresholds: readonly (Threshold | null)[],
): Threshold | null {
  const { constraints } = probe.problem;
  const targets = set.flatMap((index, position) => {
    const { quantity, bound } = constraints[index];
    const threshold = thresholds[position];
    return quantity === 'failureRate' && bound > 0 && threshold
      ? [{ ...threshold, value: threshold.value / bound }]
      : [];
  });
  if (targets.length <= 1) return targets[0] ?? null;

  // What mends the conflict from one target alone also does so from all.
  const enough = targets.reduce((least, { value }) => Math.min(least, value), Infinity);
  const excess = budgetExcess(probe, set, (constraint, _, logFactor) =>
    constraint.quantity === 'failureRate' ? constraint.bound * Math.exp(logFactor) : constraint.bound,
  );
  const value = excess && Math.exp(crossing(excess, 0, Math.log(enough), ACCURACY));
  return value === undefined ? null : { value, reached: targets.every(({ reached }) => reached) };
}

function greatestMinimum(probe: Probe, subject: number, others: readonly number[]): number | undefined {
  const { constraints } = probe.problem;
  const asMinimum = (constraint: Constraint, index: number, minimum: number): number =>
    index === subject ? minimum : constraint.bound;
  const fitsCalendar = (minimum: number): number => {
    const altered = (constraint: Constraint, index: number): Constraint =>
      index === subject ? { ...constraint, relation: '>=', bound: minimum } : constraint;
    return probe.least(subject, [...others, subject], altered) === Infinity ? Infinity : -1;
  };
  const excess = probe.problem.capacity
    ? fitsCalendar
    : budgetExcess(probe, [...others, subject], asMinimum, subject);
  return excess && excess(0) <= 0
    ? crossing(excess, constraints[subject].bound, 0, ROUNDING / 10)
    : undefined;
}

/**
 * How far one of a set's budgets falls short of what the rest need, as their bounds move with some parameter. It is
 * above 0 exactly where the set is infeasible, and smooth enough for a root search.
 */
function budgetExcess(
  probe: Probe,
  set: readonly number[],
  boundAt: (constraint: Constraint, index: number, parameter: number) => number,
  minimum?: number,
): ((parameter: number) => number) | undefined {
  const { constraints } = probe.problem;
  const budgetWith = (relation: Constraint['relation']): number | undefined =>
    set.find(
      (index) =>
        index !== minimum &&
        constraints[index].quantity === 'testTime' &&
        constraints[index].relation === relation,
    );
  // Beside a true budget, an `=` may be in the set as a minimum.
  const budget = budgetWith('<=') ?? budgetWith('=');
  if (budget === undefined) return undefined;
  const others = set.filter((index) => index !== budget);
  return (parameter) => {
    const altered = (constraint: Constraint, index: number): Constraint => ({
      ...constraint,
      relation: index === minimum ? '>=' : constraint.relation,
      bound: boundAt(constraint, index, parameter),
    });
    return probe.least(budget, others, altered) - constraints[budget].bound;
  };
}

/** A threshold is only approached if it counts on testing some source for ever: one that no budget of the set holds. */
function isReached({ problem }: Probe, subject: number, others: readonly number[]): boolean {
  if (problem.capacity) return true;
  const set = [subject, ...others].map((index) => problem.constraints[index]);
  const held = new Set(set.filter(capsTime).flatMap(({ members }) => members));
  const isEndless = (source: number): boolean => !held.has(source) && problem.curves[source].horizon > 0;
  return !set.some(
    ({ quantity, members, shares }) =>
      quantity === 'failureRate' && members.some((i) => shares[i] > 0 && isEndless(i)),
  );
}

/** Mending a set can uncover another that shares a limit with it. This finds the bound that clears those too. */
export function withSufficient(
  { model }: Compiled,
  whole: Probe,
  conflict: Conflict,
  innocent: readonly number[],
): Conflict {
  const isSmall = model.sources.length <= SMALL_MODEL.sources && model.limits.length <= SMALL_MODEL.limits;
  const limits = conflict.limits.map((entry) => {
    const { scope, quantity, relation } = model.limits[entry.limit];
    const isShared = scope.kind === 'system' && quantity === 'testTime';
    if (!entry.attainable || relation !== '<=' || !(isSmall || isShared)) return entry;
    const partners = conflict.limits.filter((other) => other !== entry).map(({ limit }) => limit);
    const sufficient = attainable(whole, entry.limit, [...partners, ...innocent]);
    return sufficient && sufficient.value > entry.attainable.value * (1 + 1e-6)
      ? { ...entry, sufficient }
      : entry;
  });
  return { ...conflict, limits };
}

/** The constant-rate sources that count in a set's rate limits. */
export function floorSourcesOf({ model, constraints }: Compiled, set: readonly number[]): number[] {
  const floor = set.flatMap((index) => {
    const { quantity, members, shares } = constraints[index];
    if (quantity === 'testTime') return [];
    return members.filter((i) => {
      const { growth } = model.sources[i];
      return typeof growth === 'number' && growth * shares[i] > 0;
    });
  });
  return [...new Set(floor)].sort((a, b) => a - b);
}
