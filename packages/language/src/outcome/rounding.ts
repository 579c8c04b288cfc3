/** Enough to tell at a glance, and few enough to look like something that a person would type. */
const DIGITS = 3;
const MOST_DIGITS = 15;

/**
 * The roundest number at or past `exact`, going in `direction`, that `works`. Near `ceiling`, as a reliability
 * is near 100%, the digits that count are those of the distance to it.
 */
export function roundedTowards(
  exact: number,
  direction: 1 | -1,
  works: (candidate: number) => boolean,
  ceiling = Infinity,
): number | undefined {
  if (!Number.isFinite(exact)) return undefined;
  const size = Math.min(exact, ceiling - exact);
  if (size <= 0) return works(exact) ? exact : undefined;

  // The nudge keeps 0.0009999999999999 from counting as a decade lower than 0.001.
  const exponent = Math.floor(Math.log10(size) + 1e-6) - DIGITS + 1;
  const step = Math.max(exponent, Math.floor(Math.log10(exact)) - MOST_DIGITS + 1);
  const nearest = Math.round(exact / 10 ** step);
  return [0, 1, 2]
    .map((further) => Number(`${nearest + direction * further}e${step}`))
    .find((candidate) => candidate > 0 && works(candidate));
}
