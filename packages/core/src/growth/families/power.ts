import { over, raised, times } from '../expression.js';
import type { Family } from '../family.js';

export const power: Family = {
  doc: 'Failures add up as a power of time (Crow-AMSAA, Duane). The rate is infinite at 0, so it needs elapsed.',
  signatures: [{ arguments: ['scale', 'shape'], formula: 'm(t) = (t/scale)^shape' }],
  arguments: {
    scale: { dimension: 'time', doc: 'The time by which one failure is expected.' },
    shape: { dimension: 'number', doc: 'Below 1; the lower, the faster the rate falls.', below: 1 },
  },
  curve({ scale, shape }) {
    const logFactor = Math.log(shape) - shape * Math.log(scale);
    return {
      peak: 0,
      law: { kind: 'power', offset: 0, exponent: 1 - shape },
      rate: (t) => (shape / scale) * (t / scale) ** (shape - 1),
      logRate: (t) => logFactor + (shape - 1) * Math.log(t),
      logSlope: (t) => (shape - 1) / t,
      logCurvature: (t) => (1 - shape) / (t * t),
      failures: (t) => (t / scale) ** shape,
      expression: () => times(shape / scale, raised(over('t', scale), shape - 1)),
    };
  },
  fitting: {
    hasTimeScale: false,
    shapes: [0.5],
    parameters: (size, timeScale, shape) => ({ scale: timeScale * size ** (-1 / shape), shape }),
  },
};
