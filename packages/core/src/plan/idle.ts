import type { Compiled } from '../compile.js';
import type { IdleReason, LimitPlan } from '../outcome.js';

/** Says, of a source that a plan gives no time, why. */
export function idleReasons(
  { model, weight, constraints }: Compiled,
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
    if (capped[source]) return 'capped';
    if (weight[source] > 0 || pressed[source]) return 'outbid';
    return counts[source] ? 'limits-met' : 'irrelevant';
  };
}
