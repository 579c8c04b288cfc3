import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { ROOT } from '../support/folders.js';
import { rat } from '../support/rat.js';

// Answers from Ipopt and closed forms.
const CASES = join(ROOT, 'test/cases/known');
const cases = JSON.parse(readFileSync(join(CASES, 'expected.json'), 'utf8'));

for (const { file, set = {}, status, objective, testTimes, baseline, conflict } of cases) {
  const flags = Object.entries(set).flatMap(([name, value]) => ['--set', `${name}=${value}`]);

  it([file, ...flags].join(' '), () => {
    const { json, status: exitCode } = rat(['solve', file, '--json', ...flags], { cwd: CASES });
    expect(json.status).toBe(status);
    expect(exitCode).toBe(status === 'optimal' ? 0 : 1);
    if (objective) expectProvenPlan(json, objective, testTimes);
    if (baseline) expect(json.baseline.value / baseline).toBeCloseTo(1, 6);
    if (conflict) expectConflict(json, conflict);
  });
}

function expectProvenPlan({ objective, components, limits }, value, testTimes) {
  expect(objective.value / value).toBeCloseTo(1, 6);
  expect(objective.bound).toBeLessThanOrEqual(objective.value);
  expect(objective.bound).toBeGreaterThanOrEqual(objective.value * (1 - 1e-8));
  expect(components.map(({ testTime }) => testTime)).toEqual(
    testTimes.map((time) => expect.closeTo(time, 4)),
  );
  for (const limit of limits) expect(limit.value).toBeLessThanOrEqual(limit.bound * (1 + 1e-9));
}

function expectConflict({ conflicts, diagnostics }, expected) {
  const limits = expected.map(({ line, attainable }) => ({
    line,
    attainable: expect.closeTo(attainable, 6),
  }));
  expect(conflicts).toMatchObject([{ limits }]);
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  expect(errors).toMatchObject(expected.map(({ line }) => ({ line, code: 'infeasible' })));
}
