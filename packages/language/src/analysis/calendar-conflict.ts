import { isoDateOf, type Conflict } from '@rat/core';
import { spanOf } from '../syntax/span.js';
import type { Problem } from '../validation/problem.js';
import { ConflictFixes } from './conflict-fixes.js';
import { WrittenLimit, type Solved } from './written-limit.js';

/** An error on each limit of a conflict in which the calendar has a part, the deadline included. */
export function explainCalendarConflict(
  conflict: Conflict,
  innocent: readonly number[],
  solved: Solved,
): Problem[] {
  const nodes = solved.outline.limitsAndDeadline;
  const members = conflict.limits.flatMap(({ limit, ...rest }) =>
    nodes[limit].$type === 'Limit' ? { ...rest, written: new WrittenLimit(limit, solved) } : [],
  );
  const fixes = new ConflictFixes(members, conflict.commonFactor, innocent, solved);
  const day = conflict.calendar?.earliestFinish ?? null;
  const message = `The testing does not fit the calendar.${day === null ? '' : ` It can end on ${isoDateOf(day)} at the earliest.`}`;
  return conflict.limits.map(({ limit }) => {
    const member = members.find(({ written }) => written.index === limit);
    return { code: 'infeasible', message, span: spanOf(nodes[limit]), fixes: member && fixes.for(member) };
  });
}
