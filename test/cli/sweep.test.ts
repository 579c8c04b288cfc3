import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { manyComponents, SINGLE } from '../support/models.js';
import { RAT, rat } from '../support/rat.js';

it('prints a row for each point, and marks the infeasible ones', () => {
  const { stdout, status } = rat(['sweep', '-', '--set', 'rate=4'], {
    input: `${SINGLE}sweep target from 0 to 4 steps 3`,
  });
  const rows = stdout
    .trim()
    .split('\n')
    .slice(1)
    .map((line) => line.trim().split(/ +/));
  expect(rows).toEqual([
    ['target', 'Total', 'A'],
    ['0', 'infeasible'],
    ['2', '0.6931', '0.6931'],
    ['4', '0', '0'],
  ]);
  expect(status).toBe(0);
});

it('exits with 1 where no point has a plan', () => {
  const input = `${SINGLE}testTime <= 0.1 minimize testTime sweep target from 1 to 2 steps 2`;
  expect(rat(['sweep', '-'], { input }).status).toBe(1);
});

it('gives the values with enough digits to tell them apart', () => {
  const { stdout } = rat(['sweep', '-'], { input: `${SINGLE}sweep target from 1.0001 to 1.0003 steps 3` });
  expect(stdout).toMatch(/1\.0001 .*\n *1\.0002 .*\n *1\.0003 /);
});

describe.skipIf(process.platform === 'win32')('on Ctrl-C', () => {
  const interrupted = (moment, args) =>
    spawnSync(process.execPath, ['--require', join(import.meta.dirname, 'ctrl-c.cjs'), RAT, ...args, '-'], {
      input: `${SINGLE}sweep target from 1001 to 1005 steps 5`,
      env: { ...process.env, CTRL_C_WHILE: moment },
      encoding: 'utf8',
      timeout: 60_000,
    });

  it('gives up the point being solved, and prints those before it as one JSON value', () => {
    const { status, stdout } = interrupted('solving', ['sweep', '--json']);
    expect(status).toBe(130);
    expect(JSON.parse(stdout)).toMatchObject({
      status: 'stopped',
      sweeps: [{ points: [{ value: 1001 }, { value: 1002 }] }],
    });
  });

  it('finishes the point being written', () => {
    const { status, stdout } = interrupted('writing', ['sweep', '--json']);
    expect([status, JSON.parse(stdout).status]).toEqual([130, 'stopped']);
  });

  it('exports nothing', () => {
    expect(interrupted('solving', ['export', '--to', 'html'])).toMatchObject({ status: 130, stdout: '' });
  });
});

it('ends quietly when its reader does', async () => {
  const child = spawn(process.execPath, [RAT, 'sweep', '-', '--json']);
  let stderr = '';
  child.stderr.on('data', (chunk) => (stderr += chunk));
  child.stdin.end(`${manyComponents(200)}sweep target from 10 to 200 steps 5000`);
  await once(child.stdout, 'data');
  child.stdout.destroy();
  const [status] = await once(child, 'close');
  expect([status, stderr]).toEqual([0, '']);
});
