import { rate } from '../arguments.js';
import type { Family } from '../family.js';
import { ParetoCurve } from './pareto.js';

export const logarithmic: Family = {
  doc: 'Early fixes help most, and the faults never run out (Musa-Okumoto).',
  signatures: [{ arguments: ['rate', 'theta'], formula: 'λ(t) = rate / (1 + rate·theta·t)' }],
  arguments: {
    rate,
    theta: { dimension: 'number', doc: 'Each failure found multiplies the rate by e^(−theta).' },
  },
  // At rate 0 any scale gives the same curve, and a finite one keeps the arithmetic clean.
  curve: ({ rate, theta }) => new ParetoCurve(rate, rate === 0 ? 1 : 1 / (rate * theta), 1),
  fitting: {
    hasTimeScale: true,
    shapes: [],
    parameters: (size, timeScale) => ({ rate: size / timeScale, theta: 1 / size }),
  },
};
