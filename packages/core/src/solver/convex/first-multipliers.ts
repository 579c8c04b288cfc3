import { Point } from '../curves/rate-curve.js';
import type { Reduced } from './reduced.js';

/**
 * A start for the budgets' multipliers where rates are the objective: at zero, every time would be endless. Each
 * source is given an even share of its tightest budget, and splits the worth of more time among its budgets.
 */
export function firstMultipliers(problem: Reduced): Float64Array {
  const { sourceCount, rowCount, rowStart, member, isBudget, bound, curves, lower, upper, weight } = problem;
  const multipliers = new Float64Array(rowCount);
  if (!weight.some((share) => share > 0)) return multipliers;

  const time = upper.slice();
  const budgets = new Int32Array(sourceCount);
  for (let row = 0; row < rowCount; row++) {
    if (!isBudget[row]) continue;
    const evenShare = bound[row] / (rowStart[row + 1] - rowStart[row]);
    for (let k = rowStart[row]; k < rowStart[row + 1]; k++) {
      time[member[k]] = Math.min(time[member[k]], lower[member[k]] + evenShare);
      budgets[member[k]]++;
    }
  }
  const point = new Point();
  const worth = time.map((time, i) => {
    curves[i].moveToTime(point, time);
    return (weight[i] * point.gain) / budgets[i];
  });
  for (let row = 0; row < rowCount; row++) {
    if (!isBudget[row]) continue;
    for (let k = rowStart[row]; k < rowStart[row + 1]; k++) multipliers[row] += worth[member[k]];
    multipliers[row] /= rowStart[row + 1] - rowStart[row];
  }
  return multipliers;
}
