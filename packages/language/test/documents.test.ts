import { DocumentState, EmptyFileSystemProvider, URI } from 'langium';
import { expect, test } from 'vitest';
import { createRatServices } from '../src/rat-module.js';
import { closureOf } from '../src/services/imports.js';
import { syntaxOf } from '../src/syntax/parts.js';
import { loadDocument } from '../src/analysis/documents.js';

async function load(files, path?) {
  const reads = [];
  const read = async (name) => {
    reads.push(name);
    const text = typeof files === 'function' ? files(name) : files[name];
    if (text === undefined) throw new Error('There is no such file.');
    return Buffer.from(text);
  };
  const text = typeof files === 'function' ? files('0.rat') : files['main.rat'];
  const {
    files: loaded,
    statements,
    failures,
    pathOf,
  } = closureOf((await loadDocument(text, { host: { read }, path })).parseResult.value);
  return { reads, loaded, failures, names: statements.map(({ name }) => name), paths: loaded.map(pathOf) };
}

test('each file is read once, from the folder of the file that imports it, and stands where it is imported', async () => {
  const { reads, names, paths } = await load({
    'main.rat': 'param first = 1 import "sub\\a.rat" import "../up.rat" param last = 1',
    'sub/a.rat': 'import "./b.rat" param a = 1',
    'sub/b.rat': 'param b = 1 import "../sub/a.rat"',
    '../up.rat': 'param up = 1',
  });
  expect(names).toEqual(['first', 'b', 'a', 'up', 'last']);
  expect(reads).toEqual(['sub/a.rat', '../up.rat', 'sub/b.rat']);
  expect(paths).toEqual([undefined, ...reads]);
});

test.each([undefined, '/models/main.rat'])(
  'a circle back to the model reads it once (path %s)',
  async (path) => {
    const files = {
      'main.rat': 'import "a.rat" param m = a',
      'a.rat': 'import "main.rat" param a = 1 param b = m',
    };
    const { names, loaded } = await load(files, path);
    expect(names).toEqual(['a', 'b', 'm']);
    expect(syntaxOf(loaded[1]).references[0].ref).toBe(loaded[0].statements[1]);
  },
);

test('a file that cannot be imported gets one message', async () => {
  const { failures } = await load({
    'main.rat': 'import "gone.rat" import parts import "x.rat"',
    'x.rat': '\0\0\0\x01',
  });
  expect(failures.map(({ message }) => message)).toEqual([
    '"gone.rat" cannot be imported. There is no such file.',
    'Only a .rat file can be imported. Write its whole name, as in "parts.rat".',
    '"x.rat" cannot be imported. It is not a text file.',
  ]);
});

test('an endless chain of imports stops at the limit', async () => {
  const { failures, reads } = await load((name) => `import "${parseInt(name) + 1}.rat"`);
  expect(failures).toMatchObject([{ code: 'too-large', message: expect.stringContaining('1,000 files') }]);
  expect(reads).toHaveLength(1000);
});

test('in one workspace, only imports share names, and a change to an imported file reaches its importer', async () => {
  const files = { '/a.rat': 'import "b.rat" param a = b', '/b.rat': 'param b = 1', '/c.rat': 'param c = b' };
  const fileSystem = Object.assign(new EmptyFileSystemProvider(), {
    readFile: async ({ path }) => files[path],
  });
  const { LangiumDocuments, DocumentBuilder } = createRatServices({ fileSystemProvider: () => fileSystem })
    .shared.workspace;
  const [a, c] = await Promise.all(
    ['/a.rat', '/c.rat'].map((path) => LangiumDocuments.getOrCreateDocument(URI.file(path))),
  );
  const used = ({ parseResult }) => syntaxOf(parseResult.value).references[0].ref?.value.number;
  DocumentBuilder.updateBuildOptions = {};
  await DocumentBuilder.build([a, c]);
  expect([used(a), used(c)]).toEqual([1, undefined]);

  const built = [];
  DocumentBuilder.onDocumentPhase(DocumentState.Linked, ({ uri }) => void built.push(uri.path));
  files['/b.rat'] = 'param b = 2';
  await DocumentBuilder.update([URI.file('/b.rat')], []);
  expect([used(a), used(c)]).toEqual([2, undefined]);
  expect(built.sort()).toEqual(['/a.rat', '/b.rat']);
});
