import { listed, TIME_UNIT_NAMES, timeUnitNamed } from '@rat/core';
import { didYouMean, folded, nearest } from '../../diagnostics/suggestions.js';
import { quoted } from '../../diagnostics/wording.js';
import { OPENERS } from '../automaton.js';
import type { Reader } from '../reader.js';
import { mendOf, type Repair } from './repair.js';
import { keywordsMeantBy } from './synonyms.js';

const FILLERS = new Set(['failure', 'failures', 'is', 'of', 'with', 'in', 'new', 'end']);
const UNIT_WORDS = TIME_UNIT_NAMES.flatMap((unit) => [unit, `${unit}s`]);
const OTHER_UNITS: Readonly<Record<string, string[]>> = {
  m: ['min', 'mo'],
  w: ['wk'],
  mth: ['mo'],
  mths: ['mo'],
  mon: ['mo'],
};

export function* misspeltKeyword(reader: Reader): Iterable<Repair> {
  const { index: from, state } = reader;
  const keywords = [...state.keywords.keys()].filter((keyword) => /^\w/.test(keyword));
  yield* maximize(reader);
  // A keyword may be written as two words, with or without a hyphen.
  for (const to of [from + 3, from + 2, from + 1]) {
    const written = reader.source.slice(reader.spanOf(from, to));
    if (!/^[\p{L}\d_]+(?:[ -]\p{L}+)?$|^[-.@=]+$/u.test(written)) continue;
    const exact = keywords.filter((keyword) => folded(keyword) === folded(written));
    const near = to === from + 1 && !OPENERS.has(written) ? nearest(written, keywords) : undefined;
    // `budget = 5` at the top level lacks only `param`.
    const mayBeParam = state.keywords.has('param') && reader.at(to).image === '=';
    const synonyms = mayBeParam ? [] : keywordsMeantBy(folded(written) || written);
    for (const text of new Set([...exact, ...synonyms, ...(near ? [near] : [])])) {
      if (!state.keywords.has(text) || (OPENERS.has(written) && reader.at(from - 1).image !== 'minimize'))
        continue;
      yield {
        code: 'misspelt-keyword',
        message: `${quoted(written)} is not understood here.${didYouMean(text)}`,
        changes: [{ from, to, text }],
        title: `Change to ${quoted(text)}`,
        isSure: exact.includes(text) || written.length > 4,
      };
    }
  }
}

export function* doubled(reader: Reader): Iterable<Repair> {
  // The second may have been taken for a name, as in `component component api`.
  for (const from of [reader.index, reader.index - 1]) {
    const { image } = reader.at(from);
    if (image !== reader.at(from - 1).image || !reader.continuesLine(from) || /^[=};]$/.test(image)) continue;
    const message = `${quoted(image)} is written twice.`;
    yield {
      code: 'unexpected-text',
      message,
      changes: [{ from, to: from + 1, text: '' }],
      title: 'Remove one',
    };
  }
}

/** A word that reads well in English and says nothing here, as in `5 failures per year`. */
export function* fillerWord({ index, token }: Reader): Iterable<Repair> {
  if (!FILLERS.has(token.image)) return;
  const word = quoted(token.image);
  yield {
    code: 'unexpected-text',
    message: `Leave out ${word}.`,
    changes: [{ from: index, to: index + 1, text: '' }],
    title: `Remove ${word}`,
  };
}

export function* unknownUnit(reader: Reader): Iterable<Repair> {
  const { index: from, token, state } = reader;
  const isWord = token.kind === 'word' || token.kind === 'string';
  if (!isWord || !state.terminals.has('TIME_UNIT') || !reader.continuesLine(from) || OPENERS.has(token.image))
    return;
  const suggestions = unitsMeantBy(token.image.replaceAll('"', ''));
  const mendTo = (text: string) =>
    mendOf(`Change to ${quoted(text)}`, [{ from, to: from + 1, text }], reader);
  yield {
    code: 'unknown-unit',
    message: unknownUnitMessage(token.image, suggestions),
    changes: [{ from, to: from + 1, text: 'day' }],
    fixes: suggestions.map(mendTo),
  };
}

export function unitsMeantBy(word: string): string[] {
  const lower = word.toLowerCase();
  if (Object.hasOwn(OTHER_UNITS, lower)) return OTHER_UNITS[lower];
  const meant = timeUnitNamed(lower) ? lower : nearest(word, UNIT_WORDS);
  return meant ? [meant] : [];
}

export function unknownUnitMessage(word: string, suggestions: readonly string[]): string {
  const hint =
    suggestions.length > 0
      ? `Did you mean ${listed(suggestions.map(quoted), 'or')}?`
      : `The units are ${listed(TIME_UNIT_NAMES)}.`;
  return `${quoted(word)} is not a unit of time. ${hint}`;
}

function* maximize(reader: Reader): Iterable<Repair> {
  const { index: from, token } = reader;
  if (!/^max(imi[sz]e)?$/i.test(token.image) || !/^(reliability|mtbf)$/i.test(reader.at(from + 1).image))
    return;
  yield {
    code: 'misspelt-keyword',
    message: "The most reliable system is the one that fails least: write 'minimize failureRate'.",
    changes: [{ from, to: from + 2, text: 'minimize failureRate' }],
    title: "Change to 'minimize failureRate'",
  };
}
