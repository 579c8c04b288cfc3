import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { fileHost } from '../src/file-host.js';
import { loadModel } from '../src/index.js';
import { analyze, applied, host, textAt } from './helpers.js';

const STEADY = await readFile(new URL('data/steady.csv', import.meta.url), 'utf8');

const fitted = (options, rest = 'unit day failureRate <= 1') =>
  `component a { growth fit(${options}) }\n${rest}`;
const EXPONENTIAL = 'data: "steady.csv", family: exponential';
const hostOf = (text) => ({ read: async () => Buffer.from(text) });

test("a fit gives a curve that starts at the data's end, and its draws", async () => {
  const { model, fits, outcome } = await analyze(fitted(EXPONENTIAL));
  const { growth, fit } = model.sources[0];
  expect(growth).toMatchObject({ family: 'exponential', elapsed: 24 });
  // At the maximum of the likelihood, the curve expects just the failures that were seen.
  expect(growth.parameters.faults * -Math.expm1(-24 * growth.parameters.decay)).toBeCloseTo(94, 3);
  expect(fit.draws.length).toBeGreaterThan(100);
  expect(fits[fit.dataSet].path).toBe('steady.csv');
  expect(outcome.status).toBe('optimal');
});

test.each([
  [EXPONENTIAL, 'unit week failureRate <= 1', 'week', 24 / 7, []],
  [`${EXPONENTIAL}, until: 2 weeks`, 'unit day failureRate <= 1', 'day', 14, []],
  [`${EXPONENTIAL}, until: 2`, 'unit week failureRate <= 1', 'week', 2, ['data-unit-assumed']],
  [`${EXPONENTIAL}, until: 20`, 'unit day failureRate <= 1', 'day', 20, []],
  [`${EXPONENTIAL}, until: end`, 'param end = 2 weeks failureRate <= 1/day', 'week', 2, []],
  [`${EXPONENTIAL}, until: "the end"`, 'unit day param "the end" = 20 failureRate <= 1', 'day', 20, []],
  ['data: "bare.csv", until: 20 days', 'failureRate <= 1/day', 'day', 20, ['data-unit-assumed']],
  ['data: "bare.csv", unit: hour', 'unit day failureRate <= 1', 'day', 1, []],
  ['data: "bare.csv", unit: hour', 'failureRate <= 1/day', 'hour', 24, []],
  ['data: "bare.csv"', 'failureRate <= 1', null, 24, []],
  [EXPONENTIAL, 'failureRate <= 1', 'day', 24, ['data-unit-assumed']],
])('fit(%s) with %s', async (options, rest, unit, elapsed, codes) => {
  const { model, diagnostics } = await loadModel(fitted(options, rest), { host });
  expect(model).toMatchObject({ unit, sources: [{ growth: { elapsed: expect.closeTo(elapsed, 9) } }] });
  expect(diagnostics.map(({ code }) => code).filter((code) => code.includes('unit'))).toEqual(codes);
});

test('setting the param of an until fits the data anew', async () => {
  const text = fitted(`${EXPONENTIAL}, until: end`, 'unit day param end = 24 failureRate <= 1');
  const loaded = await loadModel(text, { host });
  expect(loaded).toMatchObject({ diagnostics: [], params: [{ name: 'end', dimension: 'time' }] });
  const written = await analyze(fitted(`${EXPONENTIAL}, until: 15`));
  expect(loaded.analyze({ set: { end: 15 } }).model.sources[0].growth).toEqual(
    written.model.sources[0].growth,
  );
  expect(loaded.analyze({ set: { end: 1 } }).diagnostics).toMatchObject([{ code: 'no-fit' }]);
  expect(loaded.analyze().model.sources[0].growth.elapsed).toBe(24);
});

test.each([
  ['edn', 'param end = 20', 'unknown-name', 'edn'],
  ['end', 'param end = 20/day', 'wrong-dimension', 'end'],
  ['0', '', 'out-of-range', '0'],
])('until: %s with %s is refused', async (until, param, code, place) => {
  const text = fitted(`${EXPONENTIAL}, until: ${until}`, `unit day ${param} failureRate <= 1`);
  const { diagnostics } = await analyze(text);
  expect(diagnostics.map((found) => [found.code, textAt(text, found.range)])).toEqual([[code, place]]);
});

test('a bare model cannot take two units from its data', async () => {
  const twoUnits = { read: async (path) => Buffer.from(STEADY.replace('day', path)) };
  const text = fitted('data: "day"', 'component b { growth fit(data: "week") } failureRate <= 1');
  const { diagnostics } = await loadModel(text, { host: twoUnits });
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toMatchObject([{ code: 'mixed-units' }]);
});

test('data is fitted again only when its bytes or the arguments change', async () => {
  const drawsOf = async (text, data) =>
    (await loadModel(text, { host: hostOf(data) })).model.sources[0].fit.draws;
  const first = await drawsOf(fitted(EXPONENTIAL), STEADY);
  expect(await drawsOf(`// Edited.\n${fitted(EXPONENTIAL, 'unit day failureRate <= 2')}`, STEADY)).toBe(
    first,
  );
  expect(await drawsOf(fitted(EXPONENTIAL), `${STEADY}25,0\n`)).not.toEqual(first);
  expect(await drawsOf(fitted(`${EXPONENTIAL}, until: 20`), STEADY)).not.toEqual(first);
});

test('components that share a fit share its data set', async () => {
  const text = `growth G = fit(${EXPONENTIAL}) component b { growth G } component c { growth G } ${fitted(EXPONENTIAL)}`;
  const { model, fits } = await analyze(text);
  expect(model.sources.map(({ fit }) => fit.dataSet)).toEqual([0, 0, 0]);
  expect(fits).toHaveLength(1);
});

test('what is said of a fit names the component, interaction or growth model that it belongs to', async () => {
  const bursts = 'fit(data: "bursts.csv", family: exponential)';
  const text = `unit day
    growth Shared = ${bursts}
    component api { growth ${bursts} }
    component db { growth Shared }
    component ui { growth fit(data: "steady.csv", family: exponential, until: 1) }
    interaction api, db { growth ${bursts} }
    failureRate <= 1`;
  const { diagnostics } = await loadModel(text, { host });
  expect(diagnostics.map(({ code, message }) => [code, message.split(': ')[0]]).sort()).toEqual([
    ['no-fit', 'ui'],
    ['poor-fit', 'Shared'],
    ['poor-fit', 'api'],
    ['poor-fit', 'api × db'],
  ]);
});

test("a host's refusal shows on the path", async () => {
  const text = fitted(EXPONENTIAL);
  const refusing = { read: () => Promise.reject(new Error('This workspace is not trusted.')) };
  const [{ message, range }] = (await loadModel(text, { host: refusing })).diagnostics;
  expect(message).toBe("Cannot read 'steady.csv'. This workspace is not trusted.");
  expect(textAt(text, range)).toBe('data: "steady.csv"');
  expect((await loadModel(text)).diagnostics).toMatchObject([{ code: 'unreadable-data' }]);
});

test('where an argument would settle how to read the data, the fixes add it', async () => {
  const text = fitted('data: "bugs.csv"');
  const ambiguous = 'Key,Created\nA-1,01/02/2024\nA-2,03/02/2024\nA-3,04/03/2024\n';
  const [{ code, fixes }] = (await loadModel(text, { host: hostOf(ambiguous) })).diagnostics;
  expect(code).toBe('invalid-data');
  expect(fixes.map((fix) => applied(text, fix))).toEqual(
    ['dayFirst', 'monthFirst'].map((order) => fitted(`data: "bugs.csv", dates: ${order}`)),
  );
});

test('a confidence that cannot be had is lowered to one that can', async () => {
  const text = fitted(
    EXPONENTIAL,
    'unit day failureRate <= 0.1 testTime <= 65 minimize testTime confidence 99%',
  );
  const error = (await analyze(text)).diagnostics.find(({ code }) => code === 'unconfident');
  expect(textAt(text, error.range)).toBe('confidence 99%');
  const mended = applied(text, error.fixes[0]);
  expect(error.message).toContain(`${/confidence ([5-9]\d(\.\d)?%)$/.exec(mended)[1]} can be had.`);
  expect((await analyze(mended)).outcome.status).toBe('optimal');
});

test('the file host reads a file again only once it has changed, and words its refusals', async () => {
  const folder = await mkdtemp(join(tmpdir(), 'rat-host-'));
  onTestFinished(() => rm(folder, { recursive: true }));
  const files = fileHost(folder);
  await writeFile(join(folder, 'a.csv'), '1');
  const first = await files.read('a.csv');
  expect(await files.read('.\\a.csv')).toBe(first);
  await writeFile(join(folder, 'a.csv'), '22');
  expect(String(await files.read('a.csv'))).toBe('22');
  await expect(files.read('b.csv')).rejects.toThrow('There is no such file.');
  await expect(files.read('.')).rejects.toThrow('It is a folder');
});
