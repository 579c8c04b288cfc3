/** The way in which each quantity is limited. Only a source's own time can also go another way. */
export const USUAL_RELATIONS = {
  testTime: '<=',
  failureRate: '<=',
  mtbf: '>=',
  reliability: '>=',
  availability: '>=',
} as const;

/** Undefined for a word that is no quantity. */
export function usualRelationOf(word: string): string | undefined {
  return Object.entries(USUAL_RELATIONS).find(([quantity]) => quantity === word)?.[1];
}
