import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { ROOT } from '../support/folders.js';
import { rat } from '../support/rat.js';

// Answers from day-by-day linear programs, solved by HiGHS.
const CASES = join(ROOT, 'test/cases/known/schedule');
const cases = JSON.parse(readFileSync(join(CASES, 'expected.json'), 'utf8'));

const DAY = 86_400_000;

it.each(Object.entries(cases))('%s', (file, expected) => {
  const { json } = rat(['solve', file, '--json'], { cwd: CASES });
  expect(json.status).toBe(expected.status);
  if (expected.objective) expect(json.objective.value / expected.objective).toBeCloseTo(1, 5);
  if (expected.finish) expect(json.schedule.finish).toBe(expected.finish);
  if (expected.nearestFactor) expect(json.nearest.factor / expected.nearestFactor).toBeCloseTo(1, 5);

  const text = readFileSync(join(CASES, file), 'utf8');
  if (expected.weightedTestTime) {
    const costOf = (name) => Number(new RegExp(`component ${name} .*cost ([\\d.]+)`).exec(text)?.[1] ?? 1);
    const weighted = json.components.reduce((sum, { name, testTime }) => sum + costOf(name) * testTime, 0);
    expect(weighted / expected.weightedTestTime).toBeCloseTo(1, 5);
  }
  if (expected.earliestFinish) {
    const days = (Date.parse(expected.earliestFinish) - Date.parse(/start "(.*)"/.exec(text)[1])) / DAY + 1;
    expect(json.conflicts[0].limits).toContainEqual(
      expect.objectContaining({ quantity: 'finish', attainable: days }),
    );
  }
});
