// Format version 1, as scripts and stored results rely on it. Fields may be added; these may never change.
import { join } from 'node:path';
import { expect, it } from 'vitest';
import * as library from '../../packages/cli/src/library.js';
import { MISSPELT, OVER_BUDGET, SINGLE, UNBOUNDED, FAILURE_LOG } from '../support/models.js';
import { folderWith, rat } from '../support/rat.js';

const near = (value) => expect.closeTo(value, 7);
const [text, number] = [expect.any(String), expect.any(Number)];
const solve = (input, ...flags) => rat(['solve', '-', '--json', ...flags], { input });

it('gives a plan', () => {
  const { json, status } = solve(`unit week
component a { growth exponential(rate: 8, decay: 1) }
component os { failureRate = 0.5 }
interaction a, os { failureRate = 0.25 }
application P { uses a, os mtbf >= 0.25 }
testTime <= 14 days
minimize testTime`);
  const time = near(Math.log(8 / 3.25));
  expect(status).toBe(0);
  expect(json).toMatchObject({
    formatVersion: 1,
    status: 'optimal',
    unit: 'week',
    objective: { kind: 'testTime', value: time, bound: time },
    testTime: time,
    failureRate: near(4),
    components: [
      { name: 'a', testTime: time, initialRate: near(8), failureRate: near(3.25) },
      { name: 'os', testTime: 0, initialRate: 0.5, failureRate: 0.5 },
    ],
    interactions: [{ between: ['a', 'os'], testTime: 0, initialRate: 0.25, failureRate: 0.25 }],
    applications: [{ name: 'P', failureRate: near(4), testTime: time }],
    limits: [
      {
        line: 5,
        owner: 'P',
        quantity: 'failureRate',
        relation: '<=',
        bound: 4,
        value: near(4),
        binding: true,
        price: near(1 / 3.25),
      },
      {
        line: 6,
        owner: null,
        quantity: 'testTime',
        relation: '<=',
        bound: 2,
        value: time,
        binding: false,
        price: 0,
      },
    ],
    baseline: { value: time },
    diagnostics: [],
  });
  expect(json).not.toHaveProperty('timing');
});

it('gives conflicts', () => {
  const { json, status } = solve(OVER_BUDGET);
  expect(status).toBe(1);
  expect(json).toMatchObject({
    formatVersion: 1,
    status: 'infeasible',
    unit: 'year',
    conflicts: [
      {
        limits: [
          { line: 14, owner: 'A', quantity: 'failureRate', bound: 6, attainable: expect.closeTo(7.84, 2) },
          { line: 18, owner: null, quantity: 'testTime', bound: 1, attainable: expect.closeTo(1.49, 2) },
        ],
      },
    ],
    diagnostics: [
      {
        severity: 'error',
        code: 'infeasible',
        message: text,
        line: 14,
        column: 3,
        fixes: expect.arrayContaining([text]),
      },
      { severity: 'error', code: 'infeasible', message: text, line: 18, column: 1 },
    ],
  });
});

it.each([
  ['unbounded', 1, UNBOUNDED],
  ['invalid', 2, MISSPELT],
])('gives the status %s with exit status %d', (status, exitCode, input) => {
  const run = solve(input);
  expect(run.json).toMatchObject({ formatVersion: 1, status, unit: null });
  expect(run.json.diagnostics).toContainEqual(
    expect.objectContaining({ severity: 'error', code: text, line: number }),
  );
  expect(run.status).toBe(exitCode);
});

it('gives the same bytes each time, and timing only when asked', () => {
  expect(solve(SINGLE).stdout).toBe(solve(SINGLE).stdout);
  expect(solve(SINGLE, '--timing').json.timing).toEqual({ loadMs: number, solveMs: number });
});

it('gives sweeps whose points are results', () => {
  const { json } = rat(['sweep', '-', '--json'], { input: `${SINGLE}sweep target from 0 to 4 steps 2` });
  const points = [
    { value: 0, result: { formatVersion: 1, status: 'infeasible' } },
    { value: 4, result: { formatVersion: 1, status: 'optimal', testTime: near(Math.LN2) } },
  ];
  expect(json).toMatchObject({
    formatVersion: 1,
    status: 'optimal',
    sweeps: [{ param: 'target', points }],
    diagnostics: [],
  });
});

it('gives the checks of several files', () => {
  const cwd = folderWith({ 'good.rat': SINGLE, 'bad.rat': MISSPELT });
  const { json } = rat(['check', 'good.rat', 'bad.rat', 'gone.rat', '--json'], { cwd });
  expect(json).toMatchObject({
    formatVersion: 1,
    status: 'invalid',
    files: [
      { file: 'good.rat', status: 'optimal' },
      { file: 'bad.rat', status: 'invalid' },
      { file: 'gone.rat', status: 'invalid' },
    ],
    diagnostics: [
      { file: 'bad.rat', severity: 'error', line: 2, column: 22 },
      { file: 'gone.rat', severity: 'error', code: 'unreadable-file', line: null, column: null },
    ],
  });
});

it('gives fits', () => {
  const { json } = rat(['fit', '-', '--json', '--family', 'exponential'], { input: FAILURE_LOG });
  const interval = { low: number, high: number };
  expect(json).toMatchObject({
    formatVersion: 1,
    status: 'ok',
    unit: null,
    failures: 95,
    elapsed: near(10 * Math.log(20)),
    fits: [
      {
        family: 'exponential',
        status: 'ok',
        parameters: { faults: number, decay: number },
        logLikelihood: number,
        aic: number,
      },
    ],
    chosen: { family: 'exponential', intervals: { faults: interval, decay: interval }, rate: interval },
  });
  expect(json.fits[0].aic).toBeCloseTo(4 - 2 * json.fits[0].logLikelihood, 8);
});

const FITTED = `component A { growth fit(data: "log.csv", family: exponential) }
component B { failureRate = 0.01 }
failureRate <= 0.2
`;

function solveFitted(lines) {
  const cwd = folderWith({ 'log.csv': FAILURE_LOG, 'a.rat': FITTED + lines });
  return rat(['solve', 'a.rat', '--json'], { cwd });
}

it('gives chances and intervals where curves are fitted', () => {
  const { json } = solveFitted('confidence 90%');
  expect(json).toMatchObject({
    components: [
      { fit: { data: 'log.csv', family: 'exponential', intervals: { decay: { low: number } } } },
      { fit: null },
    ],
    confidence: { level: 0.9, plainObjective: number, plainTestTime: number },
  });
  expect(json.limits[0].chance).toBeGreaterThanOrEqual(0.9);
  expect(json.testTime).toBeGreaterThan(json.confidence.plainTestTime);
});

it('calls a confidence that is out of reach infeasible', () => {
  const budget = 1.2 * solveFitted('').json.testTime;
  const { json, status } = solveFitted(`confidence 99.9% testTime <= ${budget} minimize testTime`);
  expect(status).toBe(1);
  expect(json).toMatchObject({ status: 'infeasible', conflicts: [{}], attainableConfidence: number });
  expect(json.attainableConfidence).toBeLessThan(0.999);
});

it('gives what was seen with each fit, and a plan where no family fits', () => {
  const cwd = folderWith({ 'log.csv': 'FT\n3\n4\n', 'a.rat': FITTED.replace(', family: exponential', '') });
  const { json } = rat(['solve', 'a.rat', '--json'], { cwd });
  expect(json).toMatchObject({ status: 'optimal', chance: number });
  expect(json.components[0].fit).toEqual({
    data: 'log.csv',
    family: 'none',
    parameters: {},
    intervals: {},
    failures: 2,
    elapsed: 4,
    basis: 'forecast',
  });
});

const AVAILABLE = `unit day
component A { growth exponential(rate: 1, decay: 1) recovery 0.5 days }
availability >= 99%
minimize testTime
`;

it('gives an availability as a fraction', () => {
  // The time is ln(0.5 / (1/A − 1)), whose slope in A is 1 / (A · (1 − A)).
  expect(solve(AVAILABLE).json.limits).toMatchObject([
    {
      quantity: 'availability',
      relation: '>=',
      bound: 0.99,
      value: near(0.99),
      price: expect.closeTo(1 / 0.0099, 3),
    },
  ]);
  const [{ limits }] = solve(`${AVAILABLE}testTime <= 1`).json.conflicts;
  expect(limits[0].attainable).toEqual(near(1 / (1 + 0.5 / Math.E)));
});

/** Three halvings take 15 working days. */
const DATED = `unit week
param last = "2027-01-29"
start "2027-01-04"
deadline last
team QA { testers 1 }
component A { growth exponential(rate: 8, halfLife: 1 week) }
failureRate <= 1.001
minimize finish
`;

it('gives a schedule', () => {
  const { json } = solve(DATED);
  expect(json).toMatchObject({
    objective: { kind: 'finish', value: 19, bound: 19 },
    limits: [{ quantity: 'finish', bound: 26, value: 19 }, { quantity: 'failureRate' }],
    schedule: { start: '2027-01-04', finish: '2027-01-22' },
    extraTester: [{ team: 'QA', days: 0 }],
  });
  expect(json.schedule.work[0]).toEqual({
    source: 'A',
    team: 'QA',
    from: '2027-01-04',
    to: text,
    testers: 1,
  });
});

it('gives the nearest plan where a date from --set is too early', () => {
  const { json } = solve(DATED, '--set', 'last=2027-01-15');
  expect(json.conflicts[0].limits[0]).toMatchObject({ quantity: 'finish', bound: 12, attainable: 19 });
  expect(json.nearest).toMatchObject({
    factor: expect.closeTo(2 / 1.001, 4),
    limits: [{ bound: 12 }, { bound: expect.closeTo(2, 4), value: expect.closeTo(2, 4) }],
    schedule: { finish: '2027-01-15' },
  });
});

it('gives the points of a sweep over dates as dates', () => {
  const input = `${DATED}sweep last from "2027-01-21" to "2027-01-22" steps 2`;
  expect(rat(['sweep', '-', '--json'], { input }).json.sweeps[0].points).toMatchObject([
    { value: '2027-01-21', result: { status: 'infeasible' } },
    { value: '2027-01-22', result: { status: 'optimal' } },
  ]);
});

it("names the imported file of a line, from the library's directory too", async () => {
  const files = { 'a.rat': 'import "team/b.rat"\ntestTime <= 1 minimize testTime', 'team/b.rat': SINGLE };
  const directory = folderWith(files);
  const { json } = rat(['solve', join(directory, 'a.rat'), '--json']);
  expect(json.conflicts[0].limits).toContainEqual(expect.objectContaining({ file: 'team/b.rat', line: 4 }));
  expect(json.conflicts[0].limits.find(({ line }) => line === 2)).not.toHaveProperty('file');
  expect(json.diagnostics).toContainEqual(expect.objectContaining({ file: 'team/b.rat', line: 4 }));
  expect(await library.solve(files['a.rat'], { directory })).toEqual(json);
});

it('takes a date in the library, and calls a wrong one invalid', async () => {
  const statusAt = async (last) => (await library.solve(DATED, { set: { last } })).status;
  const statuses = await Promise.all(['2027-01-22', '2027-01-21', 'Friday', 19].map(statusAt));
  expect(statuses).toEqual(['optimal', 'infeasible', 'invalid', 'invalid']);
});
