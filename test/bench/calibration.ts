// How often a plan made from simulated failure data meets its limit on the true curves.
import { parseArgs } from 'node:util';
import { formatPercent } from '@rat/core';
import { calibrationRun, type Judged } from '../support/calibration.js';
import { median, printTable } from './table.js';

const { values } = parseArgs({ options: { runs: { type: 'string', default: '1000' } } });
const runs = Number(values.runs);

const rows = (['named', 'chosen by AIC'] as const).flatMap((families) => {
  const results = Array.from({ length: runs }, (_, seed) => calibrationRun(seed, families));
  const fitted = results.filter((result) => result !== undefined);
  const row = (name: string, plans: readonly (Judged | undefined)[], extra = ''): string[] => {
    const made = plans.filter((plan) => plan !== undefined);
    const share = made.filter(({ met }) => met).length / made.length;
    const error = Math.sqrt((share * (1 - share)) / made.length);
    const promised = made.reduce((sum, { chance }) => sum + chance, 0) / made.length;
    return [
      families,
      name,
      `${made.length} of ${runs}`,
      `${formatPercent(share)} ± ${formatPercent(error, 2)}`,
      formatPercent(promised),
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
  ['families', 'plan', 'runs with a plan', 'truly met its limit', 'mean chance stated', 'median extra time'],
  rows,
);
