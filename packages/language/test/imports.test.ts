import { expect, test } from 'vitest';
import { loadModel } from '../src/index.js';
import { API, applied, DB, host as dataHost, textAt } from './helpers.js';

function load(text, files, options?) {
  const read = async (path) => {
    if (path === 'parts/data/steady.csv') return dataHost.read('steady.csv');
    if (!(path in files)) throw new Error('There is no such file.');
    return new TextEncoder().encode(files[path]);
  };
  return loadModel(text, { host: { read }, ...options });
}

test('declarations count where they are imported, each file once, and know their file', async () => {
  const files = {
    'parts/api.rat': `model "Parts"\nimport "../db.rat"\n${API}\nparam cap = 9\ntestTime <= cap`,
    'db.rat': `${DB} growth Spare = exponential(rate: 1, decay: 1)`,
  };
  const text =
    'import "parts/api.rat" import "db.rat"\napplication A { uses api, db failureRate <= 1 } minimize testTime';
  const { model, params, texts, diagnostics } = await load(text, files);
  expect(diagnostics).toEqual([]);
  expect(model.title).toBeUndefined();
  expect(model.sources).toMatchObject([
    { name: 'db', file: 'db.rat', line: 1 },
    { name: 'api', file: 'parts/api.rat', line: 3 },
  ]);
  expect(model.limits.map(({ file, line }) => [file, line])).toEqual([
    ['parts/api.rat', 5],
    [undefined, 2],
  ]);
  expect(params[0].file).toBe('parts/api.rat');
  expect(textAt(files['parts/api.rat'], params[0].numberRange)).toBe('9');
  expect(texts).toEqual([{ text }, ...Object.entries(files).map(([file, text]) => ({ file, text }))]);
});

test('a bare number is in the unit of its own file, and results in that of the solved one', async () => {
  const files = {
    'days.rat': `unit day import "plain.rat" ${API} param cap = 14 param spare = 7`,
    'plain.rat': 'component os { failureRate = 0.1 }',
  };
  const loaded = await load(
    'unit week import "days.rat" testTime <= cap testTime <= cap + spare + 1 testTime <= 2 * cap',
    files,
  );
  expect(loaded.diagnostics).toEqual([]);
  expect(loaded.model.unit).toBe('week');
  expect(loaded.model.sources).toMatchObject([
    { growth: expect.closeTo(0.7, 12) },
    { growth: { parameters: { rate: 70, decay: 7 } } },
  ]);
  expect(loaded.model.limits.map(({ bound }) => bound)).toEqual([2, 4, 4]);
  expect(loaded.params).toMatchObject([
    { value: 14, unit: 'day' },
    { value: 7, unit: 'day' },
  ]);
  expect(loaded.analyze({ set: { cap: 7 } }).model.limits[0].bound).toBe(1);
});

test('a product of bare numbers from files with different units says how it is read', async () => {
  const { model, diagnostics } = await load(`unit week import "days.rat" ${API} testTime <= 2 * cap`, {
    'days.rat': 'unit day param cap = 14',
  });
  expect(model.limits[0].bound).toBe(4);
  expect(diagnostics).toMatchObject([{ code: 'unit-guessed', message: expect.stringContaining('in days') }]);
});

test('a file that names no unit takes that of its import', async () => {
  expect((await load('import "days.rat" testTime <= 3', { 'days.rat': `unit day ${API}` })).model.unit).toBe(
    'day',
  );
});

test('a conflict across files links them, and its fixes edit the right one', async () => {
  const files = {
    'api.rat': 'unit day\ncomponent api {\n  growth exponential(rate: 10, decay: 1)\n  testTime <= 1\n}',
  };
  const text = 'unit week import "api.rat"\nfailureRate <= 7';
  const [target, cap] = (await load(text, files)).analyze().diagnostics;
  expect(target.file).toBeUndefined();
  expect(target.message).toContain("api's cap of 1 day (line 4 of api.rat)");
  expect(target.related).toMatchObject([{ file: 'api.rat' }]);
  expect(cap).toMatchObject({ file: 'api.rat', fixes: [{ edits: [{ file: 'api.rat' }] }] });
  expect(cap.message).toContain('(line 2 of the main file)');
  // ln 10 = 2.303 days.
  expect(applied(files['api.rat'], cap.fixes[0])).toContain('testTime <= 2.31\n');
});

test('a number written in place of a bare param from another file keeps its unit', async () => {
  const files = { 'days.rat': `unit day param cap = 1 ${API} component os { failureRate = 0 recovery cap }` };
  const text = 'unit week import "days.rat" failureRate <= 7 minimize testTime testTime <= cap';
  const [, budget] = (await load(text, files)).analyze().diagnostics;
  expect(applied(text, budget.fixes[0])).toMatch(/testTime <= 2.31 days$/);
});

test.each([
  ['failureRate < 1', 'wrong-sign'],
  ['component os { failureRate = 1 coverage 90 }', 'out-of-range'],
  ['application A { uses apii }', 'unknown-name'],
])('the mistake in %s is shown and mended in its own file', async (part, code) => {
  const text = `${API} failureRate <= 9\n\nimport "part.rat"`;
  const [found, ...others] = (await load(text, { 'part.rat': part })).diagnostics;
  expect([found.code, found.file, found.fixes[0].edits[0].file, others]).toEqual([
    code,
    'part.rat',
    'part.rat',
    [],
  ]);
  expect((await load(text, { 'part.rat': applied(part, found.fixes[0]) })).model).toBeDefined();
});

test('a name declared in two files, and a missing file, are one message each', async () => {
  expect((await load(`import "api.rat" ${API}`, { 'api.rat': `\n${API}` })).diagnostics).toMatchObject([
    {
      code: 'duplicate-name',
      message: expect.stringContaining('line 2 of api.rat'),
      related: [{ file: 'api.rat' }],
    },
  ]);
  expect((await load('import "gone.rat" application A { uses api }', {})).diagnostics).toMatchObject([
    { code: 'missing-import' },
  ]);
});

test('a data path starts at the file that names it', async () => {
  const files = {
    'parts/api.rat': 'component api { growth fit(data: "data/steady.csv", family: exponential) }',
  };
  const { model, dataFiles } = await load('unit day import "parts/api.rat" failureRate <= 0.1', files);
  expect(model.sources[0].fit).toBeDefined();
  expect(dataFiles).toEqual(['parts/data/steady.csv']);
});

test('a model with errors still names its data files', async () => {
  const files = {
    'parts/api.rat': 'data bugs { file "../a.csv", "b.csv" } component api { growth fit(data: bugs) }',
  };
  const loaded = await load(
    'import "parts/api.rat"\ncomponent db { growth fit(data: "c.csv") }\nfailureRate < 1',
    files,
  );
  expect(loaded.model).toBeUndefined();
  expect(loaded.analyze().dataFiles.toSorted()).toEqual(['a.csv', 'c.csv', 'parts/b.csv']);
});
