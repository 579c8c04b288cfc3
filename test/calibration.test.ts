import { expect, test } from 'vitest';
import { calibrationRun } from './support/calibration.js';

const RUNS = 120;

test('on simulated data a 90% plan holds about nine times in ten, and a plain one about half the time', () => {
  const results = Array.from({ length: RUNS }, (_, seed) => calibrationRun(seed, 'the true family')).filter(
    Boolean,
  );
  const shareMet = (plan) => results.filter((result) => result[plan]?.met).length / results.length;
  expect(results.length).toBeGreaterThan(0.9 * RUNS);
  // The full study's 86% to 96%, widened to 2.5 standard errors of so few runs.
  expect(shareMet('confident')).toBeGreaterThan(0.83);
  expect(shareMet('confident')).toBeLessThan(0.97);
  expect(shareMet('plain')).toBeGreaterThan(0.35);
  expect(shareMet('plain')).toBeLessThan(0.65);
});
