// How far a confident plan is from the cheapest one, which brute force can find where there are two components.
import { formatPercent, planOf, shippedRate, solve } from '@rat/core';
import { modelOf, SYSTEM, target } from '../../packages/core/test/support/build.js';
import { Random } from '../../packages/core/test/support/random.js';
import { BASES, fittedSource, trueCurve, type Basis, type FittedSource } from '../support/calibration.js';
import { median, printTable } from './table.js';

const RUNS = 100;
const LEVEL = 0.9;
const GRID = 100;

const rows = BASES.map((basis) => {
  const excesses = Array.from({ length: RUNS }, (_, seed) => excess(seed, basis) ?? []).flat();
  return [
    basis,
    `${excesses.length} of ${RUNS}`,
    ...[median(excesses), Math.max(...excesses)].map((share) => formatPercent(share, 2)),
  ];
});
printTable(['rests on', 'runs with a plan', 'median time over the cheapest', 'worst'], rows);

function excess(seed: number, basis: Basis): number | undefined {
  const random = new Random(seed);
  const sources = [0, 1].flatMap(
    (dataSet) => fittedSource(trueCurve(random), basis, dataSet, random.integer(0, 2 ** 30)) ?? [],
  );
  if (sources.length < 2) return undefined;
  const bound = sources.reduce((sum, { growth }) => sum + shippedRate(growth)(0), 0) / random.between(2, 5);
  const plan = planOf(
    solve({ ...modelOf('testTime', sources, [], [target(SYSTEM, bound)]), confidence: LEVEL }),
  );
  return plan && plan.testTime / leastTime(sources, bound, plan.testTime) - 1;
}

/** For each time of the first source on a grid, bisects for the least of the second: more never lowers a chance. */
function leastTime(sources: readonly FittedSource[], bound: number, known: number): number {
  const [first, second] = sources.map(({ growth, fit }) => [growth, ...fit.draws].map(shippedRate));
  let least = known;
  for (let step = 0; step < GRID; step++) {
    const time = (known * step) / GRID;
    const room = first.map((rate) => bound - rate(time));
    const holds = (other: number): boolean => {
      const [onFit, ...scenarios] = second.map((rate, scenario) => rate(other) <= room[scenario]);
      return onFit && scenarios.filter(Boolean).length >= LEVEL * scenarios.length;
    };
    let [low, high] = [0, least - time];
    if (high < 0 || !holds(high)) continue;
    while (high - low > 1e-5 * known) {
      const middle = (low + high) / 2;
      if (holds(middle)) high = middle;
      else low = middle;
    }
    least = time + high;
  }
  return least;
}
