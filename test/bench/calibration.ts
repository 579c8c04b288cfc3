// How often a plan made from simulated failure data meets its limit on the true curves.
import { parseArgs } from 'node:util';
import { formatNumber, formatPercent } from '@rat/core';
import { BASES, calibrationRun, type Judged } from '../support/calibration.js';
import { median, printTable } from './table.js';

const { values } = parseArgs({
  options: { runs: { type: 'string', default: '1000' }, basis: { type: 'string', multiple: true } },
});
const runs = Number(values.runs);

const bases = BASES.filter((basis) => values.basis?.includes(basis) ?? true);

const rows = bases.flatMap((basis) => {
  const results = Array.from({ length: runs }, (_, seed) => calibrationRun(seed, basis));
  const fitted = results.filter((result) => result !== undefined);
  const row = (name: string, plans: readonly (Judged | undefined)[], extra = ''): string[] => {
    const made = plans.filter((plan) => plan !== undefined);
    const share = made.filter(({ met }) => met).length / made.length;
    const error = Math.sqrt((share * (1 - share)) / made.length);
    const promised = made.reduce((sum, { chance }) => sum + chance, 0) / made.length;
    return [
      basis,
      name,
      `${made.length} of ${runs}`,
      `${formatPercent(share)} ± ${formatPercent(error, 2)}`,
      formatPercent(promised),
      formatNumber(median(made.map(({ testTime }) => testTime)), 3),
      extra,
    ];
  };
  const extraTime = median(
    fitted.flatMap(({ plain, confident }) =>
      plain && confident ? confident.testTime / plain.testTime - 1 : [],
    ),
  );
  return [
    row(
      'plain',
      fitted.map(({ plain }) => plain),
    ),
    row(
      '90%',
      fitted.map(({ confident }) => confident),
      formatPercent(extraTime, 2),
    ),
  ];
});
printTable(
  [
    'rests on',
    'plan',
    'runs with a plan',
    'truly met its limit',
    'mean chance stated',
    'median time',
    'median extra time',
  ],
  rows,
);
