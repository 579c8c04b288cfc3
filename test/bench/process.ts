// The whole `rat solve` process, from start to exit, on the built command line.
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, scratchFolder } from '../support/folders.js';
import { benchmarkModel, modelText, SHAPES } from './models.js';
import { runRat, type Cost } from './run-rat.js';
import { median, millisecondsOf, printTable } from './table.js';

const { folder, remove } = scratchFolder();
try {
  printTable(
    ['`rat solve` on', 'time', 'target', 'peak memory', 'target', 'met'],
    [smallRow(), ...largeRows()],
  );
} finally {
  remove();
}

function smallRow(): string[] {
  // Taken in turns, so that a change in the machine's load falls on both alike.
  const pairs = Array.from({ length: 21 }, () => ({
    bare: millisecondsOf(() => spawnSync(process.execPath, ['-e', '0'])),
    rat: runRat(['solve', join(ROOT, 'examples/example-6.rat')]),
  }));
  const bare = median(pairs.map((pair) => pair.bare));
  const name = `Example 6 (\`node -e 0\`: ${Math.round(bare)} ms)`;
  return row(name, medianCost(pairs.map(({ rat }) => rat)), { ms: 3 * bare + 150 });
}

function largeRows(): string[][] {
  const company = solveText(modelText(benchmarkModel(SHAPES.company)), 0);
  const limit = { ms: 15 * company.ms, megabytes: 10 * company.megabytes };
  const text = modelText(benchmarkModel(SHAPES['ten times company']));
  const commented = text.replace(/^(?=component|application)/gm, '/** What this is for. */\n');
  const broken = text.replace(/^(component \S*50000) \{/m, '$1');
  return [
    row('company', company, { ms: 3000, megabytes: 600 }),
    row('ten times company', solveText(text, 0), limit),
    row('the same, a comment on every declaration', solveText(commented, 0), limit),
    row('the same, a syntax error in the middle', solveText(broken, 2), limit),
  ];
}

function solveText(text: string, expectedStatus: number): Cost {
  const path = join(folder, 'model.rat');
  writeFileSync(path, text);
  return medianCost(Array.from({ length: 3 }, () => runRat(['solve', path], expectedStatus)));
}

function medianCost(costs: readonly Cost[]): Cost {
  return {
    ms: median(costs.map(({ ms }) => ms)),
    megabytes: median(costs.map(({ megabytes }) => megabytes)),
  };
}

function row(name: string, cost: Cost, limit: Pick<Cost, 'ms'> & Partial<Cost>): string[] {
  const met = cost.ms <= limit.ms && cost.megabytes <= (limit.megabytes ?? Infinity);
  const [time, timeLimit] = [cost.ms, limit.ms].map((ms) => `${Math.round(ms)} ms`);
  const [memory, memoryLimit] = [cost, limit].map(({ megabytes }) =>
    megabytes ? `${Math.round(megabytes)} MB` : '',
  );
  return [name, time, timeLimit, memory, memoryLimit, met ? 'yes' : 'no'];
}
