/** Text from a user's file, on one line and cut short. */
export function quoted(text: string): string {
  const shown = text.length > 60 ? `${text.slice(0, 57).replace(/\p{Surrogate}$/u, '')}…` : text;
  return `"${shown.replace(/[\s\p{Cc}]+/gu, ' ')}"`;
}

/** The form in which names are compared: letter case, spacing and the way accents are stored make no difference. */
export function folded(text: string): string {
  return text.normalize('NFKC').toLowerCase().replace(/\s+/g, ' ').trim();
}
