import { compile } from '../compile.js';
import type { Limit, Model } from '../model.js';
import type { SolveOptions } from '../outcome.js';
import { bestPlan, hasPlan, type Planned } from '../plan/best-plan.js';
import { limitsBelow, withChances } from './chances.js';
import { confidentPlan } from './confident-plan.js';
import { Worlds } from './worlds.js';

const BISECTIONS = 12;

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
  const spent = spendingTheRest(worlds, safeTimes, level, { checkpoint });
  if (!spent) return undefined;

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

/** What one source gains makes room for the others, so only the least share of the safe times that works is kept. */
function spendingTheRest(
  worlds: Worlds,
  safeTimes: readonly number[],
  level: number,
  options: SolveOptions,
): Planned | undefined {
  const { model } = worlds.problem;
  const keeping = (share: number): Planned | undefined => {
    const minimums = safeTimes.map((time) => share * time);
    const found = bestPlan(compile(withMinimums(model, minimums)), options);
    return hasPlan(found) ? found : undefined;
  };
  const reachesLevel = ({ plan }: Planned): boolean => {
    const limits = plan.limits.slice(0, model.limits.length);
    return limitsBelow(withChances(worlds, { ...plan, limits }), level).length === 0;
  };

  let best = keeping(1);
  let [tooLittle, enough] = [0, 1];
  for (let step = 0; best && step < BISECTIONS; step++) {
    const share = (tooLittle + enough) / 2;
    const found = keeping(share);
    if (found && reachesLevel(found)) [enough, best] = [share, found];
    else tooLittle = share;
  }
  return best;
}

function withMinimums(model: Model, times: readonly number[]): Model {
  const minimums = times.map((bound, index): Limit => {
    const { line } = model.sources[index];
    return { line, scope: { kind: 'source', index }, quantity: 'testTime', relation: '>=', bound };
  });
  return { ...model, limits: [...model.limits, ...minimums] };
}
