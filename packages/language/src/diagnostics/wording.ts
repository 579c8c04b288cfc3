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
