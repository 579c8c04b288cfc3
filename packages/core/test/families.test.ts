import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { FAMILIES, FAMILY_NAMES, rescaled, type Expression, type FamilyName } from '../src/index.js';

const between = (low: number, high: number) =>
  fc.integer({ min: 0, max: 10_000 }).map((step) => low * (high / low) ** (step / 10_000));

/** Shape 1 takes another branch in several families. */
const shapes = fc.oneof({ arbitrary: between(0.2, 6), weight: 5 }, { arbitrary: fc.constant(1), weight: 1 });

function forCurves(name: FamilyName, check) {
  const family = FAMILIES[name];
  const shape = name === 'power' ? between(0.1, 0.95) : shapes;
  const property = fc.property(
    between(1, 500),
    between(1e-3, 1e3),
    shape,
    between(0.1, 1.5),
    (size, scale, shape, share) => {
      const parameters = family.fitting.parameters(size, scale, shape);
      check({ curve: family.curve(parameters), t: share * scale, parameters, size, scale, shape });
    },
  );
  fc.assert(property, { seed: 5, numRuns: 200 });
}

/** The five-point rule. */
function derivative(f, t) {
  const h = t * 2e-4;
  return (8 * (f(t + h) - f(t - h)) - f(t + 2 * h) + f(t - 2 * h)) / (12 * h);
}

function expectClose(actual, expected, tolerance, scale = Math.abs(expected)) {
  expect(Math.abs(actual - expected), `${actual} against ${expected}`).toBeLessThanOrEqual(tolerance * scale);
}

function evaluate(expression: Expression, t: number) {
  if (typeof expression !== 'object') return expression === 't' ? t : expression;
  if ('operand' in expression) return Math[expression.operator](evaluate(expression.operand, t));
  const [a, b] = [evaluate(expression.left, t), evaluate(expression.right, t)];
  return { '+': a + b, '*': a * b, '/': a / b, '^': a ** b }[expression.operator];
}

describe.each(FAMILY_NAMES)('%s', (name) => {
  test('its rate is the derivative of its failures, which start at 0', () =>
    forCurves(name, ({ curve, t }) => {
      expectClose(
        curve.rate(t),
        derivative((time) => curve.failures(time), t),
        1e-8,
        curve.rate(t) + curve.failures(t) / t,
      );
      expect(curve.failures(0)).toBeCloseTo(0, 300);
    }));

  test('logRate, logSlope and logCurvature are the logarithm and its derivatives', () =>
    forCurves(name, ({ curve, t }) => {
      const [slope, curvature] = [curve.logSlope(t), curve.logCurvature(t)];
      expectClose(Math.exp(curve.logRate(t)), curve.rate(t), 1e-11);
      expectClose(
        slope,
        derivative((time) => curve.logRate(time), t),
        1e-8,
        Math.abs(slope) + 1 / t,
      );
      expectClose(
        curvature,
        derivative((time) => curve.logSlope(time), t),
        1e-8,
        Math.abs(curvature) + 1 / t ** 2,
      );
    }));

  test('it rises until its peak and falls after', () =>
    forCurves(name, ({ curve, t }) => {
      expect(curve.logSlope(curve.peak + t)).toBeLessThan(0);
      if (curve.peak === 0) return;
      expect(curve.logSlope(curve.peak * 0.999)).toBeGreaterThan(0);
      expect(curve.logSlope(curve.peak * 1.001)).toBeLessThan(0);
    }));

  test('once its fall is convex, it stays so', () =>
    forCurves(name, ({ curve, scale }) => {
      const times = Array.from({ length: 60 }, (_, i) => curve.peak + scale * 1.3 ** (i - 40));
      const signs = times.map((t) => (curve.logCurvature(t) + curve.logSlope(t) ** 2 >= 0 ? '+' : '-'));
      expect(signs.join('')).toMatch(/^-*\++$/);
    }));

  test('its expression is its rate', () =>
    forCurves(name, ({ curve, t }) => expectClose(evaluate(curve.expression(), t), curve.rate(t), 1e-11)));

  test('its law, where it has one, gives its fall', () =>
    forCurves(name, ({ curve, t }) => {
      const { law } = curve;
      if (!law) return;
      const fall =
        law.kind === 'exponential'
          ? Math.exp(-law.decay * t)
          : ((law.offset + 2 * t) / (law.offset + t)) ** -law.exponent;
      expectClose(curve.rate(2 * t) / curve.rate(t), fall, 1e-11);
    }));

  test('its fitting form is size · g(t / timeScale, shape)', () =>
    forCurves(name, ({ curve, t, size, scale, shape }) => {
      const unit = FAMILIES[name].curve(FAMILIES[name].fitting.parameters(1, 1, shape));
      expectClose(curve.failures(t), size * unit.failures(t / scale), 1e-11);
    }));

  test('its arguments have the dimensions that they declare', () =>
    forCurves(name, ({ curve, t, parameters }) => {
      const inMinutes = FAMILIES[name].curve(
        rescaled({ family: name, parameters, elapsed: 0 }, 60).parameters,
      );
      expectClose(inMinutes.failures(60 * t), curve.failures(t), 1e-11);
    }));

  test('it gives a number at 0, far out, and with nothing to find', () =>
    forCurves(name, ({ curve, scale, parameters }) => {
      const size = ['faults', 'rate'].find((argument) => argument in parameters);
      const empty = size ? [FAMILIES[name].curve({ ...parameters, [size]: 0 })] : [];
      for (const t of [0, 1e-200, 1e100].map((share) => share * scale)) {
        expect(curve.rate(t)).toBeGreaterThanOrEqual(0);
        expect(curve.failures(t)).toBeGreaterThanOrEqual(0);
        for (const none of empty) expect(Math.abs(none.rate(t))).toBe(0);
      }
    }));
});

test.each([
  ['exponential', { faults: 100, decay: 0.5 }, 2, 100 * (1 - 1 / Math.E)],
  ['exponential', { rate: 50, decay: 0.5 }, 2, 100 * (1 - 1 / Math.E)],
  ['pareto', { rate: 6, scale: 2, shape: 2 }, 2, 6],
  ['pareto', { e0: 24, e1: 2, e2: 2 }, 2, 6],
  ['logarithmic', { rate: 4, theta: 0.5 }, 3, 2 * Math.log(7)],
  ['power', { scale: 2, shape: 0.5 }, 50, 5],
  ['weibull', { faults: 10, scale: 2, shape: 3 }, 4, 10 * (1 - Math.exp(-8))],
  ['gamma', { faults: 10, decay: 2, shape: 3 }, 1, 10 * (1 - 5 * Math.exp(-2))],
  ['delayedS', { faults: 10, decay: 2 }, 1, 10 * (1 - 3 * Math.exp(-2))],
  ['inflectionS', { faults: 12, decay: Math.LN2, inflection: 4 }, 1, 2],
  ['inflectionS', { faults: 12, decay: Math.LN2, inflection: 0 }, 1, 6],
  ['logLogistic', { faults: 10, scale: 2, shape: 2 }, 6, 9],
  ['logNormal', { faults: 10, scale: 2, sigma: 3 }, 2, 5],
  // These four are from SciPy.
  ['gamma', { faults: 1, decay: 1, shape: 0.635 }, 1.4684, 0.8792218820086426],
  ['gamma', { faults: 1, decay: 1, shape: 4.677 }, 12.69, 0.996797440092339],
  ['gamma', { faults: 1, decay: 1, shape: 1265 }, 1229.246297963278, 0.15733061523563333],
  ['logNormal', { faults: 1, scale: Math.exp(3), sigma: 0.5 }, 1, 9.865876450376946e-10],
] as const)('%s(%j) expects the failures of its closed form', (name, parameters, t, failures) => {
  expectClose(FAMILIES[name].curve(parameters).failures(t), failures, 1e-11);
});
