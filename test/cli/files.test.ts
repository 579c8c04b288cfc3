import { spawnSync } from 'node:child_process';
import {
  chmodSync,
  lstatSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  truncateSync,
} from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { manyComponents, MISSPELT, OVER_BUDGET, SINGLE } from '../support/models.js';
import { folderWith, RAT, rat } from '../support/rat.js';

const onWindows = process.platform === 'win32';
const read = (folder, name) => readFileSync(join(folder, name), 'utf8');

/** Runs a line of shell, in which `rat` is the command line with a heap of 200 MB and 30 s of processor time. */
function shell(line, cwd) {
  const script = `rat() { ulimit -t 30; "$NODE" --max-old-space-size=200 "$RAT" "$@"; }; ${line}`;
  const env = { ...process.env, NODE: process.execPath, RAT };
  return spawnSync('sh', ['-c', script], { cwd, env, encoding: 'utf8' });
}

describe.each([['solve'], ['check'], ['format'], ['fit'], ['init']])('rat %s', (command) => {
  it.each([
    ['gone', /no such file/],
    ['folder', /is a folder/],
    ['picture', /binary|not (a )?text/],
    ['huge', /larger than/],
  ])('refuses "%s" in plain words', (name, message) => {
    const cwd = folderWith({
      'folder/a': '',
      picture: Buffer.from('89504e470d0a1a0a0000000d4948445200000100', 'hex'),
      huge: '',
    });
    truncateSync(join(cwd, 'huge'), name === 'huge' ? 2 ** 28 : 0);
    const { stdout, stderr, status } = rat([command, name], { cwd });
    expect(stdout + stderr).toMatch(message);
    expect(stdout + stderr).toContain(name);
    expect(stdout + stderr).not.toMatch(/^\s+at /m);
    expect(status).toBe(2);
  });
});

describe.skipIf(onWindows)('under a cap on memory and time', () => {
  it.each([
    ['endless input', 'yes "// more" | rat solve -', /larger than/],
    [
      'too many declarations',
      `awk 'BEGIN { for (i = 0; i < 300000; i++) print "component c" i " {}" }' | rat solve -`,
      /250,?000/,
    ],
    ['too many steps', `echo '${SINGLE} sweep target from 1 to 2 steps 1e9' | rat sweep -`, /10,?000/],
  ])('refuses %s', (_, line, message) => {
    expect(shell(line, folderWith({}))).toMatchObject({ stderr: expect.stringMatching(message), status: 2 });
  });
});

describe('rat format', () => {
  const untidy = 'component   Café{failureRate=1}\r\n\r\nfailureRate<=2\r\n';
  const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');

  it.each([
    ['UTF-16', utf16],
    ['Windows-1252', (text) => Buffer.from(text, 'latin1')],
  ])('keeps %s and CRLF', (_, encode) => {
    const cwd = folderWith({ 'a.rat': encode(untidy) });
    expect(rat(['format', '--check', 'a.rat'], { cwd }).status).toBe(1);
    expect(readFileSync(join(cwd, 'a.rat'))).toEqual(encode(untidy));
    expect(rat(['format', 'a.rat'], { cwd }).status).toBe(0);
    expect(readFileSync(join(cwd, 'a.rat'))).toEqual(
      encode('component Café { failureRate = 1 }\r\n\r\nfailureRate <= 2\r\n'),
    );
    expect(rat(['format', '--check', 'a.rat'], { cwd }).status).toBe(0);
  });

  it('filters standard input', () => {
    expect(rat(['format', '-'], { input: 'failureRate<=2' }).stdout).toBe('failureRate <= 2\n');
  });

  it('leaves a file with a syntax error alone', () => {
    const cwd = folderWith({ 'a.rat': 'component   A {' });
    expect(rat(['format', 'a.rat'], { cwd })).toMatchObject({
      stderr: expect.stringContaining('a.rat:1:'),
      status: 2,
    });
    expect(read(cwd, 'a.rat')).toBe('component   A {');
  });

  it.skipIf(onWindows)('writes through a link, and keeps the permissions', () => {
    const cwd = folderWith({ 'a.rat': 'failureRate<=2' });
    chmodSync(join(cwd, 'a.rat'), 0o640);
    symlinkSync('a.rat', join(cwd, 'link.rat'));
    rat(['format', 'link.rat'], { cwd });
    expect(read(cwd, 'a.rat')).toBe('failureRate <= 2\n');
    expect(lstatSync(join(cwd, 'link.rat')).isSymbolicLink()).toBe(true);
    expect(statSync(join(cwd, 'a.rat')).mode & 0o777).toBe(0o640);
  });

  it('finds the examples tidy', () => {
    const examples = readdirSync('examples').filter((name) => name.endsWith('.rat'));
    expect(rat(['format', '--check', ...examples.map((name) => `examples/${name}`)])).toMatchObject({
      stdout: '',
      status: 0,
    });
  });
});

describe('rat export', () => {
  it.each([
    ['ampl', /option solver minos/],
    ['nl', /^g3/],
    ['csv', /"C1","component",0\.2696/],
    ['html', /1\.207/],
  ])('writes %s to standard output or a file alike', (format, content) => {
    const path = join(folderWith({}), 'out');
    const args = ['export', 'examples/example-6.rat', '--to', format];
    const { bytes, stdout, status } = rat(args);
    expect(stdout).toMatch(content);
    expect([status, rat([...args, '-o', path]).status]).toEqual([0, 0]);
    expect(readFileSync(path).equals(bytes)).toBe(true);
  });

  it.each([
    ['markdown', /^## Web shop/],
    ['ics', /^BEGIN:VCALENDAR[^]*DTSTART;VALUE=DATE:20270104/],
    ['mermaid', /^gantt$[^]*2027-01-04/m],
  ])('writes the starter as %s', (format, content) => {
    expect(rat(['export', 'examples/web-shop.rat', '--to', format])).toMatchObject({
      stdout: expect.stringMatching(content),
      status: 0,
    });
  });

  it("takes the format from the output's extension, and asks where that says nothing", () => {
    const cwd = folderWith({ 'a.rat': SINGLE });
    expect(rat(['export', 'a.rat', '-o', 'a.MD'], { cwd }).status).toBe(0);
    expect(read(cwd, 'a.MD')).toMatch(/^## /);
    expect(rat(['export', 'a.rat', '-o', 'a.txt'], { cwd })).toMatchObject({
      stderr: expect.stringContaining('--to'),
      status: 2,
    });
  });

  it.each([
    ['an invalid model', MISSPELT, 'out', 2],
    ['a plan that does not exist', OVER_BUDGET, 'out', 1],
    ['the model itself as the output', SINGLE, 'a.rat', 2],
  ])('keeps the old file, given %s', (_, model, output, status) => {
    const cwd = folderWith({ 'a.rat': model, out: 'old' });
    expect(rat(['export', 'a.rat', '--to', 'csv', '-o', output], { cwd }).status).toBe(status);
    expect([read(cwd, 'a.rat'), read(cwd, 'out')]).toEqual([model, 'old']);
  });
});

it.skipIf(onWindows).each(['export a.rat --to csv -o out', 'format a.rat'])(
  'rat %s leaves every file whole when the write fails halfway',
  (command) => {
    const model = manyComponents(200).replaceAll(' { ', '{');
    const cwd = folderWith({ 'a.rat': model, out: 'old' });
    const { stderr, status } = shell(`ulimit -f 2; rat ${command}`, cwd);
    expect([stderr, status]).toEqual([expect.stringContaining('Cannot write'), 2]);
    expect([read(cwd, 'a.rat'), read(cwd, 'out')]).toEqual([model, 'old']);
    expect(readdirSync(cwd).sort()).toEqual(['a.rat', 'out']);
  },
);
