import { expect, test } from 'vitest';
import { MODEL, startServer } from './server.js';

test('a client with no capabilities gets every feature in its plainest form, and is asked nothing', async () => {
  const client = await startServer();
  const model = client.open(MODEL.replace('unit week', 'unit   week'));
  await model.diagnostics();
  const [use, declaration] = ['target\n}', 'target ='].map((part) => ({ start: model.rangeOf(part).start }));

  expect(await model.request('hover', 'a {')).toMatchObject({ contents: { kind: 'plaintext' } });
  expect(JSON.stringify(await model.request('completion', 'minimize'))).toMatch(/^[^$]*"sweep"[^$]*$/);
  expect(await model.request('signatureHelp', '1) }')).toMatchObject({
    activeSignature: 0,
    activeParameter: 1,
  });
  expect(await model.request('definition', 'target\n}')).toMatchObject([
    { uri: model.uri, range: declaration },
  ]);
  expect(
    await model.request('references', 'target', { context: { includeDeclaration: false } }),
  ).toMatchObject([{ range: use }]);
  expect(await model.request('documentHighlight', 'target')).toMatchObject([
    { range: declaration },
    { range: use },
  ]);
  expect(await model.request('documentSymbol')).toContainEqual(
    expect.objectContaining({ containerName: 'A' }),
  );
  expect(await model.request('foldingRange')).toEqual([{ startLine: 3, endLine: 5 }]);
  expect((await model.request('semanticTokens/full')).data.slice(0, 3)).toEqual([0, 0, 4]);
  expect(await model.request('inlayHint')).toHaveLength(2);
  expect(await model.request('prepareRename', 'a {')).toMatchObject({ placeholder: 'a' });
  await expect(model.request('rename', 'a {', { newName: '' })).rejects.toThrow('A name cannot be empty.');

  model.apply((await model.request('rename', 'a {', { newName: 'a b' })).changes[model.uri]);
  model.apply(await model.request('formatting', undefined, { options: { tabSize: 2, insertSpaces: true } }));
  expect(model.document.getText()).toMatch(/^unit week\n[^]*component "a b"[^]*uses "a b"/);
  expect(await model.diagnostics()).toEqual([]);
  expect(new Set(client.received.map(({ method }) => method))).toEqual(
    new Set(['textDocument/publishDiagnostics']),
  );
});

test('a capable client gets Markdown, snippets and a tree', async () => {
  const textDocument = {
    hover: { contentFormat: ['markdown'] },
    completion: { completionItem: { snippetSupport: true } },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
  };
  const client = await startServer({
    capabilities: { textDocument },
    initializationOptions: { suggestCommand: 'suggest' },
  });
  const model = client.open(`${MODEL}swe`);
  expect((await model.request('hover', 'a {')).contents.value).toMatch(/^\*\*component a\*\*/);
  const { items } = await model.request('completion', 'swe', { position: model.rangeOf('swe').end });
  expect(items).toContainEqual(
    expect.objectContaining({
      label: 'sweep',
      insertTextFormat: 2,
      command: { title: 'Suggest', command: 'suggest' },
    }),
  );
  expect((await model.request('documentSymbol')).find(({ name }) => name === 'A').children).toHaveLength(1);
});

test('hints follow their setting, when the client pushes it', async () => {
  const client = await startServer();
  const model = client.open(MODEL);
  for (const enabled of [false, true]) {
    await client.connection.sendNotification('workspace/didChangeConfiguration', {
      settings: { rat: { inlayHints: { enabled } } },
    });
    expect(await model.request('inlayHint')).toHaveLength(enabled ? 2 : 0);
  }
});

test('and when the client waits to be asked', async () => {
  let enabled = false;
  const client = await startServer({
    capabilities: { workspace: { configuration: true, inlayHint: { refreshSupport: true } } },
    answers: { 'workspace/configuration': () => [{ inlayHints: { enabled } }] },
  });
  await client.message('workspace/inlayHint/refresh');
  const model = client.open(MODEL);
  await model.diagnostics();
  expect(await model.request('inlayHint')).toEqual([]);

  enabled = true;
  const since = client.received.length;
  await client.connection.sendNotification('workspace/didChangeConfiguration', { settings: null });
  await client.message('workspace/inlayHint/refresh', undefined, since);
  expect(await model.request('inlayHint')).toHaveLength(2);
});
