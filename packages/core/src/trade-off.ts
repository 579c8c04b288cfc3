import type { Model } from './model.js';
import { planOf, type Plan, type SolveOptions } from './outcome.js';
import { solve } from './solve.js';

/** The best plan once the limits that drive the model (targets, or budgets and the deadline) are multiplied by `factor`. */
export interface TradeOffPoint {
  readonly factor: number;
  readonly testTime: number;
  readonly failureRate: number;
}

const FACTORS = Array.from({ length: 13 }, (_, step) => 2 ** ((step - 6) / 4));

/** Total time against the system's rate around a plan, by rising factor. Factors with no plan are left out. */
export function tradeOff(model: Model, plan: Plan, options: SolveOptions = {}): TradeOffPoint[] {
  let start = plan;
  return FACTORS.flatMap((factor) => {
    const found =
      factor === 1
        ? plan
        : planOf(solve(withDrivingLimitsScaled(model, factor), { ...options, start, outlook: false }));
    if (!found) return [];
    start = found;
    return [{ factor, testTime: found.testTime, failureRate: found.failureRate }];
  });
}

function withDrivingLimitsScaled(model: Model, factor: number): Model {
  const limits = model.limits.map((limit) => {
    const drives = (limit.quantity === 'failureRate') !== (model.goal === 'failureRate');
    if (!drives || limit.relation !== '<=') return limit;
    const bound = limit.bound * factor;
    return { ...limit, bound: limit.quantity === 'finish' ? Math.ceil(bound) : bound };
  });
  return { ...model, limits };
}
