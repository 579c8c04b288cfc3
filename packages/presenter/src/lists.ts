export function sum<T>(items: readonly T[], size: (item: T) => number): number {
  return items.reduce((total, item) => total + size(item), 0);
}

/** Largest first; equals keep their order. */
export function descending<T>(items: readonly T[], size: (item: T) => number): T[] {
  return items.toSorted((a, b) => size(b) - size(a));
}

/** The `count` largest, in the order given, so that they keep their places as a slider moves. */
export function largest<T>(items: readonly T[], count: number, size: (item: T) => number): T[] {
  const chosen = new Set(descending(items, size).slice(0, count));
  return items.filter((item) => chosen.has(item));
}

/** At least 0. Unlike a spread into `Math.max`, it takes a list of any length. */
export function maximum(values: readonly number[]): number {
  return values.reduce((most, value) => Math.max(most, value), 0);
}

/** Groups, and the items in each, keep the order given. */
export function groupedBy<T, Key>(items: readonly T[], keyOf: (item: T) => Key): Map<Key, T[]> {
  const groups = new Map<Key, T[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return groups;
}
