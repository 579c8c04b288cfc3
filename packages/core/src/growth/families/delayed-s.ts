import { decay, faults } from '../arguments.js';
import type { Family } from '../family.js';
import { gammaCurve } from './gamma.js';

export const delayedS: Family = {
  doc: 'S-shaped: a fault is first noticed, then pinned down (Yamada). The same as gamma with shape 2.',
  signatures: [
    { arguments: ['faults', 'decay'], formula: 'm(t) = faults · (1 − (1 + decay·t) · e^(−decay·t))' },
  ],
  arguments: { faults, decay },
  curve: ({ faults, decay }) => gammaCurve(faults, decay, 2),
  fitting: {
    hasTimeScale: true,
    shapes: [],
    parameters: (faults, timeScale) => ({ faults, decay: 1 / timeScale }),
  },
};
