import { expect, test } from 'vitest';
import { rehearse } from '../../src/server/rehearsal.js';

test('a rehearsal meets conflicts of two limits and of many', async () => {
  const outcomes = await rehearse();
  expect(new Set(outcomes.map(({ status }) => status))).toEqual(new Set(['infeasible']));
  const sizes = outcomes.map(({ conflicts }) => conflicts[0].limits.length);
  expect(Math.min(...sizes)).toBe(2);
  expect(Math.max(...sizes)).toBeGreaterThan(3);
});

test('a rehearsal lets other work go first', async () => {
  const order = [];
  const rehearsed = rehearse().then(() => order.push('rehearsal'));
  setImmediate(() => order.push('job'));
  await rehearsed;
  expect(order).toEqual(['job', 'rehearsal']);
});
