import type { Problem } from '../../diagnostics/problem.js';
import type { Edit } from '../span.js';

/** A mistake made throughout a file, as semicolons or pasted spaces are, gets a further fix for all at once. */
export function withFixesForHabits(problems: readonly Problem[]): Problem[] {
  return problems.map((problem) => {
    const { message, fixes = [] } = problem;
    const alike = problems.filter((other) => other.message === message && other.fixes?.length === 1);
    const edits = alike.flatMap((other) => other.fixes?.[0].edits ?? []).sort((a, b) => a.offset - b.offset);
    if (alike.length < 2 || fixes.length !== 1 || overlap(edits)) return problem;
    const places = alike.length === 2 ? 'both places' : `all ${alike.length} places`;
    const isOneChange = alike.every((other) => other.fixes?.[0].title === fixes[0].title);
    const title = isOneChange ? `${fixes[0].title}, in ${places}` : `Mend this in ${places}`;
    return { ...problem, fixes: [...fixes, { title, edits }] };
  });
}

function overlap(edits: readonly Edit[]): boolean {
  return edits.some(({ offset }, index) => index > 0 && offset < edits[index - 1].end);
}
