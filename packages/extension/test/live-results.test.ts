import { loadModel } from '@rat/language';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { LiveResults } from '../src/results/live-results.js';

const model = (target = 2, name = 'A') =>
  `param target = ${target} component ${name} { growth exponential(rate: 8, decay: 1) } failureRate <= target`;
const analyze = async (text, set?) => (await loadModel(text)).analyze({ set });

/** A view whose server answers when the test says so. */
function view() {
  const [solves, explorations] = [[], []];
  const pending = (list, work) =>
    new Promise((resolve, reject) => {
      work.signal.addEventListener('abort', () => resolve(undefined));
      list.push({ ...work, resolve, reject });
    });
  const remote = {
    solve: (work) => pending(solves, work),
    explore: (_, work) => pending(explorations, work),
  };
  const results = new LiveResults(
    remote,
    { uri: 'a', name: 'a.rat', overrides: {}, lastValid: null },
    () => {},
  );
  async function answer(text = model()) {
    const { overrides, resolve } = solves.at(-1);
    resolve({ analysis: await analyze(text, overrides) });
    await vi.advanceTimersByTimeAsync(0);
  }
  return { results, solves, explorations, answer };
}

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

it('keeps the last plan while the file has errors', async () => {
  const { results } = view();
  const good = await analyze(model());
  results.follow(good);
  results.follow(await analyze('component'));
  expect(results.state.lastValid).toBe(good);
  results.follow(good);
  expect(results.state.lastValid).toBeNull();
});

it('finishes one solve during a drag, then skips to the latest value', async () => {
  const { results, solves, answer } = view();
  for (const target of [3, 4, 5]) results.override({ target });
  await answer();
  expect(results.state.analysis.params[0].value).toBe(3);
  await answer();
  expect(solves.map(({ overrides }) => overrides.target)).toEqual([3, 5]);
  expect(results.state).toMatchObject({ progress: null, analysis: { params: [{ value: 5 }] } });
});

it('keeps a what-if through other edits, and ends it when the param itself is retyped', async () => {
  const { results, answer } = view();
  results.override({ target: 4 });
  await answer();
  results.follow(await analyze(model(2, 'B')));
  await answer(model(2, 'B'));
  expect(results.state.analysis).toMatchObject({
    params: [{ value: 4 }],
    model: { sources: [{ name: 'B' }] },
  });
  results.follow(await analyze(model(3, 'B')));
  expect(results.state.overrides).toEqual({});
  expect(results.state.analysis.params[0].value).toBe(3);
});

it('explores once after a burst of edits, and keeps the chart until the sources change', async () => {
  const { results, explorations } = view();
  for (const target of [2, 3]) results.follow(await analyze(model(target)));
  await vi.runAllTimersAsync();
  expect(explorations).toHaveLength(1);
  explorations[0].resolve({ tradeOff: ['points'] });
  await vi.runAllTimersAsync();
  results.follow(await analyze(model(4)));
  expect(results.state.tradeOff).toEqual(['points']);
  results.follow(await analyze(model(4, 'B')));
  expect(results.state.tradeOff).toBeNull();
});

it('cancels a solve and those waiting behind it', async () => {
  const { results, solves } = view();
  results.override({ target: 3 });
  results.override({ target: 4 });
  results.cancel();
  await vi.runAllTimersAsync();
  expect(solves.map(({ signal }) => signal.aborted)).toEqual([true]);
  expect(results.state).toMatchObject({ progress: null, failure: 'Solving was cancelled.' });
});

it("shows the server's failure, and recovers from it", async () => {
  const { results, solves, answer } = view();
  const failed = results.solve();
  solves[0].reject(new Error('The solver crashed.'));
  await failed;
  expect(results.state).toMatchObject({ progress: null, failure: 'The solver crashed.' });
  void results.solve();
  await answer();
  expect(results.state).toMatchObject({ failure: null, analysis: { outcome: { status: 'optimal' } } });
});
