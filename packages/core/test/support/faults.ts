import { planOf, solve, type Outcome } from '@rat/core';
import { evaluator } from './evaluate.js';
import type { HardModel } from './hard-models.js';

/** Rates this low count as zero. */
const UNDERFLOW = 1e-240;

/** What is wrong with an outcome, judged by what is known of the model and by any rival times. Empty if nothing is. */
export function faultsOf(
  hard: HardModel,
  outcome: Outcome,
  rivals: readonly (readonly number[])[] = [],
): string[] {
  if (outcome.status !== hard.status) return [`${outcome.status}, not ${hard.status}`];
  const plan = planOf(outcome);
  if (!plan) return [];

  const evaluate = evaluator(hard.model);
  const { objective, violation } = evaluate(plan.sources.map(({ testTime }) => testTime));
  const tighter = hard.tighter && planOf(solve(hard.tighter))?.sources.map(({ testTime }) => testTime);
  const bestRival = [hard.witness, tighter, ...rivals]
    .flatMap((times) => (times ? evaluate(times) : []))
    .filter((rival) => rival.violation <= 1e-15)
    .reduce((best, rival) => Math.min(best, rival.objective), Infinity);
  const { value, bound } = plan.objective;
  const checks: [boolean, string][] = [
    [violation <= 1e-9, `a limit is passed by ${violation}`],
    [
      Math.abs(value - objective) <= 1e-10 * objective + UNDERFLOW,
      `the objective is ${objective}, not ${value}`,
    ],
    [value - bound <= 1e-8 * value, `the bound ${bound} is far from ${value}`],
    [value <= bestRival * (1 + 1e-8), `${value} is worse than a rival's ${bestRival}`],
    [bound <= bestRival * (1 + 1e-9), `the bound ${bound} is above a rival's ${bestRival}`],
    [plan.limits.every(({ price }) => price >= 0 && price < Infinity), 'a price is not a finite amount'],
  ];
  return checks.filter(([passed]) => !passed).map(([, fault]) => fault);
}
