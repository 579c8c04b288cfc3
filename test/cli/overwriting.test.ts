// No command writes over a file that the model reads.
import { spawnSync } from 'node:child_process';
import { existsSync, linkSync, openSync, closeSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { FAILURE_LOG, SINGLE } from '../support/models.js';
import { folderWith, RAT, rat } from '../support/rat.js';

const MODEL = 'component A { growth fit(data: "../data/bugs.csv") }\nfailureRate <= 0.2\n';
const onWindows = process.platform === 'win32';
const read = (folder, name) => readFileSync(join(folder, name), 'utf8');
const project = (model = MODEL) =>
  folderWith({ 'models/a.rat': model, 'data/bugs.csv': FAILURE_LOG, 'far/away/file': '' });
const exportTo = (cwd, output) => rat(['export', 'models/a.rat', '--to', 'csv', '-o', output], { cwd });

function expectRefusal(cwd, output) {
  const { stderr, status } = exportTo(cwd, output);
  expect([stderr, status]).toEqual([
    expect.stringContaining('would overwrite a file that the model reads'),
    2,
  ]);
  expect(read(cwd, 'data/bugs.csv')).toBe(FAILURE_LOG);
}

describe('rat export', () => {
  it('refuses the data by any spelling of its path', () => {
    const cwd = project();
    const ignoresCase = existsSync(join(cwd, 'DATA'));
    expectRefusal(cwd, 'data/bugs.csv');
    expectRefusal(cwd, `${cwd}/models/.././data//bugs.csv`);
    if (ignoresCase) expectRefusal(cwd, 'Data/BUGS.CSV');
  });

  it('refuses the data through a hard link, or a link to its folder', () => {
    const cwd = project();
    linkSync(join(cwd, 'data/bugs.csv'), join(cwd, 'hard.csv'));
    symlinkSync(join(cwd, 'data'), join(cwd, 'linked'), 'junction');
    expectRefusal(cwd, 'hard.csv');
    expectRefusal(cwd, 'linked/bugs.csv');
  });

  it.skipIf(onWindows)('refuses the data through a symbolic link', () => {
    const cwd = project();
    symlinkSync('data/bugs.csv', join(cwd, 'soft.csv'));
    expectRefusal(cwd, 'soft.csv');
  });

  it.skipIf(onWindows)('reads ".." as the system does, in the check and in the write alike', () => {
    const cwd = project();
    symlinkSync('../far/away', join(cwd, 'data/link'));
    expect(exportTo(cwd, 'data/link/../bugs.csv').status).toBe(0);
    expect(read(cwd, 'far/bugs.csv')).toContain('"A"');
    expect(exportTo(cwd, 'data/missing/../bugs.csv').status).toBe(2);
    expect(read(cwd, 'data/bugs.csv')).toBe(FAILURE_LOG);
  });

  it('refuses an imported file, and the data that it names', () => {
    const part = 'data bugs { file "../data/bugs.csv" }\ncomponent A { growth fit(data: bugs) }';
    const cwd = folderWith({
      'models/a.rat': 'import "../team/part.rat"\nfailureRate <= 0.2',
      'team/part.rat': part,
      'data/bugs.csv': FAILURE_LOG,
    });
    expectRefusal(cwd, 'team/part.rat');
    expectRefusal(cwd, 'data/bugs.csv');
    expect(read(cwd, 'team/part.rat')).toBe(part);
  });

  it('keeps the data of a model with errors', () => {
    const cwd = project(`${MODEL}component {`);
    expect(exportTo(cwd, 'data/bugs.csv').status).toBe(2);
    expect(read(cwd, 'data/bugs.csv')).toBe(FAILURE_LOG);
  });

  it.skipIf(onWindows)('refuses the model that standard input comes from', () => {
    const cwd = folderWith({ 'a.rat': SINGLE });
    const stdin = openSync(join(cwd, 'a.rat'), 'r');
    const args = [RAT, 'export', '-', '--to', 'csv', '-o', 'a.rat'];
    const { status } = spawnSync(process.execPath, args, { cwd, stdio: [stdin] });
    closeSync(stdin);
    expect([status, read(cwd, 'a.rat')]).toEqual([2, SINGLE]);
  });

  it('replaces an earlier export', () => {
    const cwd = project();
    expect(exportTo(cwd, 'far/away/file').status).toBe(0);
    expect(read(cwd, 'far/away/file')).toContain('"A"');
  });
});
