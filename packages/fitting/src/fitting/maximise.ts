export interface Bounds {
  readonly min: number;
  readonly max: number;
}

export interface Probe {
  readonly x: number;
  readonly value: number;
}

type Objective = (x: number) => number;
type Bracket = readonly [low: Probe, best: Probe, high: Probe];

const GOLDEN_SECTION = 0.381966;

/** The top of the hill that `start` stands on, or the bound that it climbs to. `f` may return −Infinity. */
export function maximise(
  f: Objective,
  start: number,
  step: number,
  bounds: Bounds,
  tolerance: number,
): Probe {
  const probe = (unbounded: number): Probe => {
    const x = Math.min(bounds.max, Math.max(bounds.min, unbounded));
    return { x, value: f(x) };
  };
  let [low, best, high] = [start - step, start, start + step].map(probe);
  while (high.value > best.value) [low, best, high] = [best, high, probe(high.x + 2 * (high.x - best.x))];
  while (low.value > best.value) [low, best, high] = [probe(low.x - 2 * (best.x - low.x)), low, best];
  return best.value === -Infinity ? best : narrow(probe, [low, best, high], tolerance);
}

/** Brent's method: a parabola through the three best probes while that makes headway, a golden section otherwise. */
function narrow(probe: (x: number) => Probe, bracket: Bracket, tolerance: number): Probe {
  let [{ x: low }, best, { x: high }] = bracket;
  let [second, third] =
    bracket[0].value > bracket[2].value ? [bracket[0], bracket[2]] : [bracket[2], bracket[0]];
  let [lastStep, stepBefore] = [high - low, high - low];

  while (Math.max(best.x - low, high - best.x) > 2 * tolerance) {
    const room = best.x - low > high - best.x ? low - best.x : high - best.x;
    let step = stepToVertex(best, second, third);
    const isSound = Math.abs(step) < Math.abs(stepBefore) / 2 && best.x + step > low && best.x + step < high;
    stepBefore = isSound ? lastStep : room;
    if (!isSound) step = GOLDEN_SECTION * room;
    if (Math.abs(step) < tolerance) step = Math.sign(room) * tolerance;
    lastStep = step;

    const next = probe(best.x + step);
    if (next.value > best.value) {
      [low, high] = step > 0 ? [best.x, high] : [low, best.x];
      [best, second, third] = [next, best, second];
    } else {
      [low, high] = step > 0 ? [low, next.x] : [next.x, high];
      if (next.value >= second.value) [second, third] = [next, second];
      else if (next.value >= third.value) third = next;
    }
  }
  return best;
}

function stepToVertex(best: Probe, second: Probe, third: Probe): number {
  const r = (best.x - second.x) * (best.value - third.value);
  const q = (best.x - third.x) * (best.value - second.value);
  return ((best.x - third.x) * q - (best.x - second.x) * r) / (2 * (r - q));
}
