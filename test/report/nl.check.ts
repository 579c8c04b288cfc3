import { exportReport } from '@rat/report';
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { EXAMPLE_6, INFEASIBLE, reportOf } from '../../packages/report/test/models.js';
import { ROOT, scratchFolder } from '../support/folders.js';
import { PROBLEMS } from './problems.js';

const { folder, remove } = scratchFolder();
const [reader, file] = [join(folder, 'read-nl'), join(folder, 'problem.nl')];

beforeAll(() => {
  const source = join(ROOT, 'test/report/read-nl.c');
  execFileSync('cc', [
    '-I/usr/include/ampl-netlib-solvers',
    source,
    '-o',
    reader,
    '-lamplsolver',
    '-lm',
    '-ldl',
  ]);
});
afterAll(remove);

function read(report, point = []) {
  writeFileSync(file, exportReport('nl', report).text);
  return JSON.parse(execFileSync(reader, [file, ...point.map(String)], { encoding: 'utf8' }));
}

const near = (expected, digits = 10) =>
  expect.closeTo(expected, digits - Math.log10(Math.abs(expected) || 1));

test.each(PROBLEMS)("AMPL's reader agrees with the plan: %s", async (_, text) => {
  const report = await reportOf(text);
  const { model, outcome } = report.analysis;
  const seen = read(report);
  const testable = outcome.plan.sources.filter((_, index) => typeof model.sources[index].growth !== 'number');
  expect(seen.point).toEqual(testable.map(({ testTime }) => testTime));
  expect(seen.least).toEqual(testable.map(() => 0));
  expect(seen).toMatchObject({ maximises: 0, objective: near(outcome.plan.objective.value) });

  // Rows are reordered and constants move to the bound, so each limit is known by its relation and its room to spare.
  const rows = seen.values.map((value, row) => {
    const [lower, upper] = [seen.lower[row], seen.upper[row]];
    return { relation: lower === upper ? '=' : lower === null ? '<=' : '>=', room: (upper ?? lower) - value };
  });
  const limits = model.limits.map(({ relation, bound }, index) => ({
    relation,
    room: bound - outcome.plan.limits[index].value,
  }));
  const order = (a, b) => a.relation.localeCompare(b.relation) || a.room - b.room;
  expect(rows.sort(order)).toEqual(
    limits.sort(order).map(({ relation, room }) => ({ relation, room: expect.closeTo(room, 10) })),
  );
});

test.each(PROBLEMS)('its derivatives match finite differences: %s', async (_, text) => {
  const report = await reportOf(text);
  const point = read(report).point.map((time) => time + 0.1);
  const { gradient, jacobian, nonlinearRows } = read(report, point);
  const step = 1e-6;
  point.forEach((time, variable) => {
    const [below, above] = [-step, step].map((move) => read(report, point.with(variable, time + move)));
    expect(gradient[variable]).toEqual(near((above.objective - below.objective) / (2 * step), 4));
    above.values.forEach((value, row) => {
      const slope = jacobian[row * point.length + variable];
      expect(slope).toBeCloseTo((value - below.values[row]) / (2 * step), 6);
      if (row >= nonlinearRows) expect([0, 1]).toContain(slope);
    });
  });
});

test("gives the paper's rates at the paper's plan for Example 6", async () => {
  const { objective, values, upper } = read(await reportOf(EXAMPLE_6), [0.269664, 0.481405, 0.456092]);
  expect(objective).toBeCloseTo(1.207, 3);
  expect(values).toEqual([5.73, 3.18, 7].map((rate) => expect.closeTo(rate, 2)));
  expect(upper).toEqual([6, 5, 7]);
});

test('reads an infeasible problem, which starts from no testing', async () => {
  expect(read(await reportOf(INFEASIBLE))).toMatchObject({
    point: [0, 0, 0],
    values: [15, 0],
    upper: [6, 1],
  });
});
