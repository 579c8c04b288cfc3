import {
  Follow,
  LiveAnalysis,
  SolveRequest,
  SweepRequest,
  TradeOffRequest,
  Unfollow,
  WorkProgress,
} from '@rat/language/protocol';
import { expect, test } from 'vitest';
import { CancellationTokenSource, LSPErrorCodes } from 'vscode-languageserver-protocol';
import { manyComponents } from '../support/models.js';
import { codes, messagesOf, MODEL, startServer, WITH_FAULTS } from './server.js';

const LONG_SWEEP = `${manyComponents(3000)}sweep target from 1 to 1000 steps 10000`;

const testTime = ({ analysis }) => analysis.outcome.plan.testTime;

/** Resolves at the first report of that stage. */
const progress = (client, token, stage) =>
  new Promise((resolve) =>
    client.connection.onProgress(WorkProgress, token, (report) => report.stage === stage && resolve(report)),
  );

test('solves the buffer, with or without overrides, and leaves its diagnostics alone', async () => {
  const client = await startServer();
  const model = client.open(MODEL);
  const solve = (set?, progressToken?) =>
    client.connection.sendRequest(SolveRequest, { uri: model.uri, set, progressToken });

  expect(testTime(await solve())).toBeCloseTo(Math.log(2), 8);
  const solving = progress(client, 'slider', 'solving');
  for (const target of [3, 5, 6])
    expect(testTime(await solve({ target }, 'slider'))).toBeCloseTo(Math.log(8 / target), 8);
  await solving;
  expect((await solve({ target: 1 })).analysis.outcome.status).toBe('infeasible');
  expect(codes((await solve({ unknown: 1 })).analysis.diagnostics)).toEqual(['invalid-override']);

  model.replace('rate: 8', 'rate: 6');
  const solved = await solve({});
  expect([solved.version, testTime(solved)]).toEqual([2, expect.closeTo(Math.log(1.5), 8)]);
  expect(await model.diagnostics()).toEqual([]);
  expect(JSON.stringify(client.received)).not.toContain('infeasible');
});

test('a document that is not open cannot be solved', async () => {
  const client = await startServer();
  await expect(client.connection.sendRequest(SolveRequest, { uri: 'untitled:none' })).rejects.toThrow(
    'The model is not open.',
  );
});

test('a cancelled solve frees the worker for the next', async () => {
  const client = await startServer(WITH_FAULTS);
  const busy = client.open(`${MODEL}// busy until cancelled`, 'untitled:busy');
  const source = new CancellationTokenSource();
  const loading = progress(client, 1, 'loading');
  const solving = client.connection.sendRequest(
    SolveRequest,
    { uri: busy.uri, progressToken: 1 },
    source.token,
  );
  await loading;
  source.cancel();
  await expect(solving).rejects.toMatchObject({ code: LSPErrorCodes.RequestCancelled });
  const { uri } = client.open(MODEL);
  expect(testTime(await client.connection.sendRequest(SolveRequest, { uri }))).toBeCloseTo(Math.log(2), 8);
});

test('sweeps mark infeasible stretches, and heed overrides of other params', async () => {
  const client = await startServer();
  const { uri } = client.open(
    `${MODEL.replace('rate: 8', 'rate: r')}param r = 1\nsweep target from 2 to 6 steps 3`,
  );
  const { series } = await client.connection.sendRequest(SweepRequest, { uri, set: { r: 8 } });
  expect(series).toMatchObject([
    {
      sweep: { param: 'target' },
      points: [
        { value: 2, status: 'infeasible' },
        { value: 4, status: 'optimal', objective: expect.closeTo(Math.log(2), 8) },
        { value: 6, status: 'optimal', testTimes: [expect.closeTo(Math.log(8 / 6), 8)] },
      ],
    },
  ]);
});

test('a long sweep holds up neither diagnostics nor sliders, and an edit ends it', async () => {
  const client = await startServer();
  const long = client.open(LONG_SWEEP, 'untitled:long');
  const started = progress(client, 1, 'sweeping');
  const sweeping = client.connection.sendRequest(SweepRequest, { uri: long.uri, progressToken: 1 });
  expect(await started).toMatchObject({ points: { done: 0, total: 10_000 } });

  const other = client.open(MODEL);
  expect(await other.diagnostics()).toEqual([]);
  await client.connection.sendRequest(SolveRequest, { uri: other.uri, set: { target: 5 } });
  long.replace('steps 10000', 'steps 2');
  await expect(sweeping).rejects.toMatchObject({ code: LSPErrorCodes.ContentModified });
});

test('the trade-off runs through the plan, and is empty where there is none', async () => {
  const client = await startServer();
  const { uri } = client.open(MODEL);
  const { points } = await client.connection.sendRequest(TradeOffRequest, { uri });
  expect(points).toContainEqual({
    factor: 1,
    testTime: expect.closeTo(Math.log(2), 8),
    failureRate: expect.closeTo(4, 7),
  });
  for (const { testTime, failureRate } of points) expect(failureRate).toBeCloseTo(8 * Math.exp(-testTime), 7);
  expect((await client.connection.sendRequest(TradeOffRequest, { uri, set: { target: 1 } })).points).toEqual(
    [],
  );
});

test('a followed document sends its analyses, at once and after each edit', async () => {
  const client = await startServer();
  const model = client.open(MODEL);
  await model.diagnostics();
  await client.connection.sendNotification(Follow, { uri: model.uri });
  expect(testTime(await client.message(LiveAnalysis.method))).toBeCloseTo(Math.log(2), 8);
  model.replace('target = 4', 'target = 5');
  expect(testTime(await client.message(LiveAnalysis.method, ({ version }) => version === 2))).toBeCloseTo(
    Math.log(1.6),
    8,
  );

  await client.connection.sendNotification(Unfollow, { uri: model.uri });
  model.replace('target = 5', 'target = 6');
  await model.request('inlayHint');
  expect(messagesOf(client, LiveAnalysis.method).map(({ version }) => version)).toEqual([1, 2]);
});
