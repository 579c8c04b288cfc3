import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, it } from 'vitest';
import { manyComponents, SINGLE } from '../support/models.js';
import { RAT, rat } from '../support/rat.js';

const LONG = `${manyComponents(200)}sweep target from 10 to 200 steps 5000`;

function startSweep() {
  const child = spawn(process.execPath, [RAT, 'sweep', '-', '--json']);
  child.stdin.end(LONG);
  const output = { stdout: '', stderr: '' };
  child.stdout.on('data', (chunk) => (output.stdout += chunk));
  child.stderr.on('data', (chunk) => (output.stderr += chunk));
  return {
    child,
    output,
    underWay: expect.poll(() => output.stdout.includes('"result"'), { timeout: 30_000 }).toBe(true),
  };
}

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

it.skipIf(process.platform === 'win32')(
  'ends on Ctrl-C with the points so far, as one JSON value',
  async () => {
    const { child, output, underWay } = startSweep();
    await underWay;
    child.kill('SIGINT');
    const [status] = await once(child, 'close');
    const result = JSON.parse(output.stdout);
    expect(status).toBe(130);
    expect(result.status).toBe('stopped');
    expect(result.sweeps[0].points.length).toBeLessThan(5000);
  },
);

it('ends quietly when its reader does', async () => {
  const { child, output, underWay } = startSweep();
  await underWay;
  child.stdout.destroy();
  const [status] = await once(child, 'close');
  expect([status, output.stderr]).toEqual([0, '']);
});
