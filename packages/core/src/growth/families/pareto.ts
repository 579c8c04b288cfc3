import { rate } from '../arguments.js';
import { over, plus, raised, times, type Expression } from '../expression.js';
import type { Curve, Family, Law } from '../family.js';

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
      ? new ParetoCurve(given.e0 * given.e1 ** -given.e2, given.e1, given.e2)
      : new ParetoCurve(given.rate, given.scale, given.shape),
  fitting: {
    hasTimeScale: true,
    shapes: [0.5, 2],
    parameters: (size, scale, shape) => ({ rate: size / scale, scale, shape }),
  },
};

/** A class, not closures like the other families: a forecast has a thousand of these, and a model may have fifty forecasts. */
export class ParetoCurve implements Curve {
  readonly peak = 0;
  private readonly logInitial: number;

  constructor(
    private readonly initial: number,
    private readonly scale: number,
    private readonly shape: number,
  ) {
    this.logInitial = Math.log(initial);
  }

  get law(): Law {
    return { kind: 'power', offset: this.scale, exponent: this.shape };
  }

  rate(t: number): number {
    return this.initial * Math.exp(-this.shape * Math.log1p(t / this.scale));
  }

  logRate(t: number): number {
    return this.logInitial - this.shape * Math.log1p(t / this.scale);
  }

  logSlope(t: number): number {
    return -this.shape / (this.scale + t);
  }

  logCurvature(t: number): number {
    return this.shape / (this.scale + t) ** 2;
  }

  failures(t: number): number {
    const { initial, scale, shape } = this;
    const logGrowth = Math.log1p(t / scale);
    return initial * scale * (shape === 1 ? logGrowth : Math.expm1((1 - shape) * logGrowth) / (1 - shape));
  }

  expression(): Expression {
    return times(this.initial, raised(plus(1, over('t', this.scale)), -this.shape));
  }
}
