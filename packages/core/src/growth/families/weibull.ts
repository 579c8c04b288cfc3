import { faults } from '../arguments.js';
import { exp, over, raised, times } from '../expression.js';
import type { Family } from '../family.js';
import { exponentialCurve } from './exponential.js';

export const weibull: Family = {
  doc: "The time to find a fault has a Weibull distribution (Goel's generalised model).",
  signatures: [
    { arguments: ['faults', 'scale', 'shape'], formula: 'm(t) = faults · (1 − e^(−(t/scale)^shape))' },
  ],
  arguments: {
    faults,
    scale: { dimension: 'time', doc: 'The time by which 63% of the faults are found.' },
    shape: { dimension: 'number', doc: 'Above 1 the curve is S-shaped; below 1 it is infinite at 0.' },
  },
  curve({ faults, scale, shape }) {
    if (shape === 1 || faults === 0) return exponentialCurve(faults / scale, 1 / scale);
    const factor = (faults * shape) / scale;
    const logFactor = Math.log(factor);
    const z = (t: number): number => (t / scale) ** shape;
    function logRate(t: number): number {
      const logTime = Math.log(t / scale);
      return logFactor + (shape - 1) * logTime - Math.exp(shape * logTime);
    }
    return {
      peak: shape > 1 ? scale * (1 - 1 / shape) ** (1 / shape) : 0,
      rate: (t) => Math.exp(logRate(t)),
      logRate,
      logSlope: (t) => (shape - 1 - shape * z(t)) / t,
      logCurvature: (t) => ((1 - shape) * (1 + shape * z(t))) / (t * t),
      failures: (t) => -faults * Math.expm1(-z(t)),
      expression() {
        const time = over('t', scale);
        return times(times(factor, raised(time, shape - 1)), exp(times(-1, raised(time, shape))));
      },
    };
  },
  fitting: {
    hasTimeScale: true,
    shapes: [0.7, 2],
    parameters: (faults, scale, shape) => ({ faults, scale, shape }),
  },
};
