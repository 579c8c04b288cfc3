// The solver on S-shaped curves, and from failure data to a plan with a confidence.
import { shippedRate, solve, type Model } from '@rat/core';
import { fitHistory } from '@rat/fitting';
import { simulateHistory } from '@rat/fitting/simulate';
import { application, modelOf, target } from '../../packages/core/test/support/build.js';
import { Random } from '../../packages/core/test/support/random.js';
import { trueCurve } from '../support/calibration.js';
import { benchmarkModel } from './models.js';
import { median, millisecondsOf, printTable } from './table.js';

const TARGET_MS = 2000;
const SEEDS = Array.from({ length: 20 }, (_, seed) => seed + 1);

const confident = row(
  '10 fitted components, 5 applications, 90%: fitting, drawing and planning',
  SEEDS.map(fittedModel),
);
const sShaped = (['targets', 'budgets', 'both'] as const).map((limits) => {
  const shape = { components: 30, applications: 8, perApplication: 12, limits, sShaped: true };
  const models = SEEDS.map((seed) => benchmarkModel(shape, seed));
  return row(
    `30 S-shaped components, 8 applications, ${limits}`,
    models.map((model) => () => model),
  );
});
printTable(['20 seeded models of', 'optimal', 'median', 'slowest', 'target', 'met'], [...sShaped, confident]);

function row(name: string, models: readonly (() => Model)[]): (string | number)[] {
  let optimal = 0;
  const times = models.map((model) =>
    millisecondsOf(() => (optimal += Number(solve(model()).status === 'optimal'))),
  );
  const slowest = Math.max(...times);
  const spans = [median(times), slowest, TARGET_MS].map((ms) => `${Math.round(ms)} ms`);
  return [name, optimal, ...spans, slowest <= TARGET_MS && optimal === models.length ? 'yes' : 'no'];
}

/** The histories are simulated at once; fitting them is left for the timed part. */
function fittedModel(seed: number): () => Model {
  const random = new Random(seed);
  const truths = Array.from({ length: 10 }, () => trueCurve(random));
  const histories = truths.map((truth) => simulateHistory(truth, random.integer(0, 2 ** 30)));
  const uses = Array.from({ length: 5 }, () => random.distinct(5, 10));
  const limits = uses.map((members, index) =>
    target(
      application(index),
      members.reduce((sum, i) => sum + shippedRate(truths[i])(0), 0) / random.between(2, 5),
    ),
  );
  return () => {
    const sources = histories.map((history, dataSet) => {
      const { fitting, draws } = fitHistory(history);
      if (!fitting.projection) throw new Error(`history ${dataSet} of seed ${seed} has no forecast`);
      return { growth: fitting.projection.growth, fit: { dataSet, draws } };
    });
    return { ...modelOf('testTime', sources, uses, limits), confidence: 0.9 };
  };
}
