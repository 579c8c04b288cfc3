import { distance } from 'fastest-levenshtein';
import type { QuickFix } from './problem.js';
import { replacing, type Part } from './span.js';

const LONGEST_WORD = 200;
const LONGEST_QUOTATION = 60;

/** Text from the file, or a piece of the language, inside a message. */
export function quoted(text: string): string {
  return /^".*"$/.test(text) ? shortened(text) : `'${shortened(text)}'`;
}

/** A name or a stretch of the file, cut to one line that a message can hold. */
export function shortened(text: string): string {
  const line = text.slice(0, 4 * LONGEST_QUOTATION).replace(/[\s\p{Cc}]+/gu, ' ');
  const characters = [...line];
  return characters.length > LONGEST_QUOTATION ? `${characters.slice(0, LONGEST_QUOTATION).join('')}…` : line;
}

export function capitalized(sentence: string): string {
  return sentence.charAt(0).toUpperCase() + sentence.slice(1);
}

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

export function changeTo(part: Part, text: string | undefined): QuickFix[] {
  return text === undefined ? [] : [{ title: `Change to ${quoted(text)}`, edits: [replacing(part, text)] }];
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
