import { distance } from 'fastest-levenshtein';
import { folded } from '../words.js';

const LONGEST_NAME = 200;

/** The candidate that a name most likely misspells or, failing that, the first that holds it or is a part of it. */
export function nearest(name: string, candidates: readonly string[]): string | undefined {
  const typed = compact(name);
  if (typed === '' || typed.length > LONGEST_NAME) return undefined;
  const spellings = candidates.map(compact);
  // One slip in three letters. Two letters swapped cost two.
  let least = Math.min(typed.length - 1, Math.max(2, Math.floor(typed.length / 3))) + 1;
  let best = -1;
  for (const [i, spelling] of spellings.entries()) {
    if (Math.abs(spelling.length - typed.length) >= least) continue;
    const edits = distance(typed, spelling);
    if (edits < least) [best, least] = [i, edits];
  }
  const overlaps = (other: string): boolean =>
    Math.min(other.length, typed.length) >= 3 && (other.includes(typed) || typed.includes(other));
  return candidates[best >= 0 ? best : spellings.findIndex(overlaps)];
}

function compact(name: string): string {
  return folded(name).replace(/[\s_*-]/g, '');
}
