import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { SolveRequest, TrustGranted } from '@rat/language/protocol';
import { expect, test } from 'vitest';
import { exponentialTimes, FAILURE_LOG } from '../support/models.js';
import { folderWith } from '../support/rat.js';
import { errors, startServer, uriOf, WITH_FAULTS } from './server.js';

const modelOn = (path) => `unit day
component a { growth fit(data: ${JSON.stringify(path)}, family: exponential) }
failureRate <= 0.4`;

test('data is found beside the model, linked and completed', async () => {
  const folder = folderWith({ 'my models/logs/ä.csv': FAILURE_LOG });
  const client = await startServer();
  const model = client.open(modelOn('logs/ä.csv'), uriOf(folder, 'my models/a.rat'));
  expect(errors(await model.diagnostics())).toEqual([]);
  // A drive is `C:` in Node's URIs and `c%3A` in VS Code's, so the paths are compared.
  const [{ target }] = await model.request('documentLink');
  expect(relative(folder, fileURLToPath(target))).toBe(join('my models', 'logs', 'ä.csv'));
  expect(await model.request('completion', 'ä.csv')).toMatchObject({ items: [{ label: 'ä.csv' }] });
});

test('the model follows its data as that appears, changes and goes', async () => {
  const folder = folderWith({});
  const client = await startServer();
  const model = client.open(modelOn('logs/a.csv'), uriOf(folder, 'a.rat'));
  const after = async (change) => {
    const since = client.received.length;
    change();
    return errors(await model.diagnostics(since));
  };
  const write = (text) => writeFileSync(join(folder, 'logs/a.csv'), text);
  const missing = [expect.stringContaining('no such file')];

  expect(errors(await model.diagnostics())).toEqual(missing);
  mkdirSync(join(folder, 'logs'));
  expect(await after(() => write(FAILURE_LOG))).toEqual([]);
  expect(await after(() => rmSync(join(folder, 'logs'), { recursive: true }))).toEqual(missing);
});

test('a solve sees data saved just before it, and leaves the draws behind', async () => {
  const folder = folderWith({ 'a.csv': FAILURE_LOG });
  const client = await startServer();
  const model = client.open(modelOn('a.csv'), uriOf(folder, 'a.rat'));
  await model.diagnostics();
  writeFileSync(join(folder, 'a.csv'), `FT\n${exponentialTimes(200, 0.1).join('\n')}`);
  const { analysis } = await client.connection.sendRequest(SolveRequest, { uri: model.uri });
  expect(analysis.fits[0].failures).toBe(190);
  expect(analysis.model.sources[0].fit.draws).toEqual([]);
  expect(analysis.outcome.plan.limits[0].chance).toBeGreaterThan(0);
});

test('an untrusted workspace has no file read or listed, until it is trusted', async () => {
  const folder = folderWith({ 'a.csv': FAILURE_LOG });
  const client = await startServer({ initializationOptions: { trusted: false } });
  const model = client.open(modelOn('a.csv'), uriOf(folder, 'a.rat'));
  const refusal = [expect.stringContaining('untrusted workspace')];
  expect(errors(await model.diagnostics())).toEqual(refusal);
  expect(await model.request('completion', 'a.csv')).toEqual({ isIncomplete: false, items: [] });
  const { analysis } = await client.connection.sendRequest(SolveRequest, { uri: model.uri, set: {} });
  expect(analysis.fits).toEqual([]);

  const since = client.received.length;
  await client.connection.sendNotification(TrustGranted);
  expect(errors(await model.diagnostics(since))).toEqual([]);
});

test('the old side of a diff gets no errors about its data', async () => {
  const folder = folderWith({ 'a.csv': FAILURE_LOG });
  const client = await startServer();
  const oldSide = (name) => `${uriOf(folder, name).replace('file:', 'git:')}?%7B%22ref%22%3A%22~%22%7D`;
  const model = client.open(modelOn('a.csv'), oldSide('a.rat'));
  expect(await model.diagnostics()).toEqual([]);
  expect((await model.request('hover', 'a {')).contents.value).toContain('Testing: ');
  expect(await client.open(modelOn('since-deleted.csv'), oldSide('b.rat')).diagnostics()).toEqual([]);
});

test('a lock on the data is reported only for as long as it is held', async () => {
  const folder = folderWith({ 'a.csv': FAILURE_LOG, '~$a.csv': '' });
  const client = await startServer(WITH_FAULTS);
  const model = client.open(modelOn('a.csv'), uriOf(folder, 'a.rat'));
  expect(errors(await model.diagnostics())).toEqual([expect.stringContaining('has it locked')]);
  const since = client.received.length;
  rmSync(join(folder, '~$a.csv'));
  const { analysis } = await client.connection.sendRequest(SolveRequest, { uri: model.uri });
  expect(analysis.outcome.status).toBe('optimal');
  expect(errors(await model.diagnostics(since))).toEqual([]);
});

test("a column's values are completed from the file", async () => {
  const folder = folderWith({ 'a.csv': 'Created,Version\n2024-01-02,2.0\n2024-01-03,1.0\n2024-01-04,2.0' });
  const client = await startServer();
  const model = client.open('data d { file "a.csv" only Version = "x" }', uriOf(folder, 'a.rat'));
  expect(await model.request('completion', 'x"')).toMatchObject({
    items: [{ label: '2.0' }, { label: '1.0' }],
  });
});

test('an untitled model can read data only by its full path', async () => {
  const folder = folderWith({ 'a.csv': FAILURE_LOG });
  const client = await startServer();
  expect(errors(await client.open(modelOn('a.csv'), 'untitled:1').diagnostics())).toEqual([
    expect.stringContaining('Save it'),
  ]);
  expect(errors(await client.open(modelOn(join(folder, 'a.csv')), 'untitled:2').diagnostics())).toEqual([]);
});
