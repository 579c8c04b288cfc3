import type { Compiled } from '../compile.js';
import type { Outcome, Plan, SolveOptions } from '../outcome.js';
import type { Planned } from '../plan/best-plan.js';
import { capsTime } from '../solver/problem.js';
import { limitsBelow, withChances } from './chances.js';
import { confidentPlan } from './confident-plan.js';
import { reachOf, sourcesBeyondReach, withExpectedFailures } from './reach.js';
import { safeFirstPlan } from './safe-first.js';
import { Scenarios } from './scenarios.js';
import { sensitivitiesOf } from './sensitivities.js';

type PlanFor = (level: number) => Planned | undefined;

interface Search {
  readonly scenarios: Scenarios;
  readonly plain: Planned;
  readonly planFor: PlanFor;
  /** The confidence asked. */
  readonly level: number | undefined;
}

/** The levels that may be offered in place of one that cannot be had: whole percents from 50, then tenths from 99. */
const OFFERED = [
  ...Array.from({ length: 49 }, (_, step) => (50 + step) / 100),
  ...Array.from({ length: 9 }, (_, step) => (990 + step) / 1000),
];

/** From the plan on the central curves to one at the confidence asked, with its chances and what else doubt brings. */
export function planUnderUncertainty(problem: Compiled, central: Planned, options: SolveOptions): Outcome {
  const { scenarios, plain, planFor, level } = searchFrom(problem, central, options);
  const explained = (planned: Planned): Planned =>
    options.outlook === false ? planned : { ...planned, plan: withOutlook(scenarios, planned.plan, planFor) };
  if (level === undefined) return explained(plain);

  const confident = planFor(level);
  if (confident) {
    const confidence = {
      level,
      plainObjective: plain.plan.objective.value,
      plainTestTime: plain.plan.testTime,
    };
    return explained({ ...confident, plan: { ...confident.plan, confidence } });
  }
  const nearest = highestLevelBelow(level, planFor);
  const { plan } = nearest?.planned ?? plain;
  const shortfall = { attainable: nearest?.level ?? null, limits: obstacles(scenarios, plan, level) };
  return {
    status: 'unconfident',
    shortfall: options.outlook === false ? shortfall : { ...shortfall, nearest: plan },
  };
}

/** The plan alone, for a caller that only asks whether the confidence can be had. */
export function planAtConfidence(
  problem: Compiled,
  central: Planned,
  options: SolveOptions,
): Plan | undefined {
  const { planFor, level, plain } = searchFrom(problem, central, options);
  return (level === undefined ? plain : planFor(level))?.plan;
}

function searchFrom(problem: Compiled, central: Planned, options: SolveOptions): Search {
  const scenarios = new Scenarios(problem);
  const plain = { ...central, plan: withChances(scenarios, central.plan) };
  const planFor: PlanFor = (level) =>
    confidentPlan(scenarios, plain, level, options) ?? safeFirstPlan(scenarios, level, options);
  const asked = problem.model.confidence;
  // However a percentage was turned into a share, the same level must give the same plan.
  return {
    scenarios,
    plain,
    planFor,
    level: asked === undefined ? undefined : Number(asked.toPrecision(12)),
  };
}

/** Adds what only a reader needs. */
function withOutlook(scenarios: Scenarios, bare: Plan, planFor: PlanFor): Plan {
  const plan = { ...withExpectedFailures(scenarios, bare), sensitivities: sensitivitiesOf(scenarios, bare) };
  const reach = reachOf(scenarios, plan);
  if (!reach?.beyond.length) return reach ? { ...plan, reach } : plan;

  // No confidence makes a plan shorter than the plain one.
  const within = highestLevelBelow(plan.confidence?.level ?? 0, (level) => {
    const found = planFor(level);
    return found && sourcesBeyondReach(scenarios.problem.model, found.plan).length === 0 ? found : undefined;
  });
  return { ...plan, reach: { ...reach, confidence: within?.level ?? null } };
}

/** By bisection, so that only a level for which a plan was really found is offered. */
function highestLevelBelow(level: number, planFor: PlanFor): { level: number; planned: Planned } | undefined {
  const lower = OFFERED.filter((offered) => offered < level);
  let [had, missed] = [-1, lower.length];
  let highest;
  while (missed - had > 1) {
    const middle = (had + missed) >> 1;
    const planned = planFor(lower[middle]);
    if (planned) [had, highest] = [middle, { level: lower[middle], planned }];
    else missed = middle;
  }
  return highest;
}

/** The targets that a plan leaves short of the level, then the most used of the budgets on their sources. */
function obstacles({ problem: { constraints, model } }: Scenarios, plan: Plan, level: number): number[] {
  const targets = limitsBelow(plan, level);
  const sources = new Set(targets.flatMap((index) => constraints[index].members));
  const budgets = [...constraints.keys()].filter(
    (index) =>
      capsTime(constraints[index]) && constraints[index].members.some((source) => sources.has(source)),
  );
  const used = (index: number): number =>
    plan.limits[index].binding ? 1 : plan.limits[index].value / constraints[index].bound;
  const mostUsed = budgets.reduce((most, index) => Math.max(most, used(index)), 0);
  const deadlines = [...model.limits.keys()].filter((index) => model.limits[index].quantity === 'finish');
  return [...targets, ...budgets.filter((index) => used(index) === mostUsed), ...deadlines];
}
