import { isOwnBound, type Box } from '../box.js';
import { ratesAt, sumOf, type Constraint, type AllocationProblem } from '../problem.js';
import { ROUNDING } from '../tolerances.js';

/** What follows from each constraint alone. A source is settled once its two ends meet. */
export interface Presolved extends Box {
  /** Constraints that may yet bind. */
  readonly open: readonly number[];
  /** Constraints that hold only with every member at one end, in the order found. */
  readonly forcing: readonly number[];
  /** A constraint that cannot hold, given the box and the forcing ones. */
  readonly broken?: number;
  /** The rates at `lower`. */
  readonly highest: Float64Array;
}

type RowStatus = 'open' | 'met' | 'forcing' | 'broken';

/** Settles what needs no optimisation, so that the methods meet only sources with a real choice. */
export function presolve(problem: AllocationProblem, box: Box): Presolved {
  const { curves, cost, weight, constraints } = problem;
  const lower = box.lower.slice();
  const upper = new Float64Array(curves.length);
  /** 1 where the rate only approaches its lowest. */
  const endless = new Uint8Array(curves.length);
  for (let i = 0; i < curves.length; i++) {
    const useful = box.upper[i] > curves[i].flatUntil ? Math.min(box.upper[i], curves[i].horizon) : 0;
    upper[i] = Math.max(lower[i], useful);
    endless[i] = box.upper[i] === Infinity && curves[i].horizon > 0 ? 1 : 0;
  }
  const highest = ratesAt(curves, lower);
  const lowest = new Float64Array(curves.length);
  for (let i = 0; i < curves.length; i++) lowest[i] = endless[i] ? 0 : curves[i].rate(upper[i]);

  function settleLow(source: number): void {
    if (lower[source] === upper[source]) return;
    upper[source] = lower[source];
    lowest[source] = highest[source];
    endless[source] = 0;
  }

  function settleHigh(source: number): void {
    lower[source] = upper[source];
    highest[source] = lowest[source];
  }

  function classify(constraint: Constraint): RowStatus {
    const { quantity, bound, members, shares } = constraint;
    const least = sumOf(constraint, lower, lowest);
    if (least > bound * (1 + ROUNDING)) return 'broken';
    const onFloor = least >= bound * (1 - ROUNDING);
    if (onFloor && quantity === 'failureRate' && members.some((i) => endless[i] && shares[i] > 0))
      return 'broken';
    if (sumOf(constraint, upper, highest) <= bound * (1 + ROUNDING)) return 'met';
    return onFloor ? 'forcing' : 'open';
  }

  let open = constraints.flatMap((constraint, index) => (isOwnBound(constraint) ? [] : index));
  const forcing: number[] = [];
  for (let changed = true; changed;) {
    changed = false;
    const stillOpen: number[] = [];
    const reached = { testTime: new Uint8Array(curves.length), failureRate: new Uint8Array(curves.length) };
    for (const index of open) {
      const { quantity, members, shares } = constraints[index];
      const status = classify(constraints[index]);
      if (status === 'broken') return { lower, upper, highest, open, forcing, broken: index };
      if (status === 'open') {
        stillOpen.push(index);
        const marks = reached[quantity];
        for (let k = 0; k < members.length; k++) if (shares[members[k]] > 0) marks[members[k]] = 1;
      } else if (status === 'forcing') {
        forcing.push(index);
        members.filter((i) => shares[i] > 0).forEach(quantity === 'testTime' ? settleLow : settleHigh);
        changed = true;
      }
    }
    open = stillOpen;

    for (let i = 0; i < curves.length; i++) {
      if (lower[i] === upper[i]) continue;
      const gains = weight[i] > 0 || reached.failureRate[i] === 1;
      const pays = cost[i] > 0 || reached.testTime[i] === 1;
      if (gains && pays) continue;
      (gains ? settleHigh : settleLow)(i);
      // A settled source can only move a status through an open constraint.
      changed ||= reached.failureRate[i] + reached.testTime[i] > 0;
    }
  }
  return { lower, upper, highest, open, forcing };
}
