import { choiceError } from '../data-error.js';
import { quoted } from '../words.js';

export { DATE_ORDERS, LAYOUTS, type DateOrder, type Layout, type ReadOptions } from '../selection.js';

/** The key that a user's spelling means, in any letter case and with or without hyphens. */
export function choiceOf<Key extends string>(
  option: 'layout' | 'dates',
  table: Readonly<Record<Key, string>>,
  spelling: string | undefined,
): Key | undefined {
  if (spelling === undefined) return undefined;
  const keys = Object.keys(table) as Key[];
  const key = keys.find((key) => key.toLowerCase() === spelling.toLowerCase().replace(/[-_ ]/g, ''));
  if (!key) throw choiceError(`${quoted(spelling)} is no choice for ${option}.`, option, keys);
  return key;
}
