import {
  curveOf,
  FAMILIES,
  planOf,
  shippedRate,
  solve,
  type FamilyName,
  type Growth,
  type Model,
} from '@rat/core';
import { fitHistory } from '@rat/fitting';
import { simulateHistory } from '@rat/fitting/simulate';
import { modelOf, SYSTEM, target } from '../../packages/core/test/support/build.js';
import { Random } from '../../packages/core/test/support/random.js';

export interface Judged {
  /** By the true curves. */
  readonly met: boolean;
  readonly chance: number;
  readonly testTime: number;
}

export interface FittedSource {
  readonly growth: Growth;
  readonly fit: { readonly dataSet: number; readonly draws: readonly Growth[] };
}

/** Shapes, and how long testing has gone on in units of the time scale: well past any peak, with faults still left. */
const TRUTHS: readonly { family: FamilyName; shapes: [number, number]; ends: [number, number] }[] = [
  { family: 'exponential', shapes: [1, 1], ends: [1.5, 3] },
  { family: 'logarithmic', shapes: [1, 1], ends: [5, 30] },
  { family: 'delayedS', shapes: [1, 1], ends: [3, 5] },
  { family: 'weibull', shapes: [1.2, 2.5], ends: [1.3, 1.8] },
  { family: 'gamma', shapes: [1.5, 3], ends: [4, 6] },
];

/** What the plans of a study rest on. */
export const BASES = ['the true family', 'family: best', 'the forecast'] as const;
export type Basis = (typeof BASES)[number];

/** Fits a history that is simulated from the curve. Undefined where it has no fit. */
export function fittedSource(
  truth: Growth,
  basis: Basis,
  dataSet: number,
  seed: number,
): FittedSource | undefined {
  const family = {
    'the true family': truth.family,
    'family: best': 'best',
    'the forecast': undefined,
  } as const;
  const { fitting, draws } = fitHistory(simulateHistory(truth, seed), family[basis]);
  return fitting.projection && { growth: fitting.projection.growth, fit: { dataSet, draws } };
}

/**
 * Simulates 3 to 5 components' failures, fits them, and plans to bring their true total rate to between a half and a
 * fifth. Undefined where some component has no fit, as RAT then gives no plan.
 */
export function calibrationRun(
  seed: number,
  basis: Basis,
): { plain?: Judged; confident?: Judged } | undefined {
  const random = new Random(seed);
  const truths = Array.from({ length: random.integer(3, 5) }, () => trueCurve(random));
  const trueRate = (times: (source: number) => number): number =>
    truths.reduce((sum, truth, i) => sum + shippedRate(truth)(times(i)), 0);
  const bound = trueRate(() => 0) / random.between(2, 5);

  const sources = truths.flatMap(
    (truth, dataSet) => fittedSource(truth, basis, dataSet, random.integer(0, 2 ** 30)) ?? [],
  );
  if (sources.length < truths.length) return undefined;

  const judge = (model: Model): Judged | undefined => {
    const plan = planOf(solve(model, { outlook: false }));
    return (
      plan && {
        met: trueRate((i) => plan.sources[i].testTime) <= bound,
        chance: plan.limits[0].chance ?? NaN,
        testTime: plan.testTime,
      }
    );
  };
  const model = modelOf('testTime', sources, [], [target(SYSTEM, bound)]);
  return { plain: judge(model), confident: judge({ ...model, confidence: 0.9 }) };
}

/** A curve that is expected to have shown 50 to 300 failures after about 100 units of time. */
export function trueCurve(random: Random): Growth {
  const { family, shapes, ends } = random.pick(TRUTHS);
  const elapsed = random.between(70, 130);
  const [timeScale, shape] = [elapsed / random.between(...ends), random.between(...shapes)];
  const ofSize = (size: number): Growth => ({
    family,
    parameters: FAMILIES[family].fitting.parameters(size, timeScale, shape),
    elapsed,
  });
  return ofSize(random.between(50, 300) / curveOf(ofSize(1)).failures(elapsed));
}
