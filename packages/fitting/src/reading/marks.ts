/** The words with which a log says whether a row is a failure. */

/** With the words in which spreadsheets of other languages save TRUE and FALSE. */
export const YES = /^(yes|y|true|ja|wahr|waar|oui|vrai|s[iíì]|sim|verdadei?ro|vero)$/i;
export const NO = /^(no|n|false|nein|nee|falsch|onwaar|non|faux|não|falso)$/i;

export const FAILED = /^(fail(ed|ure)?|nok)$/i;
export const PASSED = /^(pass(ed)?|ok|success)$/i;

const END_MARK =
  /^(end( of( the)? (test(ing)?|observation|data|run|study))?|(test(ing)?|observation) (end(ed|s)?|stop(ped)?|terminated)|eot|no (failures?|event)|not failed|(non|un).?fail(ed|ure)|failure.free|((right|time|type i).)?(cens(or(ed|ing)?)?|truncated)|susp(end(ed)?|ension)?|surviv(ed|or|al)|still running)\.?$/i;

/** Whether a cell says in words that its row is the end of observation, and no failure. */
export function isEndMark(cell: string): boolean {
  return END_MARK.test(cell.replace(/^[([]|[)\]]$/g, '').replaceAll('_', ' '));
}

/** "1" for a word that says that a run failed, "0" for one that says that it did not. */
export function flagOf(cell: string): string | undefined {
  if (YES.test(cell) || FAILED.test(cell)) return '1';
  return NO.test(cell) || PASSED.test(cell) || isEndMark(cell) ? '0' : undefined;
}

/** The same, with the letters of life data: F for a failure, and C, S, E, T or + for censored time. */
export function lifeFlagOf(cell: string): string | undefined {
  if (/^(f|event|exact|observed|uncensored)$/i.test(cell)) return '1';
  return /^([cset+]|rc)$/i.test(cell) ? '0' : flagOf(cell);
}
