import { rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Follow, LiveAnalysis, SolveRequest } from '@rat/language/protocol';
import { expect, test } from 'vitest';
import { folderWith, rat } from '../support/rat.js';
import { codes, errors, startServer, uriOf, WITH_FIXES } from './server.js';

// The part is no model of its own: it has no goal, and uses its importer's param.
const PART = 'component cart { growth exponential(rate: initial, decay: 1) }\n';
const MAIN = `unit week
import "teams/part.rat"
param initial = 8
application Shop { uses cart failureRate <= 4 }
minimize testTime
`;

async function workspace(options = {}, part = PART) {
  const folder = folderWith({ 'main.rat': MAIN, 'teams/part.rat': part });
  const client = await startServer({ rootUri: uriOf(folder), ...options });
  return {
    client,
    partFile: join(folder, 'teams/part.rat'),
    openMain: () => client.open(MAIN, uriOf(folder, 'main.rat')),
    openPart: () => client.open(part, uriOf(folder, 'teams/part.rat')),
    nameOf: (uri) => relative(folder, fileURLToPath(uri)).replaceAll('\\', '/'),
  };
}

const testTime = ({ analysis }) => analysis.outcome?.plan?.testTime;

test('definition, references, completion and rename reach a file that is not open', async () => {
  const { openMain, nameOf, partFile } = await workspace();
  const main = openMain();
  expect((await main.request('definition', 'cart')).map(({ uri }) => nameOf(uri))).toEqual([
    'teams/part.rat',
  ]);
  expect(await main.request('completion', 'cart')).toMatchObject({ items: [{ label: 'cart' }] });
  const uses = await main.request('references', 'initial', { context: { includeDeclaration: false } });
  expect(uses.map(({ uri }) => nameOf(uri))).toEqual(['teams/part.rat']);

  writeFileSync(partFile, `\n\n${PART}param taken = 1`);
  await expect(main.request('rename', 'initial', { newName: 'taken' })).rejects.toThrow(
    'line 4 of teams/part.rat',
  );
  const { changes } = await main.request('rename', 'cart', { newName: 'basket' });
  const lines = Object.entries(changes).map(([uri, [{ range }]]) => [nameOf(uri), range.start.line]);
  expect(Object.fromEntries(lines)).toEqual({ 'teams/part.rat': 2, 'main.rat': 3 });
});

test('an imported file, opened alone, is seen as part of its importer', async () => {
  const { openPart, nameOf } = await workspace();
  const part = openPart();
  const { changes } = await part.request('rename', 'cart', { newName: 'basket' });
  expect(Object.keys(changes).map(nameOf).sort()).toEqual(['main.rat', 'teams/part.rat']);
  part.replace('decay: 1', 'decay: 2');
  expect(await part.diagnostics()).toEqual([]);
  // ln(8 / 4) / 2
  expect(await part.request('inlayHint')).toMatchObject([{ label: 'test for 0.347 weeks' }]);
  expect((await part.request('hover', 'cart')).contents.value).toContain('Used by Shop.');
});

test("an unsaved edit to an imported file renews its importer's results, and closing it undoes that", async () => {
  const { client, openMain, openPart } = await workspace();
  const [main, part] = [openMain(), openPart()];
  await client.connection.sendNotification(Follow, { uri: main.uri });
  const untilPlanned = (time, since) =>
    client.message(LiveAnalysis.method, (live) => Math.abs(testTime(live) - time) < 1e-6, since);
  await untilPlanned(Math.log(2), 0);

  part.replace('decay: 1', 'decay: 2');
  expect(testTime(await client.connection.sendRequest(SolveRequest, { uri: main.uri }))).toBeCloseTo(
    Math.log(2) / 2,
    6,
  );
  await untilPlanned(Math.log(2) / 2, 0);

  const since = client.received.length;
  part.replace('cart', 'basket');
  expect(errors(await main.diagnostics(since))).toEqual([expect.stringContaining('cart')]);
  part.close();
  await untilPlanned(Math.log(2), since);
});

test('a model follows an imported file as that goes and comes back on disk', async () => {
  const { client, openMain, partFile } = await workspace();
  const main = openMain();
  await main.request('references', 'cart', { context: {} });
  expect(await main.diagnostics()).toEqual([]);
  const after = (change) => {
    const since = client.received.length;
    change();
    return main.diagnostics(since);
  };
  expect(codes(await after(() => rmSync(partFile)))).toEqual(['missing-import']);
  expect(await after(() => writeFileSync(partFile, `\n${PART}`))).toEqual([]);
  expect(await main.request('definition', 'cart')).toMatchObject([{ range: { start: { line: 1 } } }]);
});

test('a conflict is marked in each of its files, and mended from either', async () => {
  const { client, openMain, openPart, nameOf } = await workspace(
    WITH_FIXES,
    PART.replace(' }', ' testTime <= 0.5 }'),
  );
  const main = openMain();
  const [target] = await main.diagnostics();
  expect(target.relatedInformation.map(({ location }) => nameOf(location.uri))).toEqual(['teams/part.rat']);
  const unopened = await client.message(
    'textDocument/publishDiagnostics',
    ({ uri }) => nameOf(uri) === 'teams/part.rat',
  );
  expect(codes(unopened.diagnostics)).toEqual(['infeasible']);

  const part = openPart();
  const actions = await part.request('codeAction', 'testTime', { context: { diagnostics: [] } });
  const since = client.received.length;
  part.apply(actions.find(({ edit }) => part.uri in edit.changes).edit.changes[part.uri]);
  expect(await part.diagnostics()).toEqual([]);
  expect(await main.diagnostics(since)).toEqual([]);
});

test('an import whose file has an error says so', async () => {
  const main = (await workspace({}, 'component cart {')).openMain();
  expect(await main.diagnostics()).toMatchObject([{ range: main.rangeOf('"teams/part.rat"'), severity: 1 }]);
});

test('an untrusted workspace may import', async () => {
  const main = (await workspace({ initializationOptions: { trusted: false } })).openMain();
  expect(await main.diagnostics()).toEqual([]);
});

test('a file that is imported again through a link counts once', async () => {
  const text = `import "link/part.rat"\nimport "loop/main.rat"\n${MAIN}`;
  const folder = folderWith({ 'main.rat': text, 'teams/part.rat': PART });
  symlinkSync(join(folder, 'teams'), join(folder, 'link'), 'junction');
  symlinkSync(folder, join(folder, 'loop'), 'junction');
  const main = (await startServer()).open(text, uriOf(folder, 'main.rat'));
  expect(await main.diagnostics()).toEqual([]);
  expect((await main.request('hover', 'cart')).contents.value).toContain('0.6931 weeks'); // ln(8 / 4)
  expect(rat(['check', 'main.rat', 'teams/part.rat'], { cwd: folder }).status).toBe(0);
});

test('rat check finds the importer of a file that is named alone, as the editor does', () => {
  const cwd = folderWith({ 'main.rat': MAIN, 'teams/part.rat': PART, 'teams/stray.rat': PART });
  expect(rat(['check', 'part.rat'], { cwd: join(cwd, 'teams') })).toMatchObject({
    stdout: `part.rat is checked as part of ${join('..', 'main.rat')}.\nChecked 1 file: no problems.\n`,
    status: 0,
  });
  expect(rat(['check', 'teams/stray.rat'], { cwd }).status).toBe(2);
});
