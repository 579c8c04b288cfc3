import { expect, test, vi } from 'vitest';
import { disk } from '../../src/file-host.js';
import { Workbench } from '../../src/server/workbench.js';

const text = 'param target = 4 component a { growth exponential(rate: 8, decay: 1) } failureRate <= target';
const input = { uri: 'untitled:a', revision: 1, text, buffers: new Map(), trusted: true };

test('a revision is loaded once', async () => {
  const workbench = new Workbench(disk, () => {});
  const loaded = await workbench.load(input);
  expect(await workbench.load({ ...input })).toBe(loaded);
  expect(await workbench.load({ ...input, revision: 2 })).not.toBe(loaded);
});

test('a slider and a sweep each start from their own last plan, and the model as written from none', async () => {
  const workbench = new Workbench(disk, () => {});
  const loaded = await workbench.load(input);
  const analyze = vi.fn((options) => loaded.analyze(options));
  const slider = (target) => ({ kind: 'analyze', set: { target } });
  const point = (value) => ({ kind: 'sweepPoint', param: 'target', value });

  for (const job of [slider(1), point(2), slider(0), point(3), slider(5), { kind: 'analyze' }]) {
    workbench.perform({ ...loaded, analyze }, { ...job, input });
  }
  const startRates = analyze.mock.calls.map(([{ start }]) => start && Math.round(start.failureRate));
  expect(startRates).toEqual([undefined, undefined, 1, 2, 1, undefined]);
});
