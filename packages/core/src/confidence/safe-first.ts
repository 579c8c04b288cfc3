import { compile } from '../compile.js';
import { hasCosts, type Limit, type Model } from '../model.js';
import type { Plan, SolveOptions } from '../outcome.js';
import { bestPlan, hasPlan, type Planned } from '../plan/best-plan.js';
import { limitsBelow, withChances } from './chances.js';
import { confidentPlan } from './confident-plan.js';
import { Scenarios } from './scenarios.js';

const BISECTIONS = 12;
const NEVER_REACHED = 1e6;

/**
 * A second way to a confident plan, where budgets leave few of them: find the least time that reaches the level,
 * then plan the rest for the objective. More testing never lowers a chance.
 */
export function safeFirstPlan(
  scenarios: Scenarios,
  level: number,
  { checkpoint }: SolveOptions,
): Planned | undefined {
  for (const timed of leastTimeModels(scenarios.problem.model)) {
    const byTime = new Scenarios(compile(timed));
    const plain = bestPlan(byTime.problem, { checkpoint });
    if (!hasPlan(plain)) continue;
    const safe = confidentPlan(byTime, { ...plain, plan: withChances(byTime, plain.plan) }, level, {
      checkpoint,
    })?.plan;
    const spent = safe && spendingTheRest(scenarios, safe, level, { checkpoint });
    if (spent) return withTargetsPriced(scenarios, spent, safe);
  }
  return undefined;
}

/** On their way to a plan within the budgets, the rounds may have to pass through plans that are not. */
function* leastTimeModels(model: Model): Generator<Model> {
  const timed: Model = {
    ...model,
    goal: 'testTime',
    sources: model.sources.map((source) => ({ ...source, cost: 1 })),
  };
  if (model.goal === 'failureRate' || hasCosts(model)) yield timed;
  const isBudget = ({ quantity, scope }: Limit): boolean =>
    quantity === 'testTime' && scope.kind !== 'source';
  if (!model.limits.some(isBudget)) return;
  const limits = model.limits.map((limit) =>
    isBudget(limit) ? { ...limit, bound: NEVER_REACHED * limit.bound } : limit,
  );
  yield { ...timed, limits };
}

function withTargetsPriced(scenarios: Scenarios, spent: Planned, safe: Plan): Planned {
  const { model } = scenarios.problem;
  // Easing a target frees some of the safe times, which are worth what their minimums cost on average.
  const minimums = spent.plan.limits.slice(model.limits.length);
  const worthOfTime =
    minimums.reduce((sum, { price, value }) => sum + price * value, 0) / (safe.testTime || 1);
  const limits = model.limits.map(({ quantity }, index) => {
    const price = quantity === 'failureRate' ? worthOfTime * safe.limits[index].price : 0;
    return price > 0 ? { ...spent.plan.limits[index], binding: true, price } : spent.plan.limits[index];
  });
  return { ...spent, plan: withChances(scenarios, { ...spent.plan, limits }) };
}

/** What one source gains makes room for the others, so only the least share of the safe times that works is kept. */
function spendingTheRest(
  scenarios: Scenarios,
  safe: Plan,
  level: number,
  options: SolveOptions,
): Planned | undefined {
  const { model } = scenarios.problem;
  const keeping = (share: number): Planned | undefined => {
    const minimums = safe.sources.map(({ testTime }) => share * testTime);
    const found = bestPlan(compile(withMinimums(model, minimums)), options);
    return hasPlan(found) ? found : undefined;
  };
  const reachesLevel = ({ plan }: Planned): boolean => {
    const limits = plan.limits.slice(0, model.limits.length);
    return limitsBelow(withChances(scenarios, { ...plan, limits }), level).length === 0;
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
