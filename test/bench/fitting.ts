import { FAMILY_NAMES, type Growth } from '@rat/core';
import { fitData, type FitOptions } from '@rat/fitting';
import { simulateHistory } from '@rat/fitting/simulate';
import { median, millisecondsOf, printTable } from './table.js';

const RUNS = 5;
const DAY = 86_400_000;

/** Ten years, in days. */
const LENGTH = 3650;

const logs = Array.from({ length: 10 }, (_, seed) => failureLog(300, seed));
const [thousand, longLog, tracker] = [failureLog(1000, 1), failureLog(100_000, 1), trackerExport(100_000)];

// This comes first, while nothing of the reader or the fitter has been run.
const cold = millisecondsOf(() => logs.forEach((log) => fit(log)));

printTable(
  ['Read, fitted by every family, and drawn from', 'Measured (ms)', 'Target (ms)'],
  [
    ['10 logs of 300 failures, first run', Math.round(cold), 'none'],
    ['1,000 failures', typicalTime(thousand), 200],
    [`100,000-row tracker export (${Math.round(tracker.length / 2 ** 20)} MB)`, typicalTime(tracker), 3000],
    ['one of its 20 components', typicalTime(tracker, { component: 'Part 7' }), 3000],
    ['100,000 failure times', typicalTime(longLog), 3000],
  ],
);

function typicalTime(bytes: Uint8Array, options?: FitOptions): number {
  // Each run gets a copy, because a file is parsed only once.
  const times = Array.from({ length: RUNS }, () => bytes.slice()).map((copy) =>
    millisecondsOf(() => fit(copy, options)),
  );
  return Math.round(median(times));
}

function fit(bytes: Uint8Array, options?: FitOptions): void {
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

function trackerExport(count: number): Uint8Array {
  const header =
    'Summary,Issue key,Issue Type,Status,Priority,Created,Updated,Component/s,Component/s,Description';
  const rows = failureTimes(count, 2).map((day, i) => {
    const date = new Date(Date.UTC(2015, 0, 1) + day * DAY).toISOString();
    const components = `Part ${i % 20},${i % 7 === 0 ? `Part ${i % 19}` : ''}`;
    const description = `"Steps:\r\n1. Open ""Orders"", then sort.\r\n2. Wait ${i} ms.\r\nIt hangs, and the log is empty."`;
    return `"Hang, after sorting",SHOP-${i},Bug,Done,Major,${date},${date},${components},${description}`;
  });
  return new TextEncoder().encode([header, ...rows].join('\r\n'));
}
