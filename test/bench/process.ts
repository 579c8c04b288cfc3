// The whole `rat solve` process, from start to exit, beside that of the released commit. `--quick` leaves out the
// largest models.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, scratchFolder } from '../support/folders.js';
import { benchmarkModel, modelText, SHAPES } from './models.js';
import { RELEASED_COMMIT, releasedRoot } from './released.js';
import { runRat, solveMsOf } from './run-rat.js';
import { median, printTable } from './table.js';

const released = releasedRoot();
const { folder, remove } = scratchFolder();
try {
  printTable(
    [
      '`rat solve` on',
      'time',
      `at ${RELEASED_COMMIT}`,
      'ratio',
      'ratio of CPU time',
      'peak memory',
      `at ${RELEASED_COMMIT}`,
      'target',
      'met',
    ],
    [...rows()],
  );
  printTable(
    ['the solver alone, cold', 'time', `at ${RELEASED_COMMIT}`, 'ratio'],
    (['team', 'product, both', 'tall', 'company'] as const).map(solverRow),
  );
} finally {
  remove();
}

function* rows(): Iterable<string[]> {
  yield row('Example 6', join(released, 'examples/example-6.rat'), { runs: 21, mostRatio: 1.25 });
  const company = modelText(benchmarkModel(SHAPES.company));
  yield row('company', saved(company), { runs: 3, mostRatio: 2 });
  const commented = company.replace(/^(?=component|application)/gm, '/** What this is for. */\n');
  yield row('company, a comment on every declaration', saved(commented), { runs: 3, mostRatio: 2 });
  const broken = company.replace(/^(component \S*5000) \{/m, '$1');
  yield row('company, a syntax error in the middle', saved(broken), { runs: 3, status: 2 });
  if (!process.argv.includes('--quick'))
    yield row('ten times company', saved(modelText(benchmarkModel(SHAPES['ten times company']))), {
      runs: 1,
    });
}

function solverRow(shape: keyof typeof SHAPES): string[] {
  const args = ['solve', saved(modelText(benchmarkModel(SHAPES[shape]))), '--json', '--timing'];
  const pairs = Array.from({ length: 9 }, () =>
    [ROOT, released].map((root) => solveMsOf(runRat(args, 0, root))),
  );
  const times = [0, 1].map((version) => median(pairs.map((pair) => pair[version])));
  return [shape, ...times.map((ms) => `${ms.toFixed(1)} ms`), (times[0] / times[1]).toFixed(2)];
}

function saved(text: string): string {
  const path = join(folder, 'model.rat');
  writeFileSync(path, text);
  return path;
}

/** A run that exhausts Node's default heap ends with another status, and so stops the benchmark. */
function row(
  name: string,
  path: string,
  { runs, mostRatio, status = 0 }: { runs: number; mostRatio?: number; status?: number },
): string[] {
  // Taken in turns, so that a change in the machine's load falls on both alike.
  const pairs = Array.from({ length: runs }, () =>
    [ROOT, released].map((root) => runRat(['solve', path], status, root)),
  );
  const [time, cpuTime, memory] = (['ms', 'cpuMs', 'megabytes'] as const).map((measure) =>
    [0, 1].map((version) => median(pairs.map((pair) => pair[version][measure]))),
  );
  const ratio = time[0] / time[1];
  return [
    name,
    ...time.map((ms) => `${Math.round(ms)} ms`),
    ratio.toFixed(2),
    (cpuTime[0] / cpuTime[1]).toFixed(2),
    ...memory.map((megabytes) => `${Math.round(megabytes)} MB`),
    mostRatio ? `ratio ${mostRatio}` : "Node's default heap",
    ratio <= (mostRatio ?? Infinity) ? 'yes' : 'no',
  ];
}
