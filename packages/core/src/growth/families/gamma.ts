import gammaln from '@stdlib/math-base-special-gammaln';
import { decay, faults } from '../arguments.js';
import { exp, log, plus, times } from '../expression.js';
import type { Curve, Family } from '../family.js';
import { exponentialCurve } from './exponential.js';
import { incompleteGamma } from './incomplete-gamma.js';

export const gamma: Family = {
  doc: 'The time to find a fault has a gamma distribution. P is the regularised incomplete gamma function.',
  signatures: [{ arguments: ['faults', 'decay', 'shape'], formula: 'm(t) = faults · P(shape, decay·t)' }],
  arguments: {
    faults,
    decay,
    shape: { dimension: 'number', doc: 'Above 1 the curve is S-shaped; below 1 it is infinite at 0.' },
  },
  curve: ({ faults, decay, shape }) => gammaCurve(faults, decay, shape),
  fitting: {
    hasTimeScale: true,
    shapes: [0.7, 3],
    parameters: (faults, timeScale, shape) => ({ faults, decay: 1 / timeScale, shape }),
  },
};

export function gammaCurve(faults: number, decay: number, shape: number): Curve {
  if (shape === 1 || faults === 0) return exponentialCurve(faults * decay, decay);
  const logGamma = gammaln(shape);
  const logFactor = Math.log(faults * decay) - logGamma;
  const logRate = (t: number): number => logFactor + (shape - 1) * Math.log(decay * t) - decay * t;
  return {
    peak: Math.max(0, (shape - 1) / decay),
    rate: (t) => Math.exp(logRate(t)),
    logRate,
    logSlope: (t) => (shape - 1) / t - decay,
    logCurvature: (t) => (1 - shape) / (t * t),
    failures: (t) => faults * incompleteGamma(shape, decay * t, logGamma),
    expression: () =>
      times(
        faults * decay,
        exp(plus(times(shape - 1, log(times(decay, 't'))), plus(times(-decay, 't'), -logGamma))),
      ),
  };
}
