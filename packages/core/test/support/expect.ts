import { expect } from 'vitest';
import { solve, type Conflict, type Model, type Plan, type SolveOptions } from '@rat/core';

export function optimalPlan(model: Model, options?: SolveOptions): Plan {
  const outcome = solve(model, options);
  if (outcome.status !== 'optimal')
    throw new Error(`expected an optimal plan, but the model is ${outcome.status}`);
  return outcome.plan;
}

export function conflictsOf(model: Model): readonly Conflict[] {
  const outcome = solve(model);
  if (outcome.status !== 'infeasible')
    throw new Error(`expected conflicts, but the model is ${outcome.status}`);
  return outcome.conflicts;
}

export const timesOf = (plan: Plan): number[] => plan.sources.map(({ testTime }) => testTime);

/** Within a relative tolerance of the largest expected value. */
export function expectClose(actual: unknown, expected: number | readonly number[], tolerance = 1e-9): void {
  const [found, wanted] = [[actual].flat(), [expected].flat()];
  const scale = Math.max(...wanted.map(Math.abs));
  const agrees = (value: unknown, index: number): boolean =>
    typeof value === 'number' && Math.abs(value - wanted[index]) <= tolerance * scale;
  expect(found.map((value, index) => (agrees(value, index) ? wanted[index] : value))).toEqual(wanted);
}

export const seeds = (count: number): number[] => Array.from({ length: count }, (_, seed) => seed);
