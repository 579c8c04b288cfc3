import { win32 } from 'node:path';
import { URI } from 'langium';
import { expect, test, vi } from 'vitest';
import { dataFile } from '../../src/file-host.js';
import { loadModel } from '../../src/index.js';
import { locate } from '../../src/lsp/locations.js';
import { ModelFiles } from '../../src/server/files.js';

test.each([
  [String.raw`\\server\share\bugs.csv`, String.raw`\\server\share\bugs.csv`, 'file://server/share/bugs.csv'],
  [
    String.raw`\\\\server\\share\\bugs.csv`,
    String.raw`\\server\share\bugs.csv`,
    'file://server/share/bugs.csv',
  ],
  [String.raw`D:\data\bugs.csv`, String.raw`D:\data\bugs.csv`, 'file:///d%3A/data/bugs.csv'],
  [String.raw`..\bugs.csv`, String.raw`C:\bugs.csv`, 'file:///c%3A/bugs.csv'],
])('on Windows, "%s" is %s', async (written, file, uri) => {
  const read = vi.fn().mockRejectedValue(new Error('It is not there.'));
  await loadModel(`component a { growth fit(data: "${written}") } testTime <= 1`, { host: { read } });
  const [[path]] = read.mock.calls;
  expect(dataFile(String.raw`C:\models`, path, win32)).toBe(file);
  expect(String(locate(URI.parse('file:///C:/models/a.rat'), path))).toBe(uri);
});

test('an untrusted model may read only models on this computer', async () => {
  const disk = { stamp: vi.fn(async () => '') };
  const reader = { read: vi.fn(async () => new Uint8Array()) };
  const files = new ModelFiles(
    { uri: 'file:///models/a.rat', buffers: new Map(), trusted: false },
    disk,
    reader,
  );
  for (const path of ['bugs.csv', '//server/share/b.rat'])
    await expect(files.read(path)).rejects.toThrow('untrusted');
  expect([disk.stamp.mock.calls, reader.read.mock.calls]).toEqual([[], []]);
  await files.read('b.rat');
  expect(reader.read).toHaveBeenCalledOnce();
});
