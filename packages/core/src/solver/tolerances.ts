/** Every tolerance is relative, so that no result depends on the unit. */

/** What a finished plan promises: how far it may pass a limit, and its gap on convex and on S-shaped curves. */
export const PROMISED = { violation: 1e-9, convexGap: 1e-8, globalGap: 1e-6 } as const;

/** The methods work to these, which leaves a margin for rounding on the way to the final check. */
export const VIOLATION = 1e-10;
export const CONVEX_GAP = 2e-9;
export const GLOBAL_GAP = 9e-7;

/** Sums this close are equal: 0.1 + 0.2 is on a limit of 0.3, not past it. */
export const ROUNDING = 1e-12;

/** A limit with less slack than this is binding. */
export const BINDING = 1e-7;

/** A lower rate counts as zero. Multipliers fall with the rates, and this keeps them within floating point. */
export const NEGLIGIBLE_RATE = 1e-250;
