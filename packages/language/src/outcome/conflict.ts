import { formatRate, type Conflict, type ConflictingLimit } from '@rat/core';
import type { Note, Problem } from '../diagnostics/problem.js';
import { shortened } from '../diagnostics/wording.js';
import { nameSpanOf } from '../syntax/parts.js';
import { spanOf } from '../syntax/span.js';
import { ConflictFixes } from './conflict-fixes.js';
import { ConflictWords } from './conflict-words.js';
import type { Solved } from './explain.js';
import { SharedParams } from './shared-param.js';
import { WrittenLimit } from './written-limit.js';

export interface Member extends Omit<ConflictingLimit, 'limit'> {
  readonly written: WrittenLimit;
}

/** Every limit links to every other, so the links of a very large set are cut to about this many in all. */
const MOST_LINKS = 10_000;
const MOST_FLOOR_LINKS = 20;

export function explainConflicts(conflicts: readonly Conflict[], solved: Solved): Problem[] {
  const colliding = new Set(conflicts.flatMap(indexesOf));
  const innocent = [...solved.model.limits.keys()].filter((limit) => !colliding.has(limit));
  return conflicts.flatMap((conflict, index) => explainConflict(conflict, index, innocent, solved));
}

/** An error on each limit of the set. */
function explainConflict(
  conflict: Conflict,
  index: number,
  innocent: readonly number[],
  solved: Solved,
): Problem[] {
  const members = conflict.limits.map(({ limit, ...rest }) => ({
    ...rest,
    written: new WrittenLimit(limit, solved),
  }));
  const floor = floorOf(conflict, solved);
  const words = new ConflictWords(
    members,
    floor.map((source) => solved.model.sources[source]),
  );
  const fixes = new ConflictFixes(members, conflict.commonFactor, solved.outline, {
    set: new SharedParams(indexesOf(conflict), solved),
    beyond: new SharedParams([...indexesOf(conflict), ...innocent], solved),
  });

  // Limits on time come first: they are few, and they are what the targets collide with.
  const links = members
    .map(({ written }) => written)
    .sort((a, b) => Number(a.kind === 'target') - Number(b.kind === 'target'))
    .slice(0, Math.max(8, MOST_LINKS / members.length))
    .map(({ description, node }) => ({ message: `Conflicts with ${description}.`, span: spanOf(node) }));
  const floorLinks = floor.slice(0, MOST_FLOOR_LINKS).map((source) => floorLink(source, solved));

  return members.map((member) => {
    const span = spanOf(member.written.node);
    return {
      code: 'infeasible',
      message: words.messageFor(member),
      span,
      related: [...links.filter((link) => link.span !== span), ...floorLinks],
      fixes: fixes.for(member),
      conflict: index,
    };
  });
}

function indexesOf({ limits }: Conflict): number[] {
  return limits.map(({ limit }) => limit);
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
