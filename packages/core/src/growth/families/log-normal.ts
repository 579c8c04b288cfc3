import erfc from '@stdlib/math-base-special-erfc';
import { faults } from '../arguments.js';
import { exp, log, over, raised, times } from '../expression.js';
import type { Family } from '../family.js';

export const logNormal: Family = {
  doc: 'The time to find a fault has a log-normal distribution. Φ is the standard normal distribution function.',
  signatures: [
    { arguments: ['faults', 'scale', 'sigma'], formula: 'm(t) = faults · Φ(ln(t/scale) / sigma)' },
  ],
  arguments: {
    faults,
    scale: { dimension: 'time', doc: 'The time by which half of the faults are found.' },
    sigma: { dimension: 'number', doc: 'The spread of the logarithm of the time to find a fault.' },
  },
  curve({ faults, scale, sigma }) {
    const variance = sigma * sigma;
    const factor = faults / (sigma * Math.sqrt(2 * Math.PI));
    const logFactor = Math.log(factor / scale);
    function logRate(t: number): number {
      const logTime = Math.log(t / scale);
      return logFactor - logTime * (1 + logTime / (2 * variance));
    }
    const elasticity = (t: number): number => -1 - Math.log(t / scale) / variance;
    return {
      // Were it to underflow to 0, the curve would pass for one that starts at a rate of 0.
      peak: scale * Math.max(Math.exp(-variance), 1e-250),
      rate: (t) => Math.exp(logRate(t)),
      logRate,
      logSlope: (t) => elasticity(t) / t,
      logCurvature: (t) => -(elasticity(t) + 1 / variance) / (t * t),
      failures: (t) => (faults * erfc(-Math.log(t / scale) / (sigma * Math.SQRT2))) / 2,
      expression: () =>
        times(over(factor, 't'), exp(times(-1 / (2 * variance), raised(log(over('t', scale)), 2)))),
    };
  },
  fitting: {
    hasTimeScale: true,
    shapes: [0.6, 2],
    parameters: (faults, scale, sigma) => ({ faults, scale, sigma }),
  },
};
