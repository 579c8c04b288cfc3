import { FAMILY_NAMES, type Growth } from '@rat/core';
import { DataError, fitData, fitExport, type FitOptions } from '@rat/fitting';
import { simulateHistory } from '@rat/fitting/simulate';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { median, millisecondsOf, printTable } from './table.js';

const RUNS = 3;
const DAY = 86_400_000;
const COMPONENTS = 50;

/** Ten years, in days. */
const LENGTH = 3650;

interface Cost {
  readonly milliseconds: number;
  readonly megabytes: number;
  /** Of the same call once more, as after an edit that does not touch the data. */
  readonly again: number;
}

const [path, components] = process.argv.slice(2);
if (process.argv.length > 2) console.log(JSON.stringify(costOfFitting(path, Number(components))));
else {
  benchmarkFamilies();
  benchmarkExport();
}

function benchmarkFamilies(): void {
  const logs = Array.from({ length: 10 }, (_, seed) => failureLog(300, seed));
  const [thousand, longLog] = [failureLog(1000, 1), failureLog(100_000, 1)];
  // This comes first, while nothing of the reader or the fitter has been run.
  const cold = millisecondsOf(() => logs.forEach((log) => fitFamilies(log)));
  printTable(
    ['Read, fitted by every family, and drawn from', 'Measured (ms)', 'Target (ms)'],
    [
      ['10 logs of 300 failures, first run', Math.round(cold), 'none'],
      ['1,000 failures', typicalTime(thousand), 200],
      ['100,000 failure times', typicalTime(longLog), 3000],
      ['100,000-row tracker export', typicalTime(trackerExport(100_000)), 3000],
    ],
  );
}

function benchmarkExport(): void {
  const folder = mkdtempSync(join(tmpdir(), 'rat-bench-'));
  try {
    const [small, large] = [100_000, 1_000_000].map((rows) => {
      const file = join(folder, `${rows}.csv`);
      writeFileSync(file, trackerExport(rows));
      return file;
    });
    const [one, fifty] = [1, COMPONENTS].map((count) => typicalCost(small, count, RUNS));
    const tenfold = typicalCost(large, COMPONENTS, 1);
    const ratio = (a: Cost, b: Cost): string => (a.milliseconds / b.milliseconds).toFixed(1);
    printTable(
      ['One export, read and forecast in a new process', 'Measured', 'Target'],
      [
        ['100,000 rows, 1 component (ms)', one.milliseconds, 'none'],
        ['100,000 rows, 50 components (ms)', fifty.milliseconds, 3000],
        ['50 components over 1', ratio(fifty, one), 3],
        ['100,000 rows, 50 components, peak memory (MB)', fifty.megabytes, 400],
        ['the same call again (ms)', fifty.again, 'none'],
        ['1,000,000 rows, 50 components (ms)', tenfold.milliseconds, 'none'],
        ['1,000,000 rows over 100,000', ratio(tenfold, fifty), 12],
        ['1,000,000 rows, peak memory (MB)', tenfold.megabytes, 'none'],
      ],
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Each run has a process of its own, as `rat solve` does, so that its peak memory is its own too. */
function typicalCost(file: string, count: number, runs: number): Cost {
  const args = [...process.execArgv, process.argv[1], file, String(count)];
  const costs = Array.from(
    { length: runs },
    () => JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' })) as Cost,
  );
  const typical = (figure: keyof Cost): number => Math.round(median(costs.map((cost) => cost[figure])));
  return { milliseconds: typical('milliseconds'), megabytes: typical('megabytes'), again: typical('again') };
}

function costOfFitting(file: string, count: number): Cost {
  const requests = Array.from({ length: count }, (_, i) => ({ component: `Part ${i}` }));
  const selection = { except: [{ column: 'Status', values: ['Duplicate'] }] };
  const fit = (): void => {
    const files = [{ path: file, bytes: readFileSync(file) }];
    const failure = fitExport(files, selection, requests, { resultUnit: 'week' }).fits.find(
      (result) => result instanceof DataError,
    );
    if (failure) throw failure;
  };
  const milliseconds = millisecondsOf(fit);
  const megabytes = process.resourceUsage().maxRSS / 1024;
  return { milliseconds, megabytes, again: millisecondsOf(fit) };
}

function typicalTime(bytes: Uint8Array): number {
  // Each run gets a copy, because a file is parsed only once.
  const times = Array.from({ length: RUNS }, () => bytes.slice()).map((copy) =>
    millisecondsOf(() => fitFamilies(copy)),
  );
  return Math.round(median(times));
}

function fitFamilies(bytes: Uint8Array, options: FitOptions = { family: 'best' }): void {
  const { data } = fitData('data.csv', bytes, options);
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

/** About 190 bytes a row, so that a million rows stay within the limit on a file's size. */
function trackerExport(count: number): Uint8Array {
  const header =
    'Summary,Issue key,Issue Type,Status,Priority,Created,Updated,Component/s,Component/s,Description';
  const days = failureTimes(10_000, 2);
  const rows = Array.from({ length: count }, (_, i) => {
    const date = new Date(Date.UTC(2015, 0, 1) + days[i % days.length] * DAY + 1000 * i).toISOString();
    const part = (n: number): string => `Part ${n % COMPONENTS}`;
    const components = `${part(i + Math.floor(i / days.length))},${i % 7 === 0 ? part(i % 19) : ''}`;
    const description = `"Steps:\r\n1. Open ""Orders"", then sort.\r\n2. Wait ${i} ms.\r\nIt hangs."`;
    const status = i % 13 === 0 ? 'Duplicate' : 'Done';
    return `"Hang, after sorting",SHOP-${i},Bug,${status},Major,${date},${date},${components},${description}`;
  });
  return new TextEncoder().encode([header, ...rows].join('\r\n'));
}
