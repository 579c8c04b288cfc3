import type { Compiled } from '../compile.js';
import type { Plan } from '../outcome.js';
import { ownBounds, type Box } from '../solver/box.js';
import { holds, objectiveAt, ratesAt, sumOf, type Capacity, type Constraint } from '../solver/problem.js';
import { PROMISED } from '../solver/tolerances.js';

/** The paper's average policy: one common rate, or one common time, within each source's own bounds. */
export function baselineOf(problem: Compiled): Plan['baseline'] {
  const { model, curves, constraints, capacity } = problem;
  const isOwn = (index: number): boolean => model.limits[index].scope.kind === 'source';
  const own = ownBounds({ ...problem, constraints: constraints.filter((_, index) => isOwn(index)) });
  for (let i = 0; i < curves.length; i++) {
    if (typeof model.sources[i].growth === 'number') own.upper[i] = own.lower[i];
    else if (capacity) own.upper[i] = Math.max(own.lower[i], Math.min(own.upper[i], capacity.longestTime(i)));
  }
  const isByRate = model.goal === 'failureRate';
  const driving = constraints.filter(
    ({ quantity }, index) => (quantity === 'testTime') === isByRate && !isOwn(index),
  );

  const times = isByRate
    ? commonTimesWithin(capacity, driving, own)
    : timesAtCommonRate(problem, driving, own);
  const rates = ratesAt(curves, times);
  const value = objectiveAt(problem, times, rates);
  const fits = constraints.every((constraint) =>
    holds(constraint, sumOf(constraint, times, rates), PROMISED.violation),
  );
  return fits && !times.includes(Infinity) && Number.isFinite(value) && (capacity?.fits(times) ?? true)
    ? { value, testTimes: Array.from(times) }
    : null;
}

function timesAtCommonRate(
  { curves }: Compiled,
  targets: readonly Constraint[],
  { lower, upper }: Box,
): Float64Array {
  const rate = highestLevel(targets, ratesAt(curves, upper), ratesAt(curves, lower));
  return lower.map((least, i) => Math.min(upper[i], Math.max(least, curves[i].timeAtRate(rate))));
}

function commonTimesWithin(
  capacity: Capacity | undefined,
  budgets: readonly Constraint[],
  box: Box,
): Float64Array {
  const times = commonTimes(budgets, box);
  const violated = capacity?.violatedBy(times) ?? [];
  const canGiveWay =
    violated.length > 0 && violated.every((budget) => holds(budget, sumOf(budget, box.lower, box.lower), 0));
  return canGiveWay ? commonTimesWithin(capacity, [...budgets, ...violated], box) : times;
}

function commonTimes(budgets: readonly Constraint[], { lower, upper }: Box): Float64Array {
  const time = highestLevel(budgets, lower, upper);
  // With no budget in the way, a source that nothing caps is one whose rate does not count.
  return lower.map((least, i) =>
    Math.min(time, upper[i]) < Infinity ? Math.min(upper[i], Math.max(least, time)) : least,
  );
}

/** The highest level at which Σ share · clamp(level, low, high) is within every constraint's bound. */
function highestLevel(constraints: readonly Constraint[], low: Float64Array, high: Float64Array): number {
  let level = Infinity;
  for (const { members, shares, bound } of constraints) {
    const sumAt = (level: number): number => {
      let sum = 0;
      for (const i of members) sum += shares[i] * Math.max(low[i], Math.min(high[i], level));
      return sum;
    };
    if (sumAt(level) <= bound * (1 + PROMISED.violation / 10)) continue;

    // The sum is linear between its corners: find the last corner that fits, and go on from it.
    const corners = Float64Array.from([...members.map((i) => low[i]), ...members.map((i) => high[i])]).sort();
    let [fitting, failing] = [0, corners.length];
    while (failing - fitting > 1) {
      const middle = (fitting + failing) >> 1;
      if (sumAt(corners[middle]) <= bound) fitting = middle;
      else failing = middle;
    }
    const corner = corners[fitting];
    const slope = members.reduce(
      (sum, i) => (low[i] <= corner && corner < high[i] ? sum + shares[i] : sum),
      0,
    );
    level = corner + (slope > 0 ? Math.max(0, bound - sumAt(corner)) / slope : 0);
  }
  return level;
}
