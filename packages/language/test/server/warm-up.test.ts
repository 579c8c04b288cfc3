import { setImmediate as nextTurn } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { warmUp } from '../../src/server/warm-up.js';

test('the warm-up meets conflicts of two limits and of many', async () => {
  const outcomes = await warmUp(nextTurn);
  expect(new Set(outcomes.map(({ status }) => status))).toEqual(new Set(['infeasible']));
  const sizes = outcomes.map(({ conflicts }) => conflicts[0].limits.length);
  expect(Math.min(...sizes)).toBe(2);
  expect(Math.max(...sizes)).toBeGreaterThan(3);
});

test('the warm-up lets other work go first', async () => {
  const order = [];
  const warmedUp = warmUp(nextTurn).then(() => order.push('warm-up'));
  setImmediate(() => order.push('job'));
  await warmedUp;
  expect(order).toEqual(['job', 'warm-up']);
});
