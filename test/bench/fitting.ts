import { FAMILY_NAMES, type Growth } from '@rat/core';
import { fitData } from '@rat/fitting';
import { simulateHistory } from '@rat/fitting/simulate';
import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '../support/folders.js';
import { runRat } from './run-rat.js';
import { median, millisecondsOf, printTable } from './table.js';

const RUNS = 3;
const DAY = 86_400_000;
const COMPONENTS = 50;

/** Ten years, in days. */
const LENGTH = 3650;

// First, while this process is small: on Linux, a child's peak memory starts from its parent's.
benchmarkExport();
benchmarkFamilies();

function benchmarkFamilies(): void {
  const logs = Array.from({ length: 10 }, (_, seed) => failureLog(300, seed));
  const [thousand, longLog] = [failureLog(1000, 1), failureLog(100_000, 1)];
  // This comes while nothing of the reader or the fitter has been run.
  const cold = millisecondsOf(() => logs.forEach((log) => fitFamilies(log)));
  printTable(
    ['Read, fitted by every family, and drawn from', 'Measured (ms)', 'Target (ms)'],
    [
      ['10 logs of 300 failures, first run', Math.round(cold), 'none'],
      ['1,000 failures', typicalTime(thousand), 200],
      ['100,000 failure times', typicalTime(longLog), 3000],
      [
        '100,000-row tracker export',
        typicalTime(new TextEncoder().encode([...trackerExport(100_000)].join(''))),
        3000,
      ],
    ],
  );
}

/** The whole `rat solve` process, from start to exit. */
function benchmarkExport(): void {
  const { folder, remove } = scratchFolder({
    'one.rat': modelOf(100_000, 1),
    'fifty.rat': modelOf(100_000, COMPONENTS),
    'tenfold.rat': modelOf(1_000_000, COMPONENTS),
  });
  function cost(model: string, runs: number): Record<'ms' | 'cpuMs' | 'megabytes', number> {
    const costs = Array.from({ length: runs }, () => runRat(['solve', join(folder, model)]));
    const [ms, cpuMs, megabytes] = (['ms', 'cpuMs', 'megabytes'] as const).map((figure) =>
      Math.round(median(costs.map((one) => one[figure]))),
    );
    return { ms, cpuMs, megabytes };
  }
  try {
    for (const rows of [100_000, 1_000_000])
      for (const text of trackerExport(rows)) appendFileSync(join(folder, `${rows}.csv`), text);
    const [one, fifty, tenfold] = [cost('one.rat', RUNS), cost('fifty.rat', RUNS), cost('tenfold.rat', 1)];
    const ratio = (a: number, b: number): string => (a / b).toFixed(1);
    printTable(
      [
        '`rat solve` on one export',
        'time (ms)',
        'CPU time (ms)',
        'peak memory (MB)',
        'time over the row above',
        'target',
      ],
      [
        ['100,000 rows, 1 component', one.ms, one.cpuMs, one.megabytes, '', 'none'],
        [
          '100,000 rows, 50 components',
          fifty.ms,
          fifty.cpuMs,
          fifty.megabytes,
          ratio(fifty.ms, one.ms),
          '3 times, 3000 ms, 400 MB',
        ],
        [
          '1,000,000 rows, 50 components',
          tenfold.ms,
          tenfold.cpuMs,
          tenfold.megabytes,
          ratio(tenfold.ms, fifty.ms),
          '12 times',
        ],
      ],
    );
  } finally {
    remove();
  }
}

function modelOf(rows: number, components: number): string {
  const fits = Array.from(
    { length: components },
    (_, i) => `component p${i} { growth fit(data: bugs, component: "Part ${i}") }`,
  );
  const target = (components * rows) / 100_000;
  return `unit week\ndata bugs { file "${rows}.csv" except Status = "Duplicate" }\n${fits.join('\n')}\nfailureRate <= ${target}/week\n`;
}

function typicalTime(bytes: Uint8Array): number {
  // Each run gets a copy, because a file is parsed only once.
  const times = Array.from({ length: RUNS }, () => bytes.slice()).map((copy) =>
    millisecondsOf(() => fitFamilies(copy)),
  );
  return Math.round(median(times));
}

function fitFamilies(bytes: Uint8Array): void {
  const { data } = fitData('data.csv', bytes, { family: 'best' });
  if (!data.chosen || data.fits.length !== FAMILY_NAMES.length) throw new Error(data.problem);
}

/** Exactly so many failures, from an S-shaped curve that most families can fit. */
function failureTimes(count: number, seed: number): readonly number[] {
  const growth: Growth = {
    family: 'weibull',
    parameters: { faults: 1.2 * count, scale: LENGTH / 1.5, shape: 1.5 },
    elapsed: 2 * LENGTH,
  };
  return simulateHistory(growth, seed).times.slice(0, count);
}

function failureLog(count: number, seed: number): Uint8Array {
  return new TextEncoder().encode(
    ['FT', ...failureTimes(count, seed).map((time) => time.toFixed(5))].join('\n'),
  );
}

/** In pieces of 10,000 rows. About 190 bytes a row, so that a million stay within the limit on a file's size. */
function* trackerExport(count: number): Iterable<string> {
  yield 'Summary,Issue key,Issue Type,Status,Priority,Created,Updated,Component/s,Component/s,Description';
  const days = failureTimes(10_000, 2);
  const part = (n: number): string => `Part ${n % COMPONENTS}`;
  for (let piece = 0; piece < count / days.length; piece++) {
    const rows = days.map((day, j) => {
      const i = piece * days.length + j;
      const date = new Date(Date.UTC(2015, 0, 1) + day * DAY + 1000 * i).toISOString();
      const components = `${part(i + piece)},${i % 7 === 0 ? part(i % 19) : ''}`;
      const description = `"Steps:\r\n1. Open ""Orders"", then sort.\r\n2. Wait ${i} ms.\r\nIt hangs."`;
      const status = i % 13 === 0 ? 'Duplicate' : 'Done';
      return `\r\n"Hang, after sorting",SHOP-${i},Bug,${status},Major,${date},${date},${components},${description}`;
    });
    yield rows.join('');
  }
}
