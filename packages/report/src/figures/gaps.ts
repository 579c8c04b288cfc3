import type { SweepPoint } from '@rat/core';

/** A run of a sweep's values that have no plan, for one and the same reason. */
export interface Gap {
  readonly status: SweepPoint['status'];
  readonly first: number;
  readonly last: number;
  /** The true edges lie somewhere between values: these go halfway to the neighbours. */
  readonly from: number;
  readonly to: number;
}

/** `points` are in ascending order. */
export function gapsIn(points: readonly SweepPoint[], log: boolean): Gap[] {
  const halfway = (index: number, side: number): number => {
    const { value } = points[index];
    const neighbour = points[index + side]?.value ?? value;
    return log ? Math.sqrt(value) * Math.sqrt(neighbour) : (value + neighbour) / 2;
  };
  const gaps: Gap[] = [];
  points.forEach(({ value, status, objective }, index) => {
    if (objective !== undefined) return;
    const previous = index > 0 ? points[index - 1] : undefined;
    const running = previous?.status === status && previous.objective === undefined ? gaps.pop() : undefined;
    gaps.push({
      status,
      first: value,
      from: halfway(index, -1),
      ...running,
      last: value,
      to: halfway(index, 1),
    });
  });
  return gaps;
}
