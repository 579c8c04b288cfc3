import { FAMILIES, type Curve } from '@rat/core';
import { sum } from '../arithmetic.js';
import type { RankedFit } from '../fitted-data.js';
import { failuresIn, type FailureCounts, type FailureTimes, type History } from '../history.js';

type Goodness = RankedFit['goodness'];

export function goodnessOfFit(history: History, curve: Curve, parameters: number): Goodness {
  return history.kind === 'times'
    ? kolmogorovSmirnov(history, curve)
    : chiSquared(history, curve, parameters);
}

/** Under the curve, m(t) / m(end) is uniform. The p-value takes the curve as given, so it errs on the high side. */
function kolmogorovSmirnov({ times, end }: FailureTimes, curve: Curve): Goodness {
  const expected = curve.failures(end);
  const statistic = times.reduce((largest, time, i) => {
    const share = curve.failures(time) / expected;
    return Math.max(largest, share - i / times.length, (i + 1) / times.length - share);
  }, 0);
  // Stephens's correction lets the limiting distribution serve for small samples.
  const root = Math.sqrt(times.length);
  const x = statistic * (root + 0.12 + 0.11 / root);
  const terms = Array.from({ length: 30 }, (_, k) => 2 * (-1) ** k * Math.exp(-2 * ((k + 1) * x) ** 2));
  return { test: 'Kolmogorov-Smirnov', statistic, pValue: x < 0.2 ? 1 : Math.min(1, sum(terms)) };
}

/** Pearson's test, with neighbouring intervals pooled into about 2·n^0.4 cells that each expect 5 or more. */
function chiSquared(history: FailureCounts, curve: Curve, parameters: number): Goodness {
  const failures = failuresIn(history);
  const leastExpected = Math.max(5, failures ** 0.6 / 2);
  const terms: number[] = [];
  let [expectedBefore, observed] = [0, 0];
  history.ends.forEach((end, i) => {
    observed += history.counts[i];
    const expectedSoFar = curve.failures(end);
    const expected = expectedSoFar - expectedBefore;
    if (end < history.end && Math.min(expected, failures - expectedSoFar) < leastExpected) return;
    terms.push((observed - expected) ** 2 / expected);
    [expectedBefore, observed] = [expectedSoFar, 0];
  });
  const freedom = terms.length - parameters;
  if (freedom < 1) return null;
  const statistic = sum(terms);
  // The chi-squared distribution is a gamma distribution.
  const below = FAMILIES.gamma.curve({ faults: 1, decay: 0.5, shape: freedom / 2 }).failures(statistic);
  return { test: 'chi-squared', statistic, pValue: 1 - below };
}
