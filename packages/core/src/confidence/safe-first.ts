import { compile } from '../compile.js';
import type { Limit, Model } from '../model.js';
import type { SolveOptions } from '../outcome.js';
import { bestPlan, hasPlan, type Planned } from '../plan/best-plan.js';
import { withChances } from './chances.js';
import { confidentPlan } from './confident-plan.js';
import { Worlds } from './worlds.js';

/**
 * A second way to a confident plan under `minimize failureRate`, where fitted curves cannot give way to stand-ins:
 * find the least time that reaches the level, then spend the rest on the objective. More testing never lowers a chance.
 */
export function safeFirstPlan(
  worlds: Worlds,
  level: number,
  { checkpoint }: SolveOptions,
): Planned | undefined {
  const { model } = worlds.problem;
  const byTime = new Worlds(
    compile({ ...model, goal: 'testTime', sources: model.sources.map((source) => ({ ...source, cost: 1 })) }),
  );
  const plain = bestPlan(byTime.problem, { checkpoint });
  if (!hasPlan(plain)) return undefined;
  const safe = confidentPlan(byTime, { ...plain, plan: withChances(byTime, plain.plan) }, level, {
    checkpoint,
  })?.plan;
  if (!safe) return undefined;

  const safeTimes = safe.sources.map(({ testTime }) => testTime);
  const spent = bestPlan(compile(withMinimums(model, safeTimes)), { checkpoint });
  if (!hasPlan(spent)) return undefined;

  // Easing a target frees some of the safe times, which are worth what their minimums cost on average.
  const minimums = spent.plan.limits.slice(model.limits.length);
  const worthOfTime =
    minimums.reduce((sum, { price, value }) => sum + price * value, 0) / (safe.testTime || 1);
  const limits = model.limits.map(({ quantity }, index) => {
    const price = quantity === 'failureRate' ? worthOfTime * safe.limits[index].price : 0;
    return price > 0 ? { ...spent.plan.limits[index], binding: true, price } : spent.plan.limits[index];
  });
  return { ...spent, plan: withChances(worlds, { ...spent.plan, limits }) };
}

function withMinimums(model: Model, times: readonly number[]): Model {
  const minimums = times.map((bound, index): Limit => {
    const { line } = model.sources[index];
    return { line, scope: { kind: 'source', index }, quantity: 'testTime', relation: '>=', bound };
  });
  return { ...model, limits: [...model.limits, ...minimums] };
}
