import { expect, onTestFinished, test } from 'vitest';
import { ErrorCodes } from 'vscode-languageserver-protocol';
import { Client } from './client.js';
import { messagesOf, MODEL, startServer, WITH_FIXES } from './server.js';

const MISTYPED = MODEL.replace('minimize', 'minimise');

test('nothing is served before initialize or after shutdown', async () => {
  const client = new Client();
  onTestFinished(() => void client.process.kill());
  const early = client.open(MISTYPED, 'untitled:early');
  await expect(early.request('hover', 'a {')).rejects.toMatchObject({
    code: ErrorCodes.ServerNotInitialized,
  });

  await client.initialize();
  await expect(client.initialize()).rejects.toMatchObject({ code: ErrorCodes.InvalidRequest });
  const model = client.open(MODEL);
  await model.diagnostics();
  expect(JSON.stringify(client.received)).not.toContain('early');

  await client.connection.sendRequest('shutdown');
  await expect(model.request('hover', 'a {')).rejects.toMatchObject({ code: ErrorCodes.InvalidRequest });
});

test('fixes are offered only where their kind is asked for', async () => {
  const model = (await startServer(WITH_FIXES)).open(MISTYPED);
  const actions = (only) => model.request('codeAction', 'minimise', { context: { diagnostics: [], only } });
  expect(await actions(['source.organizeImports', 'refactor'])).toEqual([]);
  expect(await actions(['quickfix'])).toMatchObject([{ kind: 'quickfix' }]);
});

test('a client that takes only commands gets a fix as one', async () => {
  const client = await startServer({ answers: { 'workspace/applyEdit': () => ({ applied: true }) } });
  const model = client.open(MISTYPED);
  const [command] = await model.request('codeAction', 'minimise', { context: { diagnostics: [] } });
  expect(Object.keys(command)).toEqual(['title', 'command', 'arguments']);
  await client.connection.sendRequest('workspace/executeCommand', command);
  model.apply(messagesOf(client, 'workspace/applyEdit')[0].edit.changes[model.uri]);
  expect(model.document.getText()).toBe(MODEL);
});

test("a document is named in the client's own spelling", async () => {
  const client = await startServer();
  const model = client.open(MODEL, 'file:///C:/models/a+b.rat');
  expect(await model.diagnostics()).toEqual([]);
  expect(await model.request('definition', 'target\n}')).toMatchObject([{ uri: model.uri }]);
  expect(Object.keys((await model.request('rename', 'a {', { newName: 'b' })).changes)).toEqual([model.uri]);
  expect(await client.connection.sendRequest('rat/solve', { uri: model.uri })).toMatchObject({
    uri: model.uri,
  });
});
