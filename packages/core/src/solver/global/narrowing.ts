import type { Box } from '../box.js';
import { Point } from '../curves/rate-curve.js';
import { ratesAt, sumOf, type AllocationProblem } from '../problem.js';
import { crossing } from '../root.js';
import { VIOLATION } from '../tolerances.js';
import { isBent } from './envelope.js';
import type { Relaxation } from './relaxation.js';

/** A narrower range has a tighter envelope. Both functions cut from bent sources only times that no better plan uses. */

/** Cuts the times at which a source would break a limit even with all the others at their best. */
export function narrowByLimits({ curves, constraints }: AllocationProblem, { lower, upper }: Box): void {
  const lowest = ratesAt(curves, upper);
  for (const constraint of constraints) {
    const { quantity, relation, bound, members, shares } = constraint;
    const room = bound * (1 + VIOLATION) - sumOf(constraint, lower, lowest);
    if (relation !== '<=' || !(room > 0)) continue;
    for (const i of members) {
      if (!isBent(curves[i], lower[i], upper[i])) continue;
      if (quantity === 'testTime') upper[i] = Math.min(upper[i], lower[i] + room);
      else
        lower[i] = Math.min(upper[i], Math.max(lower[i], curves[i].timeAtRate(lowest[i] + room / shares[i])));
    }
  }
}

/**
 * Cuts the times that would lift the relaxation's bound by more than `allowedRise`. At its prices a source costs
 * timePrice·x + ratePrice·r(x), which has at most two dips: at the start of the range, and on the convex part.
 */
export function narrowByPrices(
  { curves }: AllocationProblem,
  { lower, upper }: Box,
  relaxation: Relaxation,
  allowedRise: number,
): void {
  if (allowedRise === Infinity) return;
  const point = new Point();
  curves.forEach((curve, i) => {
    const [timePrice, ratePrice] = [relaxation.timePrice[i], relaxation.ratePrice[i]];
    if (!isBent(curve, lower[i], upper[i]) || timePrice === 0) return;
    const costAt = (time: number): number => timePrice * time + ratePrice * curve.rate(time);

    curve.moveToTime(point, curve.convexFrom);
    if (upper[i] > point.time && timePrice < ratePrice * point.gain)
      curve.moveToGain(point, timePrice / ratePrice);
    const dip = Math.min(point.time, upper[i]);
    const [atStart, atDip] = [costAt(lower[i]), costAt(dip)];
    const ceiling = Math.min(atStart, atDip) + allowedRise;
    // `crossing` answers on the side where its function is at most 0, which here is the side that is cut.
    const room = (time: number): number => ceiling - costAt(time);
    if (atStart > ceiling) lower[i] = crossing(room, dip, lower[i], 1e-3);
    else if (atDip > ceiling) upper[i] = crossing(room, lower[i], dip, 1e-3);
  });
}
