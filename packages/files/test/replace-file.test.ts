import fs from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, it, vi } from 'vitest';
import { folderWith } from '../../../test/support/rat.js';

const failure = (code) => Object.assign(new Error(`${code}: rename '.tmp-1' -> 'plan.csv'`), { code });

const statSync = vi.hoisted(() => vi.fn());
vi.mock('node:fs', async (original) => {
  const real = await original();
  return { ...real, statSync: statSync.mockImplementation(real.statSync) };
});

// The library takes hold of the function when it is first imported.
const { rename } = fs;
let refusals = 0;
fs.rename = (from, to, done) => (refusals-- > 0 ? done(failure('EPERM')) : rename(from, to, done));
const { causeOf, findSameFile, replaceFile } = await import('../src/index.js');

afterEach(() => {
  refusals = 0;
  vi.unstubAllGlobals();
});

const contents = (folder) =>
  Object.fromEntries(
    fs.readdirSync(folder).map((name) => [name, fs.readFileSync(join(folder, name), 'utf8')]),
  );

it('tries again while a virus scanner holds the file', async () => {
  const folder = folderWith({ 'plan.csv': 'old' });
  refusals = 3;
  await replaceFile(join(folder, 'plan.csv'), 'new');
  expect([contents(folder), refusals]).toEqual([{ 'plan.csv': 'new' }, -1]);
});

it('leaves a file that stays locked as it was, and says why in plain words', async () => {
  const folder = folderWith({ 'plan.csv': 'old' });
  refusals = Infinity;
  const cause = await replaceFile(join(folder, 'plan.csv'), 'new').catch(causeOf);
  expect(cause).toBe('another program has it open, or you have no permission');
  expect(contents(folder)).toEqual({ 'plan.csv': 'old' });
});

it('creates no folder for a mistyped path', async () => {
  const folder = folderWith({});
  await expect(replaceFile(join(folder, 'reprots/plan.csv'), 'new')).rejects.toThrow('ENOENT');
  expect(contents(folder)).toEqual({});
});

it("does not ask Windows for a mapped drive's UNC path", async () => {
  const folder = folderWith({ 'plan.csv': 'old' });
  vi.stubGlobal('process', Object.create(process, { platform: { value: 'win32' } }));
  const native = vi.spyOn(fs.realpathSync, 'native');
  await replaceFile(join(folder, 'plan.csv'), 'new');
  expect([contents(folder), native.mock.calls]).toEqual([{ 'plan.csv': 'new' }, []]);
});

it('tells files apart on a drive that numbers them all 0', () => {
  const sizes = { 'Z:\\BUGS.CSV': 5n, 'Z:\\shop.rat': 7n, '\\\\server\\share\\bugs.csv': 5n };
  const [path, ...others] = Object.keys(sizes);
  statSync.withImplementation(
    (name) => ({ isFile: () => true, dev: 1n, ino: 0n, size: sizes[name], mtimeNs: 1n }),
    () => expect(findSameFile(path, others)).toBe('\\\\server\\share\\bugs.csv'),
  );
});
