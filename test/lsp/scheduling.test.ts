import { expect, test, vi } from 'vitest';
import { LSPErrorCodes } from 'vscode-languageserver-protocol';
import { codes, messagesOf, MODEL, startServer, WITH_FAULTS } from './server.js';

const INFEASIBLE = MODEL.replace('testTime <= 1', 'testTime <= 0.5');
const REFRESHING = { ...WITH_FAULTS, capabilities: { workspace: { inlayHint: { refreshSupport: true } } } };

const workersStarted = (client) => client.stderr.match(/worker started/g).length;
const verdicts = (client) =>
  messagesOf(client, 'textDocument/publishDiagnostics').map(({ version }) => version);
const untilWorkerIs = (client, comment) => vi.waitFor(() => expect(client.stderr).toContain(comment), 30_000);

test('a burst of edits gets one verdict', async () => {
  const client = await startServer();
  const model = client.open(MODEL);
  await model.diagnostics();
  for (let key = 0; key < 20; key++) model.replace('unit', ' unit');
  await model.diagnostics();
  expect(verdicts(client)).toEqual([1, 21]);
});

test('an edit cancels the solve under way, and the worker stays warm', async () => {
  const client = await startServer(WITH_FAULTS);
  const model = client.open(`${INFEASIBLE}// busy until cancelled`);
  await untilWorkerIs(client, '// busy');
  expect(await model.request('documentSymbol')).toContainEqual(expect.objectContaining({ name: 'A' }));

  const waiting = model.request('inlayHint');
  model.replace(model.document.getText(), MODEL);
  await expect(waiting).rejects.toMatchObject({ code: LSPErrorCodes.ContentModified });
  expect(await model.diagnostics()).toEqual([]);
  expect(verdicts(client)).toEqual([2]);
  expect(workersStarted(client)).toBe(1);
});

test('a worker that does not answer is replaced', async () => {
  const client = await startServer(WITH_FAULTS);
  const model = client.open(`${INFEASIBLE}// hang`);
  await untilWorkerIs(client, '// hang');
  model.replace('// hang', '');
  expect(codes(await model.diagnostics())).toContain('infeasible');
  await vi.waitFor(() => expect(workersStarted(client)).toBe(2));
  expect(messagesOf(client, 'window/showMessage')).toEqual([]);
});

test('a crashed worker is reported once, and restarted', async () => {
  const client = await startServer(WITH_FAULTS);
  const model = client.open(`${INFEASIBLE}// crash`);
  const unchecked = [{ severity: 1, message: expect.stringContaining('This model is unchecked') }];
  expect(await model.diagnostics()).toMatchObject(unchecked);
  model.replace('// crash', '// crash again');
  expect(await model.diagnostics()).toMatchObject(unchecked);
  await expect(client.connection.sendRequest('rat/solve', { uri: model.uri })).rejects.toMatchObject({
    code: LSPErrorCodes.RequestFailed,
    message: "RAT's solver crashed (exit status 70).",
  });
  expect(messagesOf(client, 'window/showMessage')).toEqual([
    { type: 1, message: expect.stringContaining('crashed') },
  ]);

  model.replace('// crash again', '');
  expect(codes(await model.diagnostics())).toContain('infeasible');
});

test('while the next verdict is slow in coming, the last is withdrawn', async () => {
  const client = await startServer(WITH_FAULTS);
  const model = client.open(INFEASIBLE);
  await model.diagnostics();
  const since = client.received.length;
  model.replace('0.5', '1 // busy until cancelled');
  expect(await client.message('textDocument/publishDiagnostics', undefined, since)).toEqual({
    uri: model.uri,
    diagnostics: [],
  });
});

test("hints and hovers never show an earlier text's figures", async () => {
  const client = await startServer(REFRESHING);
  const model = client.open(MODEL);
  await model.diagnostics();
  expect(JSON.stringify(await model.request('hover', 'a {'))).toContain('0.6931 weeks');

  model.replace('target = 4', 'target = 5 // busy until cancelled');
  expect(await model.request('inlayHint')).toEqual([]);
  expect((await model.request('hover', 'a {')).contents.value).toMatch(/^component a\n\nexponential/);

  // ln(8 / 5) = 0.47
  const since = client.received.length;
  model.replace('// busy until cancelled', '');
  await client.message('workspace/inlayHint/refresh', undefined, since);
  expect(await model.request('inlayHint')).toMatchObject([
    { label: 'test for 0.47 weeks' },
    { label: 'binding' },
  ]);
});

test('a client that cannot refresh its hints is kept waiting for the new ones', async () => {
  const client = await startServer(WITH_FAULTS);
  const model = client.open(MODEL);
  await model.diagnostics();
  model.replace('target = 4', 'target = 5 // slow');
  expect((await model.request('inlayHint'))[0].label).toBe('test for 0.47 weeks');
});
