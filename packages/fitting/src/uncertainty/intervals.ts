import { curveOf, type Growth } from '@rat/core';
import type { ChosenFit, Interval } from '../fitted-data.js';

const TAIL = 0.05;

/** Shares of the data's length: closer together at the start, where curves bend most, and sparse far past its end. */
const BAND_TIMES = [
  ...[0.01, 0.025, 0.05, 0.075],
  ...Array.from({ length: 20 }, (_, i) => (i + 1) / 10),
  ...[2.25, 2.5, 3, 4, 5, 7, 10, 15, 25, 50],
];

export function summarise(growth: Growth, ownDraws: readonly Growth[], draws: readonly Growth[]): ChosenFit {
  const curves = draws.map(curveOf);
  const rateAt = (time: number): Interval => centralInterval(curves.map((curve) => curve.rate(time)));
  const intervals = Object.keys(growth.parameters).map(
    (name) => [name, centralInterval(ownDraws.map(({ parameters }) => parameters[name]))] as const,
  );
  const bands = BAND_TIMES.map((share) => share * growth.elapsed).map((time) => ({
    time,
    failures: centralInterval(curves.map((curve) => curve.failures(time))),
    rate: rateAt(time),
  }));
  return { growth, intervals: Object.fromEntries(intervals), rate: rateAt(growth.elapsed), bands };
}

function centralInterval(values: readonly number[]): Interval {
  const sorted = new Float64Array(values).sort();
  const outside = Math.floor(TAIL * sorted.length);
  return { low: sorted[outside], high: sorted[sorted.length - 1 - outside] };
}
