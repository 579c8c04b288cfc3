import { Point, type RateCurve } from '../curves/rate-curve.js';
import type { AllocationProblem } from '../problem.js';
import type { Presolved } from './presolve.js';

/**
 * A presolved convex problem, packed for the inner loops. Every source both gains from time and pays for it, and
 * every row, taken alone, can be met with room to spare.
 */
export interface Reduced {
  readonly sourceCount: number;
  /** Each source's index in the full problem. */
  readonly sources: Int32Array;
  readonly curves: readonly RateCurve[];
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly rateAtLower: Float64Array;
  readonly gainAtLower: Float64Array;
  readonly cost: Float64Array;
  readonly weight: Float64Array;
  /** The settled sources' part of the objective. */
  readonly offset: number;

  readonly rowCount: number;
  /** 1 for a budget, 0 for a rate target. */
  readonly isBudget: Uint8Array;
  /** Less what the settled sources use. */
  readonly bound: Float64Array;
  /** Row j's entries in `member` and `share` run from rowStart[j] up to rowStart[j + 1]. */
  readonly rowStart: Int32Array;
  readonly member: Int32Array;
  readonly share: Float64Array;
}

export function reduce(problem: AllocationProblem, presolved: Presolved): Reduced {
  const { lower, upper, highest } = presolved;
  const position = new Int32Array(lower.length).fill(-1);
  const unsettled = new Int32Array(lower.length);
  let sourceCount = 0;
  let offset = 0;
  for (let i = 0; i < lower.length; i++) {
    if (lower[i] < upper[i]) unsettled[(position[i] = sourceCount++)] = i;
    else offset += (problem.cost[i] > 0 ? problem.cost[i] * lower[i] : 0) + problem.weight[i] * highest[i];
  }
  const sources = unsettled.subarray(0, sourceCount);

  const point = new Point();
  const curves: RateCurve[] = [];
  const gainAtLower = new Float64Array(sourceCount);
  for (let k = 0; k < sourceCount; k++) {
    curves.push(problem.curves[sources[k]]);
    curves[k].moveToTime(point, lower[sources[k]]);
    gainAtLower[k] = point.gain;
  }

  return {
    sourceCount,
    sources,
    curves,
    lower: gather(lower, sources),
    upper: gather(upper, sources),
    rateAtLower: gather(highest, sources),
    gainAtLower,
    cost: gather(problem.cost, sources),
    weight: gather(problem.weight, sources),
    offset,
    ...packRows(problem, presolved, position),
  };
}

type Rows = Pick<Reduced, 'rowCount' | 'isBudget' | 'bound' | 'rowStart' | 'member' | 'share'>;

function packRows(
  { constraints }: AllocationProblem,
  { open, lower, highest }: Presolved,
  position: Int32Array,
): Rows {
  const rowCount = open.length;
  const entries = open.reduce((count, index) => count + constraints[index].members.length, 0);
  const isBudget = new Uint8Array(rowCount);
  const bound = new Float64Array(rowCount);
  const rowStart = new Int32Array(rowCount + 1);
  const member = new Int32Array(entries);
  const share = new Float64Array(entries);
  let entry = 0;
  for (let row = 0; row < rowCount; row++) {
    const constraint = constraints[open[row]];
    const { members, shares } = constraint;
    isBudget[row] = constraint.quantity === 'testTime' ? 1 : 0;
    const settledTerms = isBudget[row] ? lower : highest;
    let used = 0;
    for (let k = 0; k < members.length; k++) {
      const source = members[k];
      if (position[source] < 0) {
        used += shares[source] * settledTerms[source];
      } else if (shares[source] > 0) {
        if (isBudget[row] && shares[source] !== 1)
          throw new RangeError('A budget must count each time once.');
        member[entry] = position[source];
        share[entry++] = shares[source];
      }
    }
    bound[row] = constraint.bound - used;
    rowStart[row + 1] = entry;
  }
  return { rowCount, isBudget, bound, rowStart, member, share };
}

export function gather(values: ArrayLike<number>, indices: ArrayLike<number>): Float64Array {
  const picked = new Float64Array(indices.length);
  for (let k = 0; k < indices.length; k++) picked[k] = values[indices[k]];
  return picked;
}
