import { describe, expect, it } from 'vitest';
import { solve, withTesters, type Goal, type Model } from '@rat/core';
import { randomProject } from './support/calendars.js';
import { dayByDayOptimum, scheduleFaults, timesFit } from './support/day-by-day.js';
import { evaluator } from './support/evaluate.js';
import { expectClose, optimalPlan, seeds, timesOf } from './support/expect.js';

const COUNT = Number(process.env.RAT_SEEDS ?? 12);
const DAYS = 40;

function project(seed: number, goal: Goal, load: number): Model {
  return randomProject(seed, goal, { components: 4 + (seed % 7), teams: seed % 4, days: DAYS }, load);
}

describe('against a day-by-day linear program solved by HiGHS', () => {
  it.each(seeds(COUNT))('the lowest rate by the deadline, seed %i', (seed) => {
    const model = project(seed, 'failureRate', 1);
    const plan = optimalPlan(model);
    expectClose(plan.objective.value, dayByDayOptimum(model, DAYS), 1e-6);
    expect(scheduleFaults(model, plan)).toEqual([]);

    const afterAWeek = plan.objective.value - (plan.schedule?.extraWeek?.objective ?? NaN);
    expectClose(afterAWeek, dayByDayOptimum(model, DAYS + 7), 1e-5);
    model.calendar?.teams.slice(0, 1).forEach(({ testers }, index) => {
      const reinforced = withTesters(model, { kind: 'team', index, testers: testers + 1 });
      const gain = plan.schedule?.extraTester?.[index].objective ?? NaN;
      expectClose(plan.objective.value - gain, dayByDayOptimum(reinforced, DAYS), 1e-5);
    });
  });

  it.each(seeds(COUNT))('the earliest finish, and the least time for it, seed %i', (seed) => {
    const model = project(seed, 'finish', 0.8);
    const plan = optimalPlan(model);
    const days = plan.objective.value;
    const { objective, violation } = evaluator(model)(timesOf(plan));
    expect(violation).toBeLessThan(1e-9);
    expect(dayByDayOptimum(model, days - 1)).toBe(Infinity);
    expectClose(objective, dayByDayOptimum(model, days), 1e-5);
    expect(scheduleFaults(model, plan)).toEqual([]);
  });

  it.each(seeds(2 * COUNT))('the least time by the deadline, or why there is none, seed %i', (seed) => {
    const model = project(seed, 'testTime', 0.5 + (seed % 5) / 6);
    const outcome = solve(model);
    const optimum = dayByDayOptimum(model, DAYS);
    expect(outcome.status).toBe(optimum < Infinity ? 'optimal' : 'infeasible');

    if (outcome.status === 'optimal') {
      const { plan } = outcome;
      expectClose(plan.objective.value, optimum, 1e-5);
      expect(scheduleFaults(model, plan)).toEqual([]);
      expect(timesFit(model, timesOf(plan), (plan.limits.at(-1)?.value ?? NaN) - 1)).toBe(false);
    }
    if (outcome.status === 'infeasible') {
      const [{ limits, calendar }] = outcome.conflicts;
      const days = limits.at(-1)?.attainable?.value ?? NaN;
      expect(dayByDayOptimum(model, days)).toBeLessThan(Infinity);
      expect(dayByDayOptimum(model, days - 1)).toBe(Infinity);
      expect([...(calendar?.busyTeams ?? []), ...(calendar?.busySources ?? [])]).not.toEqual([]);
      for (const more of calendar?.moreTesters ?? []) {
        expect(dayByDayOptimum(withTesters(model, more), DAYS)).toBeLessThan(Infinity);
        expect(dayByDayOptimum(withTesters(model, { ...more, testers: more.testers - 1 }), DAYS)).toBe(
          Infinity,
        );
      }
      expectClose(outcome.nearest?.factor, dayByDayOptimum(model, DAYS, true), 1e-5);
      expect(outcome.nearest && scheduleFaults(model, outcome.nearest.plan)).toEqual([]);
    }
  });
});
