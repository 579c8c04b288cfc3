import { convert, type TimeUnit } from './units.js';

const SPOKEN_UNITS: readonly TimeUnit[] = ['year', 'day', 'hour', 'minute', 'second'];

/** The failures to expect in a mission of our choosing, at most: a reliability above 60%. */
const MISSION_FAILURES = 0.5;

/** A round span, in the model's unit, over which the reliability at this rate is worth stating. */
export function roundMission(rate: number, unit: TimeUnit | null): number {
  const longest = MISSION_FAILURES / rate;
  if (unit === null) return Number.isFinite(longest) ? 10 ** Math.floor(Math.log10(longest)) : 1;
  const spans = SPOKEN_UNITS.map((spoken) => convert(1, 'time', spoken, unit));
  return spans.find((span) => span <= longest) ?? spans[spans.length - 1];
}
