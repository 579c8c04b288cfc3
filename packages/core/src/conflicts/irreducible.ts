/**
 * A subset of `suspects` that is infeasible but turns feasible when any one member goes, favouring the early ones.
 * This is Junker's QuickXplain: it halves the candidates, so a small set among many takes few tests.
 */
export function irreducibleSubset(
  suspects: readonly number[],
  isInfeasible: (set: readonly number[]) => boolean,
): number[] {
  function neededOf(
    candidates: readonly number[],
    given: readonly number[],
    givenHasGrown: boolean,
  ): number[] {
    if (givenHasGrown && isInfeasible(given)) return [];
    if (candidates.length === 1) return [...candidates];
    const early = candidates.slice(0, candidates.length >> 1);
    const late = candidates.slice(early.length);
    const lateNeeded = neededOf(late, [...given, ...early], true);
    return [...neededOf(early, [...given, ...lateNeeded], lateNeeded.length > 0), ...lateNeeded];
  }
  return neededOf(suspects, [], false);
}
