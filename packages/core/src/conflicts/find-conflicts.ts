import type { Compiled } from '../compile.js';
import type { Conflict } from '../outcome.js';
import { irreducibleSubset } from './irreducible.js';
import { Probe } from './probe.js';
import { subproblem } from './subproblem.js';
import { attainable, commonFactor } from './thresholds.js';

/** More than anyone mends at one go; the rest show once these are gone. */
const MAX_CONFLICTS = 100;
/** Looking past a conflict takes a hard solve of the whole model. Above this size only a shared budget gets one. */
const SMALL_MODEL = { sources: 100, limits: 30 };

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
  if (suspects || remaining.size === 0) return conflicts;
  return conflicts.map((conflict) => lookBeyond(problem, whole, conflict, [...remaining]));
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
function lookBeyond(
  { model }: Compiled,
  whole: Probe,
  conflict: Conflict,
  innocent: readonly number[],
): Conflict {
  const isSmall = model.sources.length <= SMALL_MODEL.sources && model.limits.length <= SMALL_MODEL.limits;
  const limits = conflict.limits.map((entry) => {
    const { scope, quantity, relation } = model.limits[entry.limit];
    const isShared = scope.kind === 'system' && quantity === 'testTime';
    if (!entry.attainable || relation !== '<=' || !(isSmall || isShared)) return entry;
    const partners = conflict.limits.filter((other) => other !== entry).map(({ limit }) => limit);
    const sufficient = attainable(whole, entry.limit, [...partners, ...innocent]);
    return sufficient && sufficient.value > entry.attainable.value * (1 + 1e-6)
      ? { ...entry, sufficient }
      : entry;
  });
  return { ...conflict, limits };
}
