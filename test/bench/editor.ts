// The built language server over real LSP: from an edit to its infeasibility diagnostic, and memory over many edits.
import { once } from 'node:events';
import { join } from 'node:path';
import { planOf } from '@rat/core';
import { SolveRequest } from '@rat/language/protocol';
import { DEBOUNCE_MS } from '../../packages/language/src/server/timing.js';
import { Client, type OpenDocument } from '../lsp/client.js';
import { benchmarkModel, modelText, SHAPES, type Shape } from './models.js';
import { median, printTable } from './table.js';

const TIMED_EDITS = 21;
const MEMORY_EDITS = 1000;
const WARM_UP_EDITS = 200;
const MOST_GROWTH_MB = 2;
const NO_BUDGET = '// the budget';

printTable(
  [
    `Edit to diagnostic, less the ${DEBOUNCE_MS} ms debounce`,
    'limits marked',
    'first',
    'median',
    'worst',
    'target',
    'met',
  ],
  [...(await latencyRows(SHAPES.team, 50)), ...(await latencyRows(SHAPES['product, targets'], 500))],
);
printTable(['Server memory, 50 components', 'live heap', 'resident', 'target', 'met'], await memoryRows());

/** A budget just short of the plan's time collides with many targets at once, which is the costly case. */
async function latencyRows(shape: Shape, targetMs: number): Promise<string[][]> {
  const rows = [];
  for (const share of [0.01, 0.5, 0.95]) {
    const { client, model, planned } = await openModel(shape);
    const times: number[] = [];
    let marked = 0;
    for (let edit = 0; edit < TIMED_EDITS; edit++) {
      const budget = `testTime <= ${share * planned * (1 - edit / 1e4)}`;
      const start = performance.now();
      const conflicts = (await edited(client, model, NO_BUDGET, budget)).filter(
        (code) => code === 'infeasible',
      );
      times.push(performance.now() - start - DEBOUNCE_MS);
      if (conflicts.length === 0) throw new Error('The budget was meant to be infeasible.');
      marked = conflicts.length;
      await edited(client, model, budget, NO_BUDGET);
    }
    await client.stop();
    const name = `${shape.components} components, ${shape.applications} applications, budget ${100 * share}% of the need`;
    const figures = [times[0], median(times), Math.max(...times), targetMs].map(
      (ms) => `${Math.round(ms)} ms`,
    );
    rows.push([name, String(marked), ...figures, median(times) < targetMs ? 'yes' : 'no']);
  }
  return rows;
}

/** Each edit is analysed, and followed by the requests that an editor makes after one. */
async function memoryRows(): Promise<string[][]> {
  const preload = ['--expose-gc', '--require', join(import.meta.dirname, 'report-heap.cjs')];
  const { client, model, planned } = await openModel(SHAPES.team, preload);
  const samples = new Map<number, { heap: number; rss: number }>();
  let line = NO_BUDGET;
  for (let edit = 1; edit <= MEMORY_EDITS; edit++) {
    const next = `${edit % 5 === 0 ? 'testTim' : 'testTime'} <= ${planned * (edit % 2 ? 2 : 0.5) + edit / 1e6}`;
    await edited(client, model, line, next);
    line = next;
    for (const feature of ['semanticTokens/full', 'documentSymbol', 'foldingRange', 'inlayHint'])
      await model.request(feature);
    if (edit % WARM_UP_EDITS === 0) samples.set(edit, await memoryOf(client));
  }
  await client.stop();

  const [warm] = samples.values();
  const megabytes = (bytes: number): string => `${(bytes / 2 ** 20).toFixed(1)} MB`;
  const most = warm.heap + MOST_GROWTH_MB * 2 ** 20;
  return [...samples].map(([edits, { heap, rss }]) => [
    `after ${edits} edits`,
    megabytes(heap),
    megabytes(rss),
    ...(edits === WARM_UP_EDITS ? ['', ''] : [`heap under ${megabytes(most)}`, heap < most ? 'yes' : 'no']),
  ]);
}

async function openModel(
  shape: Shape,
  execArgv?: string[],
): Promise<{ client: Client; model: OpenDocument; planned: number }> {
  const client = new Client({ execArgv });
  await client.initialize();
  const model = client.open(`${modelText(benchmarkModel(shape))}\n${NO_BUDGET}\n`);
  await model.diagnostics();
  const { analysis } = await client.connection.sendRequest(SolveRequest, { uri: model.uri });
  return { client, model, planned: planOf(analysis.outcome)?.testTime ?? NaN };
}

/** The codes of the diagnostics that follow the edit. */
async function edited(
  client: Client,
  model: OpenDocument,
  part: string,
  newText: string,
): Promise<unknown[]> {
  client.received.length = 0;
  model.replace(part, newText);
  return (await model.diagnostics()).map(({ code }) => code);
}

async function memoryOf({ process: server }: Client): Promise<{ heap: number; rss: number }> {
  server.send('measure');
  const [memory] = (await once(server, 'message')) as [{ heap: number; rss: number }];
  return memory;
}
