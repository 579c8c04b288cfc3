import { decay, faults } from '../arguments.js';
import { exp, over, plus, raised, times } from '../expression.js';
import type { Family } from '../family.js';

export const inflectionS: Family = {
  doc: 'S-shaped: some faults hide behind others until those are fixed (Ohba).',
  signatures: [
    {
      arguments: ['faults', 'decay', 'inflection'],
      formula: 'm(t) = faults · (1 − e^(−decay·t)) / (1 + inflection · e^(−decay·t))',
    },
  ],
  arguments: {
    faults,
    decay,
    inflection: {
      dimension: 'number',
      doc: 'Hidden faults per visible one. At 0 the curve is exponential; above 1 it rises first.',
      mayBeZero: true,
    },
  },
  curve({ faults, decay, inflection }) {
    const factor = faults * decay * (1 + inflection);
    const logFactor = Math.log(factor);
    const hidden = (t: number): number => inflection * Math.exp(-decay * t);
    return {
      peak: inflection > 1 ? Math.log(inflection) / decay : 0,
      rate: (t) => (factor * Math.exp(-decay * t)) / (1 + hidden(t)) ** 2,
      logRate: (t) => logFactor - decay * t - 2 * Math.log1p(hidden(t)),
      logSlope: (t) => decay * (1 - 2 / (1 + hidden(t))),
      logCurvature: (t) => (-2 * decay * decay * hidden(t)) / (1 + hidden(t)) ** 2,
      failures: (t) => (-faults * Math.expm1(-decay * t)) / (1 + hidden(t)),
      expression() {
        const fallen = exp(times(-decay, 't'));
        return over(times(factor, fallen), raised(plus(1, times(inflection, fallen)), 2));
      },
    };
  },
  fitting: {
    hasTimeScale: true,
    shapes: [0.5, 20],
    parameters: (faults, timeScale, inflection) => ({ faults, decay: 1 / timeScale, inflection }),
  },
};
