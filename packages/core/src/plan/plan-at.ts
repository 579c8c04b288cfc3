import type { Compiled } from '../compile.js';
import type { ApplicationPlan, IdleReason, LimitPlan, Plan, SourcePlan } from '../outcome.js';
import { holds, objectiveAt, ratesAt, sumOf, type Allocation } from '../solver/problem.js';
import { BINDING, NEGLIGIBLE_RATE, PROMISED } from '../solver/tolerances.js';
import { baselineOf } from './baseline.js';

/** Whether a plan holds every limit as written. */
export function holdsLimits({ constraints }: Compiled, { limits, testTime, objective }: Plan): boolean {
  return (
    Number.isFinite(testTime + objective.value) &&
    constraints.every((constraint, index) => holds(constraint, limits[index].value, PROMISED.violation))
  );
}

/** The plan for some times, worked out afresh from the curves. */
export function planAt(problem: Compiled, { times, prices, bound, capacityPrice = 0 }: Allocation): Plan {
  const { model, curves, constraints, members, uncovered, systemShares } = problem;
  const rates = ratesAt(curves, times).map((rate) => (rate < 2 * NEGLIGIBLE_RATE ? 0 : rate));
  const sums = constraints.map((constraint) => sumOf(constraint, times, rates));

  let [testTime, failureRate] = [0, 0];
  for (let i = 0; i < times.length; i++) {
    testTime += times[i];
    failureRate += systemShares[i] * rates[i];
  }
  const value = objectiveAt(problem, times, rates);

  const limits = constraints.map(({ bound }, index): LimitPlan => {
    // The deadline's value comes with the schedule.
    if (model.limits[index].quantity === 'finish') {
      const price = model.goal === 'finish' ? 0 : capacityPrice;
      return { value: 0, binding: price > 0, price };
    }
    const binding = Math.abs(sums[index] - bound) <= BINDING * bound;
    return { value: sums[index], binding, price: binding ? prices[index] : 0 };
  });
  const idleReason = idleReasons(problem, limits);
  const sources = curves.map((curve, i): SourcePlan => {
    if (times[i] > 0) return { testTime: times[i], initialRate: curve.rate(0), failureRate: rates[i] };
    return { testTime: 0, initialRate: rates[i], failureRate: rates[i], idle: idleReason(i) };
  });
  const applications = members.map((contained): ApplicationPlan => {
    let [testTime, failureRate] = [0, 0];
    for (const i of contained) {
      testTime += times[i];
      failureRate += uncovered[i] * rates[i];
    }
    return { testTime, failureRate };
  });

  const objective = { value, bound: Math.min(bound, value) };
  return { objective, testTime, failureRate, sources, applications, limits, baseline: baselineOf(problem) };
}

/** Says, of a source that a plan gives no time, why. */
function idleReasons(
  { model, weight, constraints, capacity }: Compiled,
  limits: readonly LimitPlan[],
): (source: number) => IdleReason {
  const capped = new Uint8Array(weight.length);
  const counts = new Uint8Array(weight.length);
  const pressed = new Uint8Array(weight.length);
  constraints.forEach(({ quantity, relation, bound, members, shares }, index) => {
    if (quantity === 'testTime') {
      if (bound === 0 && relation !== '>=') for (const i of members) capped[i] = 1;
      return;
    }
    const { binding } = limits[index];
    for (const i of members) {
      if (shares[i] === 0) continue;
      counts[i] = 1;
      if (binding) pressed[i] = 1;
    }
  });

  return (source) => {
    if (typeof model.sources[source].growth === 'number') return 'constant';
    if (capped[source] || capacity?.longestTime(source) === 0) return 'capped';
    if (weight[source] > 0 || pressed[source]) return 'outbid';
    return counts[source] ? 'limits-met' : 'irrelevant';
  };
}
