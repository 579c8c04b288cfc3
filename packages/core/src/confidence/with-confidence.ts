import type { Outcome, Plan, SolveOptions } from '../outcome.js';
import type { Planned } from '../plan/best-plan.js';
import { capsTime } from '../solver/problem.js';
import { limitsBelow } from './chances.js';
import { confidentPlan } from './confident-plan.js';
import { safeFirstPlan } from './safe-first.js';
import type { Worlds } from './worlds.js';

/** The levels that may be offered in place of one that cannot be had: whole percents from 50, then tenths from 99. */
const OFFERED = [
  ...Array.from({ length: 49 }, (_, step) => (50 + step) / 100),
  ...Array.from({ length: 9 }, (_, step) => (990 + step) / 1000),
];

export function withConfidence(
  worlds: Worlds,
  plain: Planned,
  asked: number,
  options: SolveOptions,
): Outcome {
  // However a percentage was turned into a share, the same level must give the same plan.
  const level = Number(asked.toPrecision(12));
  const planFor = (level: number): Planned | undefined =>
    confidentPlan(worlds, plain, level, options) ?? safeFirstPlan(worlds, level, options);
  const confident = planFor(level);
  if (confident) {
    const confidence = {
      level,
      plainObjective: plain.plan.objective.value,
      plainTestTime: plain.plan.testTime,
    };
    return { ...confident, plan: { ...confident.plan, confidence } };
  }

  // Only a level for which a plan was really found is offered.
  const lower = OFFERED.filter((offered) => offered < level);
  let [had, missed] = [-1, lower.length];
  let nearest = plain;
  while (missed - had > 1) {
    const middle = (had + missed) >> 1;
    const found = planFor(lower[middle]);
    if (found) [had, nearest] = [middle, found];
    else missed = middle;
  }
  const shortfall = {
    attainable: had < 0 ? null : lower[had],
    limits: obstacles(worlds, nearest.plan, level),
  };
  return { status: 'unconfident', shortfall };
}

/** The targets that a plan leaves short of the level, then the most used of the budgets on their sources. */
function obstacles({ problem: { constraints } }: Worlds, plan: Plan, level: number): number[] {
  const targets = limitsBelow(plan, level);
  const sources = new Set(targets.flatMap((index) => constraints[index].members));
  const budgets = [...constraints.keys()].filter(
    (index) =>
      capsTime(constraints[index]) && constraints[index].members.some((source) => sources.has(source)),
  );
  const used = (index: number): number =>
    plan.limits[index].binding ? 1 : plan.limits[index].value / constraints[index].bound;
  const mostUsed = budgets.reduce((most, index) => Math.max(most, used(index)), 0);
  return [...targets, ...budgets.filter((index) => used(index) === mostUsed)];
}
