import { isoDateOf } from '@rat/core';
import type { Timetable } from './timetable.js';

export function mermaidText({ title, shifts, milestones }: Timetable): string {
  const lines = ['gantt', `  title ${escaped(title)}`, '  dateFormat YYYY-MM-DD', '  todayMarker off'];
  for (const team of new Set(shifts.map(({ team }) => team))) {
    lines.push(`  section ${escaped(team ?? 'Testing')}`);
    // The staffing comes first, as a line that began with a name such as "section" would be read as that keyword.
    for (const { source, staffing, from, to } of shifts.filter((shift) => shift.team === team))
      lines.push(`    ${staffing} on ${escaped(source)} :${isoDateOf(from)}, ${to - from + 1}d`);
  }
  lines.push('  section Dates');
  for (const { name, day } of milestones) lines.push(`    ${name} :milestone, ${isoDateOf(day)}, 1d`);
  return `${lines.join('\n')}\n`;
}

/** Mermaid's entity codes stand for all that its grammar or HTML could take for more than text. */
function escaped(name: string): string {
  return name.replace(/^ |[^\p{L}\p{M}\p{N} _.,()/-]/gu, (character) => `#${character.codePointAt(0)};`);
}
