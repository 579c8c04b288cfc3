import { folded } from '../words.js';

const ENGLISH = 'january february march april may june july august september october november december'
  .split(' ')
  .map((name) => [name]);

const LANGUAGES = ['de', 'fr', 'es', 'it', 'pt', 'nl', 'ru'];

/** German and Dutch shorten March to words that do not begin its name. */
const MARCH = ['mrz', 'mrt'];

let foreign: string[][] | undefined;

/** From 1; 0 where the word, in lower case, begins no month's name. */
export function monthNamed(word: string): number {
  const within = (months: readonly string[][]): number =>
    months.findIndex((names) => names.some((name) => name.startsWith(word))) + 1;
  return MARCH.includes(word) ? 3 : within(ENGLISH) || within((foreign ??= foreignNames()));
}

function foreignNames(): string[][] {
  const formats = LANGUAGES.map(
    (language) => new Intl.DateTimeFormat(language, { month: 'long', timeZone: 'UTC' }),
  );
  return ENGLISH.map((_, month) => formats.map((format) => folded(format.format(Date.UTC(2000, month)))));
}
