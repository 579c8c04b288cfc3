import type { Day, Param, Sweep } from '@rat/core';

const STEPS = 80;
/** With nothing to go by, a slider runs from the written value divided by this, to it multiplied by this. */
const REACH = 4;
/** A date's slider runs at least this many days either way. */
const LEAST_DAYS = 28;

/**
 * The round values that a param's slider can take, ascending, with the written one among them. They depend on the file
 * alone, so the track stays put while the thumb moves.
 */
export function sliderStops(param: Param, sweep: Sweep | undefined, start?: Day): number[] {
  const { written, min, max = Infinity } = param;
  const along = track(param, sweep, start);
  const stops = Array.from({ length: STEPS + 1 }, (_, step) => {
    const [value, next] = [along(step / STEPS), along((step + 1) / STEPS)];
    if (param.whole) return Math.round(value);
    const isEnd = step === 0 || step === STEPS;
    return isEnd ? Number(value.toPrecision(12)) : roundedTo(value, Math.abs(next - value));
  });
  const allowed = stops.filter((stop) => stop >= min && stop <= max);
  return [...new Set([written, ...allowed])].sort((a, b) => a - b);
}

export function nearestStop(stops: readonly number[], value: number): number {
  const distances = stops.map((stop) => Math.abs(stop - Math.min(value, stops[stops.length - 1])));
  return distances.indexOf(Math.min(...distances));
}

function track(
  { written, min, max, unit, whole }: Param,
  sweep: Sweep | undefined,
  start = written,
): (share: number) => number {
  if (sweep && sweep.from !== sweep.to) {
    const [from, to] = [Math.min(sweep.from, sweep.to, written), Math.max(sweep.from, sweep.to, written)];
    return sweep.log && from > 0 ? geometric(from, to) : linear(from, to);
  }
  if (unit === 'date') {
    const days = Math.max(LEAST_DAYS, Math.ceil(Math.abs(written - start) / 2));
    return linear(written - days, written + days);
  }
  if (whole) return linear(Math.floor(written / REACH), Math.max(1, written) * REACH);
  if (max === undefined)
    return written > 0 ? geometric(written / REACH, written * REACH) : linear(min, min + 1);
  const room = max - written;
  if (room <= 0 || room > (max - min) / 20) return linear(min, max);
  // Close under its ceiling, as a reliability is, what matters is the number of nines.
  const shortfall = geometric(room * 10, room / 10);
  return (share) => max - shortfall(share);
}

const linear = (from: number, to: number) => (share: number) => from + (to - from) * share;
const geometric = (from: number, to: number) => (share: number) => from * (to / from) ** share;

/** To the largest of 1, 2 or 5 times a power of ten that is within `spacing`. */
function roundedTo(value: number, spacing: number): number {
  const power = 10 ** Math.floor(Math.log10(spacing));
  const step = power * ([5, 2].find((multiple) => multiple * power <= spacing) ?? 1);
  return Number((Math.round(value / step) * step).toPrecision(14));
}
