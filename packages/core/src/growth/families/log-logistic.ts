import { faults } from '../arguments.js';
import { over, plus, raised, times } from '../expression.js';
import type { Family } from '../family.js';
import { ParetoCurve } from './pareto.js';

export const logLogistic: Family = {
  doc: 'The time to find a fault has a log-logistic distribution, with a long tail (Gokhale and Trivedi).',
  signatures: [
    { arguments: ['faults', 'scale', 'shape'], formula: 'm(t) = faults · z / (1 + z), z = (t/scale)^shape' },
  ],
  arguments: {
    faults,
    scale: { dimension: 'time', doc: 'The time by which half of the faults are found.' },
    shape: { dimension: 'number', doc: 'Above 1 the curve is S-shaped; below 1 it is infinite at 0.' },
  },
  curve({ faults, scale, shape }) {
    if (shape === 1 || faults === 0) return new ParetoCurve(faults / scale, scale, 2);
    const factor = (faults * shape) / scale;
    const logFactor = Math.log(factor);
    const found = (t: number): number => 1 / (1 + (t / scale) ** -shape);
    function logRate(t: number): number {
      const logTime = Math.log(t / scale);
      // z / (1 + z)² is the same at z and 1/z; the smaller of the two cannot overflow.
      const logZ = -Math.abs(shape * logTime);
      return t === 0 ? (1 - shape) * Infinity : logFactor - logTime + logZ - 2 * Math.log1p(Math.exp(logZ));
    }
    const elasticity = (t: number): number => shape - 1 - 2 * shape * found(t);
    return {
      peak: shape > 1 ? scale * ((shape - 1) / (shape + 1)) ** (1 / shape) : 0,
      rate: (t) => Math.exp(logRate(t)),
      logRate,
      logSlope: (t) => elasticity(t) / t,
      logCurvature: (t) => -(elasticity(t) + 2 * shape * shape * found(t) * (1 - found(t))) / (t * t),
      failures: (t) => faults * found(t),
      expression() {
        const time = over('t', scale);
        return over(times(factor, raised(time, shape - 1)), raised(plus(1, raised(time, shape)), 2));
      },
    };
  },
  fitting: {
    hasTimeScale: true,
    shapes: [0.8, 3],
    parameters: (faults, scale, shape) => ({ faults, scale, shape }),
  },
};
