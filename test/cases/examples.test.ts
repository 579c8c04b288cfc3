import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { solve } from '../../packages/cli/src/library.js';
import { example, ROOT } from '../support/folders.js';

const { log, exp } = Math;

const solved = (name, set?) => solve(example(name), { set });
const times = ({ components }) => components.map(({ testTime }) => testTime);
const rates = ({ components }) => components.map(({ failureRate }) => failureRate);
const near = (values, digits) => values.map((value) => expect.closeTo(value, digits));
const sum = (values) => values.reduce((a, b) => a + b);

it.each(readdirSync(join(ROOT, 'examples')).filter((name) => name.endsWith('.rat')))(
  '%s has a plan and no errors',
  async (name) => {
    const { status, diagnostics } = await solve(example(name), { directory: join(ROOT, 'examples') });
    expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
    expect(status).toBe('optimal');
  },
);

describe("the paper's figures", () => {
  it('Example 1', async () => {
    expect(times(await solved('example-1.rat'))).toEqual(near([log(2.5), log(2.5), log(2.5)], 8));
  });

  it('Example 2', async () => {
    expect(times(await solved('example-2.rat'))).toEqual(near([log(5 / 2), log(6 / 2), log(7 / 2)], 8));
  });

  it('Example 3', async () => {
    const result = await solved('example-3.rat');
    expect(rates(result)).toEqual(near([3.273, 1.636, 1.091], 3));
    expect([result.testTime, result.baseline.value]).toEqual(near([1.49, 1.68], 2));
  });

  it('Example 4', async () => {
    const result = await solved('example-4.rat');
    expect(times(result)).toEqual(near([0.1567, 0.4249, 0.4184], 4));
    expect([result.failureRate, result.baseline.value]).toEqual(near([7.84, 7.99], 2));
  });

  it('Example 5', async () => {
    const result = await solved('example-5.rat');
    // The paper cuts these off after three decimals.
    expect(rates(result)).toEqual(near([3.3955, 1.5565, 2.0475], 3));
    expect(result.testTime).toBeCloseTo(0.3236, 4);
  });

  it('Example 6', async () => {
    const result = await solved('example-6.rat');
    expect(rates(result)).toEqual(near([3.818, 1.909, 1.273], 3));
    expect(result.testTime).toBeCloseTo(1.207, 3);
    expect(result.limits.map(({ binding }) => binding)).toEqual([false, false, true]);
    expect(result.baseline.value).toBeCloseTo((11 / 6) * log(15 / 7), 8);
  });
});

describe('the telephone switch', () => {
  const initial = [10, 20, 200, 200, 20];
  const decays = (scheduling) => [1, scheduling, 0.2, 0.5, 1];

  it('spends a budget of 2 on signal I alone', async () => {
    expect(times(await solved('switch-budget.rat', { budget: 2 }))).toEqual(near([0, 0, 0, 2, 0], 8));
  });

  // With all tested, usage · decay · rate comes to one level, which the budget fixes.
  it.each([
    [64, 1],
    [256, 1],
    [256, 0.05],
  ])('shares a budget of %d in closed form, at a scheduling decay of %d', async (budget, schedulingDecay) => {
    const decay = decays(schedulingDecay);
    const slopes = [1, 1, 0.5, 0.9, 0.9].map((usage, i) => log(usage * decay[i] * initial[i]));
    const level = (sum(slopes.map((slope, i) => slope / decay[i])) - budget) / sum(decay.map((d) => 1 / d));
    const result = await solved('switch-budget.rat', { budget, schedulingDecay });
    expect(times(result)).toEqual(
      near(
        slopes.map((slope, i) => (slope - level) / decay[i]),
        6,
      ),
    );
    expect(result.failureRate / sum(decay.map((d) => exp(level) / d))).toBeCloseTo(1, 7);
  });

  // "standard II" uses everything, so only its target binds, and rates are in proportion to 1 / decay.
  it.each([0.01, 1, 10])(
    'meets the targets in closed form, at a scheduling decay of %d',
    async (schedulingDecay) => {
      const inverse = decays(schedulingDecay).map((decay) => 1 / decay);
      const expected = inverse.map((share) => (4 * share) / sum(inverse));
      expect(rates(await solved('switch-target.rat', { schedulingDecay }))).toEqual(near(expected, 7));
    },
  );
});

it('the layered system gives each application its share of the middleware', async () => {
  const result = await solved('layered.rat');
  const [, , middleware, billing, reports] = rates(result);
  const boughtIn = 0.5 * 0.01 + 0.2 * 0.1;
  expect(boughtIn + 0.2 * middleware + billing + 0.025).toBeCloseTo(1 / 4, 8);
  expect(boughtIn + 0.2 * middleware + reports).toBeCloseTo((-log(0.98) * 168) / 8, 8);
  // Optimal: a week on the middleware frees exactly a week on the two layers above it.
  expect(0.4 * 0.2 * middleware * (1 / (0.5 * billing) + 1 / (0.8 * reports))).toBeCloseTo(1, 6);
});

it('the web shop with no calendar splits each target in proportion to 1 / decay', async () => {
  const shop = await solve(readFileSync(join(ROOT, 'test/compatibility/2c225bf/web-shop.rat'), 'utf8'));
  const checkout = (decay) => 0.45 / decay / (1 / 0.8 + 1 / 0.25);
  expect(rates(shop)).toEqual(near([0.45, checkout(0.8), checkout(0.25), 0.05], 7));
});
