import { listed } from '@rat/core';

/** Text from a user's file, on one line and cut short. */
export function quoted(text: string): string {
  const shown = text.length > 60 ? `${text.slice(0, 57).replace(/\p{Surrogate}$/u, '')}…` : text;
  return `"${shown.replace(/[\s\p{Cc}]+/gu, ' ')}"`;
}

/** The form in which names are compared: letter case, spacing and the way accents are stored make no difference. */
export function folded(text: string): string {
  return text.normalize('NFKC').toLowerCase().replace(/\s+/g, ' ').trim();
}

/** "Did you mean …?", with a space before it. Nothing where there is no suggestion. */
export function didYouMean(suggestion: string | undefined): string {
  return suggestion === undefined ? '' : ` Did you mean ${quoted(suggestion)}?`;
}

/** Names from a user's file, as a list of at most eight. */
export function quotedList(names: Iterable<string>, conjunction: 'and' | 'or' = 'and'): string {
  return listed([...names].map(quoted), conjunction, 8);
}
