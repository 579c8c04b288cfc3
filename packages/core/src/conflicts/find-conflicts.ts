import type { Compiled } from '../compile.js';
import type { Conflict, SolveOptions } from '../outcome.js';
import { calendarConflict } from './calendar-conflict.js';
import { irreducibleSubset } from './irreducible.js';
import { Probe, subproblem, withLeastTimeGoal } from './probe.js';
import { attainable, commonFactor, floorSourcesOf, withSufficient } from './thresholds.js';

/** More than anyone mends at one go; the rest show once these are gone. */
const MAX_CONFLICTS = 100;

/** Disjoint, irreducible sets of colliding limits, in the file's order. Without them, the model is feasible. */
export function findConflicts(
  problem: Compiled,
  firstSuspects: readonly number[],
  options: SolveOptions,
): Conflict[] {
  const { checkpoint, thresholds = true } = options;
  const { capacity } = problem;
  const whole = new Probe(withLeastTimeGoal({ ...problem, capacity: undefined }), checkpoint);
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
    conflicts.push(thresholds ? explain(problem, set, probeOf(set)) : unexplained(set));
  }

  // Limits that stand together are tried first: such a conflict is quick to find and the easiest to understand.
  for (const group of limitsByOwner(problem)) {
    if (conflicts.length < MAX_CONFLICTS && probeOf(group).suspectsAmong([...group.keys()])) isolate(group);
  }
  let suspects = conflicts.length === 0 && !capacity ? firstSuspects : whole.suspectsAmong([...remaining]);
  for (; suspects && conflicts.length < MAX_CONFLICTS; suspects = whole.suspectsAmong([...remaining]))
    isolate(suspects);

  const inOrder = (found: Conflict[]): Conflict[] =>
    found.sort((a, b) => a.limits[0].limit - b.limits[0].limit);
  if (suspects || remaining.size === 0) return inOrder(conflicts);

  // The calendar is blamed only for limits that could be met in time enough.
  const scheduled = capacity ? new Probe(withLeastTimeGoal(problem), checkpoint) : whole;
  if (capacity && (conflicts.length === 0 || scheduled.suspectsAmong([...remaining])))
    return inOrder([...conflicts, calendarConflict(problem, capacity, [...remaining], options)]);
  if (!thresholds) return inOrder(conflicts);
  return inOrder(conflicts.map((conflict) => withSufficient(problem, scheduled, conflict, [...remaining])));
}

function limitsByOwner({ model }: Compiled): number[][] {
  const groups = new Map<string, number[]>();
  model.limits.forEach(({ scope }, index) => {
    const key = scope.kind === 'system' ? scope.kind : `${scope.kind} ${scope.index}`;
    groups.set(key, [...(groups.get(key) ?? []), index]);
  });
  return [...groups.values()].filter((group) => group.length > 1);
}

function unexplained(set: readonly number[]): Conflict {
  return { limits: set.map((limit) => ({ limit, attainable: null })), floorSources: [], commonFactor: null };
}

function explain(problem: Compiled, set: readonly number[], probe: Probe): Conflict {
  const positions = [...set.keys()];
  const thresholds = positions.map((subject) => attainable(probe, subject, positions.toSpliced(subject, 1)));
  return {
    limits: set.map((limit, position) => ({ limit, attainable: thresholds[position] })),
    floorSources: floorSourcesOf(problem, set),
    commonFactor: commonFactor(probe, positions, thresholds),
  };
}
