import { distance } from 'fastest-levenshtein';
import { replacing, type Span } from '../syntax/span.js';
import type { Mend } from './problem.js';
import { quoted } from './wording.js';

const LONGEST_WORD = 200;

/** The candidate that a word is most likely a misspelling of. Letter case and underscores count for nothing. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  if (word.length > LONGEST_WORD) return undefined;
  const typed = folded(word);
  let best: string | undefined;
  let least = Math.min(Math.max(1, Math.floor(typed.length / 3)), typed.length - 1) + 0.75;
  for (const candidate of candidates) {
    const edits = editsBetween(typed, folded(candidate));
    if (edits < least) [best, least] = [candidate, edits];
  }
  return best;
}

/** The sentence that offers a suggestion, with a space before it; nothing where there is none. */
export function didYouMean(suggestion: string | undefined): string {
  return suggestion === undefined ? '' : ` Did you mean ${quoted(suggestion)}?`;
}

export function changeTo(span: Span, text: string | undefined): Mend[] {
  return text === undefined ? [] : [{ title: `Change to ${quoted(text)}`, edits: [replacing(span, text)] }];
}

export function folded(word: string): string {
  return word.toLowerCase().replace(/[\s_-]/g, '');
}

/** Two letters swapped is the likeliest slip of all, though it takes two edits. */
function editsBetween(a: string, b: string): number {
  if (Math.abs(a.length - b.length) > 1 + a.length / 3) return Infinity;
  const edits = distance(a, b);
  if (edits !== 2 || a.length !== b.length) return edits;
  let i = 0;
  while (a[i] === b[i]) i++;
  return a.slice(0, i) + a[i + 1] + a[i] + a.slice(i + 2) === b ? 0.9 : edits;
}
