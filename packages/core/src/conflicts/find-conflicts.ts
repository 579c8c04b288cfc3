import type { Compiled } from '../compile.js';
import type { Conflict, ConflictingLimit } from '../outcome.js';
import { irreducibleSubset } from './irreducible.js';
import { Probe } from './probe.js';
import { subproblem } from './subproblem.js';
import { attainable, commonFactor } from './thresholds.js';

/** More than anyone mends at one go; the rest show once these are gone. */
const MAX_CONFLICTS = 100;
/** Looking past a conflict takes a solve of the whole model, so only this many limits get it, budgets first. */
const MAX_LOOKS_BEYOND = 6;

/** Disjoint, irreducible sets of colliding limits, in the file's order. Without them, the model is feasible. */
export function findConflicts(
  problem: Compiled,
  firstSuspects: readonly number[],
  checkpoint?: () => void,
): Conflict[] {
  const whole = new Probe(
    { ...problem, cost: problem.cost.map(() => 1), weight: problem.weight.map(() => 0) },
    checkpoint,
  );
  const probeOf = (set: readonly number[]): Probe =>
    new Probe(
      subproblem(
        problem,
        set.map((index) => problem.constraints[index]),
      ),
      checkpoint,
    );
  const remaining = new Set(problem.constraints.keys());
  const conflicts: Conflict[] = [];

  function isolate(suspects: readonly number[]): void {
    const probe = probeOf(suspects);
    const set = irreducibleSubset([...suspects.keys()], (set) => probe.suspectsAmong(set) !== undefined)
      .map((position) => suspects[position])
      .sort((a, b) => a - b);
    for (const index of set) remaining.delete(index);
    conflicts.push(explain(problem, set, probeOf(set)));
  }

  // Limits that stand together are tried first: such a conflict is quick to find and the easiest to understand.
  for (const group of limitsByOwner(problem)) {
    if (conflicts.length < MAX_CONFLICTS && probeOf(group).suspectsAmong([...group.keys()])) isolate(group);
  }
  let suspects = conflicts.length === 0 ? firstSuspects : whole.suspectsAmong([...remaining]);
  for (; suspects && conflicts.length < MAX_CONFLICTS; suspects = whole.suspectsAmong([...remaining]))
    isolate(suspects);

  conflicts.sort((a, b) => a.limits[0].limit - b.limits[0].limit);
  return suspects ? conflicts : lookBeyond(whole, conflicts, [...remaining]);
}

function limitsByOwner({ model }: Compiled): number[][] {
  const groups = new Map<string, number[]>();
  model.limits.forEach(({ scope }, index) => {
    const key = scope.kind === 'system' ? scope.kind : `${scope.kind} ${scope.index}`;
    groups.set(key, [...(groups.get(key) ?? []), index]);
  });
  return [...groups.values()].filter((group) => group.length > 1);
}

function explain({ model, constraints }: Compiled, set: readonly number[], probe: Probe): Conflict {
  const positions = [...set.keys()];
  const thresholds = positions.map((subject) => attainable(probe, subject, positions.toSpliced(subject, 1)));
  const floor = set.flatMap((index) => {
    const { quantity, members, shares } = constraints[index];
    if (quantity === 'testTime') return [];
    return members.filter((i) => {
      const { growth } = model.sources[i];
      return typeof growth === 'number' && growth * shares[i] > 0;
    });
  });
  return {
    limits: set.map((limit, position) => ({ limit, attainable: thresholds[position] })),
    floorSources: [...new Set(floor)].sort((a, b) => a - b),
    commonFactor: commonFactor(probe, positions, thresholds),
  };
}

/** Mending a set can uncover another that shares a limit with it. This finds the bound that clears those too. */
function lookBeyond(whole: Probe, conflicts: readonly Conflict[], innocent: readonly number[]): Conflict[] {
  const { constraints } = whole.problem;
  const isBudget = ({ limit }: ConflictingLimit): number =>
    Number(constraints[limit].quantity === 'testTime');
  const candidates = conflicts
    .flatMap(({ limits }) => limits)
    .filter(({ limit }) => constraints[limit].relation === '<=');
  const chosen = new Set(
    candidates.sort((a, b) => isBudget(b) - isBudget(a)).slice(0, innocent.length > 0 ? MAX_LOOKS_BEYOND : 0),
  );

  return conflicts.map((conflict) => ({
    ...conflict,
    limits: conflict.limits.map((entry) => {
      if (!chosen.has(entry) || !entry.attainable) return entry;
      const partners = conflict.limits.filter((other) => other !== entry).map(({ limit }) => limit);
      const sufficient = attainable(whole, entry.limit, [...partners, ...innocent]);
      return sufficient && sufficient.value > entry.attainable.value * (1 + 1e-6)
        ? { ...entry, sufficient }
        : entry;
    }),
  }));
}
