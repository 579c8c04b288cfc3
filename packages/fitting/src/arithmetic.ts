export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

export function runningSums(values: readonly number[]): number[] {
  let total = 0;
  return values.map((value) => (total += value));
}

/** The inverse of runningSums. */
export function differences(values: readonly number[]): number[] {
  return values.map((value, i) => value - (i === 0 ? 0 : values[i - 1]));
}

/** The point at which `isPast` turns true, between a `low` where it is false and a `high` where it is true. */
export function bisect(isPast: (x: number) => boolean, low: number, high: number): number {
  for (let step = 0; step < 60; step++) {
    const middle = (low + high) / 2;
    if (isPast(middle)) high = middle;
    else low = middle;
  }
  return high;
}

/** The indices of the values, from the least value's to the greatest's. */
export function ascendingOrder(values: ArrayLike<number>): number[] {
  return Array.from({ length: values.length }, (_, i) => i).sort((a, b) => values[a] - values[b]);
}
