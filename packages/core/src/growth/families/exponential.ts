import { decay, faults, rate } from '../arguments.js';
import { exp, times } from '../expression.js';
import type { Curve, Family } from '../family.js';

export const exponential: Family = {
  doc: "Each stretch of testing removes the same share of the rate (Goel-Okumoto, Musa's basic model).",
  signatures: [
    { arguments: ['rate', 'decay'], formula: 'λ(t) = rate · e^(−decay·t)' },
    { arguments: ['faults', 'decay'], formula: 'λ(t) = faults · decay · e^(−decay·t)' },
  ],
  arguments: { rate, faults, decay },
  curve: (given) => exponentialCurve('rate' in given ? given.rate : given.faults * given.decay, given.decay),
  fitting: {
    hasTimeScale: true,
    shapes: [],
    parameters: (size, timeScale) => ({ faults: size, decay: 1 / timeScale }),
  },
};

export function exponentialCurve(rate: number, decay: number): Curve {
  const logInitial = Math.log(rate);
  return {
    peak: 0,
    law: { kind: 'exponential', decay },
    rate: (t) => rate * Math.exp(-decay * t),
    logRate: (t) => logInitial - decay * t,
    logSlope: () => -decay,
    logCurvature: () => 0,
    failures: (t) => (-rate / decay) * Math.expm1(-decay * t),
    expression: () => times(rate, exp(times(-decay, 't'))),
  };
}
