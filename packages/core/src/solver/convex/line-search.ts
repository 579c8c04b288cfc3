const MAX_TRIALS = 60;
/** A slope that has fallen to this share of the first is near enough to the top. */
const NEAR_TOP = 0.3;

/**
 * Moves along a concave function to just short of its top, or to `longest`. `slopeAt` moves there and gives the slope
 * as a share of the slope at 0. Slopes stay exact after differences in value are lost in rounding.
 */
export function climbLine(slopeAt: (length: number) => number, longest: number): void {
  let [short, shortSlope, long, longSlope] = [0, 1, Infinity, NaN];
  let length = Math.min(1, longest);
  for (let trial = 0; trial < MAX_TRIALS; trial++) {
    const slope = slopeAt(length);
    // Stopping short of the top is what guarantees a rise: past it, a gentle slope may follow a long fall.
    if (slope >= 0 && (slope <= NEAR_TOP || length === longest)) return;
    if (slope > 0) [short, shortSlope] = [length, slope];
    else [long, longSlope] = [length, slope];

    // The secant, aimed a little short, is right for a smooth overshoot. A sharp bend takes bisection.
    const secant = (shortSlope - 0.02) / (shortSlope - longSlope);
    const share = trial < 2 && secant > 0.1 ? secant : 0.5;
    length = long === Infinity ? Math.min(3 * length, longest) : short + share * (long - short);
  }
  slopeAt(short);
}
