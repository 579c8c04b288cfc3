import type { Day } from './days.js';
import { planOf, type Outcome } from './outcome.js';
import type { Sweep } from './study.js';

/** A sweep as charts need it. */
export interface SweepSeries {
  readonly sweep: Sweep;
  readonly points: readonly SweepPoint[];
}

export interface SweepPoint {
  readonly value: number;
  readonly status: Outcome['status'] | 'invalid';
  /** Absent where there is no plan, as is `testTimes`, which runs parallel to the model's sources. */
  readonly objective?: number;
  readonly testTimes?: readonly number[];
  /** The last day with work, where the plan has a schedule. */
  readonly finish?: Day;
}

/** Whole values that round alike count once. */
export function sweepValues({ from, to, steps, log, whole }: Sweep): number[] {
  const values = Array.from({ length: steps }, (_, step) => {
    if (step === 0) return from;
    if (step === steps - 1) return to;
    const share = step / (steps - 1);
    const value = log ? from * (to / from) ** share : from + (to - from) * share;
    // Fourteen digits turn 0.6000000000000001 back into the 0.6 that was meant.
    return Number(value.toPrecision(14));
  });
  return whole ? [...new Set(values.map(Math.round))] : values;
}

export function sweepPoint(value: number, outcome: Outcome | undefined): SweepPoint {
  const status = outcome?.status ?? 'invalid';
  const plan = planOf(outcome);
  if (!plan) return { value, status };
  return {
    value,
    status,
    objective: plan.objective.value,
    testTimes: plan.sources.map(({ testTime }) => testTime),
    ...(plan.schedule && { finish: plan.schedule.finish }),
  };
}

/** Enough digits to give the ends as written and to tell the values apart, so that 99.999% never reads 100%. */
export function sweepDigits(sweep: Sweep): number {
  const values = sweepValues(sweep);
  const suffices = (digits: number): boolean => {
    const rounded = (value: number): number => Number(value.toPrecision(digits));
    const hasEnds = [sweep.from, sweep.to].every((end) => Math.abs(rounded(end) - end) <= 1e-12 * end);
    return hasEnds && new Set(values.map(rounded)).size === new Set(values).size;
  };
  return [4, 5, 6, 7, 8, 9].find(suffices) ?? 4;
}
