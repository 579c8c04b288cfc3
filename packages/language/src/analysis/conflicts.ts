import { formatRate, type Conflict, type NearestPlan } from '@rat/core';
import { nameSpanOf } from '../syntax/parts.js';
import { spanOf } from '../syntax/span.js';
import type { Note, Problem } from '../validation/problem.js';
import { shortened } from '../validation/wording.js';
import { explainCalendarConflict } from './calendar-conflict.js';
import { ConflictFixes } from './conflict-fixes.js';
import { ConflictWords } from './conflict-words.js';
import { WrittenLimit, type Solved } from './written-limit.js';

/** Every limit links to every other, so the links of a very large set are cut to about this many in all. */
const MOST_LINKS = 10_000;
const MOST_FLOOR_LINKS = 20;

export function explainConflicts(
  conflicts: readonly Conflict[],
  solved: Solved,
  nearest?: NearestPlan,
): Problem[] {
  const colliding = new Set(conflicts.flatMap(({ limits }) => limits.map(({ limit }) => limit)));
  const innocent = [...solved.model.limits.keys()].filter((limit) => !colliding.has(limit));
  return conflicts.flatMap((conflict, index) => {
    const problems = conflict.calendar
      ? explainCalendarConflict(conflict, innocent, solved, nearest)
      : explainConflict(conflict, innocent, solved);
    return problems.map((problem) => ({ ...problem, conflict: index }));
  });
}

/** An error on each limit of the set. `innocent` are the limits outside any conflict. */
function explainConflict(conflict: Conflict, innocent: readonly number[], solved: Solved): Problem[] {
  const members = conflict.limits.map(({ limit, ...rest }) => ({
    ...rest,
    written: new WrittenLimit(limit, solved),
  }));
  const floor = floorOf(conflict, solved);
  const words = new ConflictWords(
    members,
    floor.map((source) => solved.model.sources[source]),
  );
  const fixes = new ConflictFixes(members, conflict.commonFactor, innocent, solved);

  // Limits on time come first: they are few, and they are what the targets collide with.
  const links = members
    .map(({ written }) => written)
    .sort((a, b) => Number(a.kind === 'target') - Number(b.kind === 'target'))
    .slice(0, Math.max(8, MOST_LINKS / members.length))
    .map(({ description, node }) => ({
      node,
      message: `Conflicts with ${description}.`,
      span: spanOf(node),
    }));
  const floorLinks = floor.slice(0, MOST_FLOOR_LINKS).map((source) => floorLink(source, solved));

  return members.map((member) => ({
    code: 'infeasible',
    message: words.messageFor(member),
    span: spanOf(member.written.node),
    related: [...links.filter(({ node }) => node !== member.written.node), ...floorLinks],
    fixes: fixes.for(member),
  }));
}

/** The largest first. */
function floorOf({ floorSources }: Conflict, { model }: Solved): number[] {
  const share = (index: number): number =>
    Number(model.sources[index].growth) * (1 - model.sources[index].coverage);
  return floorSources.toSorted((a, b) => share(b) - share(a));
}

function floorLink(index: number, { model, outline }: Solved): Note {
  const { name, growth } = model.sources[index];
  const message = `${shortened(name)} fails at a constant ${formatRate(Number(growth), model.unit)}, which no testing lowers.`;
  return { message, span: nameSpanOf(outline.sources[index]) };
}
