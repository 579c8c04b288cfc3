import { rate } from '../arguments.js';
import { over, plus, raised, times } from '../expression.js';
import type { Curve, Family } from '../family.js';

export const pareto: Family = {
  doc: 'The rate falls as a power of time: quickly at first, then with a long tail (Littlewood).',
  signatures: [
    { arguments: ['rate', 'scale', 'shape'], formula: 'λ(t) = rate · (1 + t/scale)^(−shape)' },
    { arguments: ['e0', 'e1', 'e2'], formula: 'λ(t) = e0 · (e1 + t)^(−e2)' },
  ],
  arguments: {
    rate,
    scale: { dimension: 'time', doc: 'The testing after which the rate has fallen by the factor 2^shape.' },
    shape: { dimension: 'number', doc: 'How steeply the rate falls.' },
    e0: { dimension: 'number', doc: "The paper's ε₀, in the model's unit.", mayBeZero: true },
    e1: { dimension: 'time', doc: "The paper's ε₁: the same as scale." },
    e2: { dimension: 'number', doc: "The paper's ε₂: the same as shape." },
  },
  curve: (given) =>
    'e0' in given
      ? paretoCurve(given.e0 * given.e1 ** -given.e2, given.e1, given.e2)
      : paretoCurve(given.rate, given.scale, given.shape),
  fitting: {
    hasTimeScale: true,
    shapes: [0.5, 2],
    parameters: (size, scale, shape) => ({ rate: size / scale, scale, shape }),
  },
};

export function paretoCurve(rate: number, scale: number, shape: number): Curve {
  const logInitial = Math.log(rate);
  return {
    peak: 0,
    law: { kind: 'power', offset: scale, exponent: shape },
    rate: (t) => rate * Math.exp(-shape * Math.log1p(t / scale)),
    logRate: (t) => logInitial - shape * Math.log1p(t / scale),
    logSlope: (t) => -shape / (scale + t),
    logCurvature: (t) => shape / (scale + t) ** 2,
    failures(t) {
      const logGrowth = Math.log1p(t / scale);
      return rate * scale * (shape === 1 ? logGrowth : Math.expm1((1 - shape) * logGrowth) / (1 - shape));
    },
    expression: () => times(rate, raised(plus(1, over('t', scale)), -shape)),
  };
}
