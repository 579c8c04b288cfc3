import { expect, test } from 'vitest';
import { MISSPELT, OVER_BUDGET, UNBOUNDED } from '../support/models.js';
import { folderWith, rat } from '../support/rat.js';
import { codes, MODEL, startServer, uriOf, WITH_FIXES } from './server.js';

test('a conflict shows on each of its limits, and every fix clears it', async () => {
  const client = await startServer(WITH_FIXES);
  const model = client.open(MODEL);
  expect(await model.diagnostics()).toEqual([]);

  model.replace('testTime <= 1', 'testTime <= 0.5');
  const [target, budget] = await model.diagnostics();
  expect([target.range, budget.range]).toEqual([
    model.rangeOf('failureRate <= target'),
    model.rangeOf('testTime <= 0.5'),
  ]);
  expect(target).toMatchObject({ code: 'infeasible', severity: 1 });
  // 8 · e^(−0.5) = 4.852
  expect(target.message).toMatch(/4\.8[56]/);
  expect(target.relatedInformation).toMatchObject([{ location: { uri: model.uri, range: budget.range } }]);

  const actions = await model.request('codeAction', undefined, { context: { diagnostics: [] } });
  expect(actions.length).toBeGreaterThanOrEqual(2);
  for (const [index, { edit }] of actions.entries()) {
    const copy = client.open(model.document.getText(), `untitled:copy-${index}`);
    expect(codes(await copy.diagnostics())).toEqual(['infeasible', 'infeasible']);
    copy.apply(edit.changes[model.uri]);
    expect(await copy.diagnostics()).toEqual([]);
  }
});

test('diagnostics are those of rat check', async () => {
  const client = await startServer();
  const unused = `${MODEL}param spare = 1`;
  for (const [index, text] of [OVER_BUDGET, UNBOUNDED, MISSPELT, unused, 'minimise testTime', ''].entries()) {
    const shown = await client.open(text, `untitled:${index}`).diagnostics();
    const checked = rat(['check', '-', '--json'], { input: text }).json.diagnostics;
    expect(shown).not.toEqual([]);
    expect(checked).toMatchObject(
      shown.map(({ code, message, range: { start } }) => ({
        code,
        message,
        line: start.line + 1,
        column: start.character + 1,
      })),
    );
  }
});

test("files do not see each other's names, and unopened ones are not checked", async () => {
  const folder = folderWith({ 'other.rat': 'component B { failureRate = 1 } oops' });
  const client = await startServer({ rootUri: uriOf(folder) });
  const declaring = client.open(MODEL.replaceAll(/\ba\b/g, 'B'), uriOf(folder, 'one.rat'));
  const using = client.open(MISSPELT, uriOf(folder, 'two.rat'));
  expect(await declaring.diagnostics()).toEqual([]);
  expect(await using.diagnostics()).toMatchObject([{ range: using.rangeOf('B') }]);
  expect(await using.request('definition', 'B')).toEqual([]);
  expect(JSON.stringify(client.received)).not.toContain('other.rat');
});

test('closing a document clears its diagnostics', async () => {
  const client = await startServer();
  const model = client.open(MISSPELT);
  await model.diagnostics();
  const since = client.received.length;
  model.close();
  expect(await client.message('textDocument/publishDiagnostics', undefined, since)).toEqual({
    uri: model.uri,
    diagnostics: [],
  });
  expect(await model.request('hover', 'A')).toBeNull();
});
