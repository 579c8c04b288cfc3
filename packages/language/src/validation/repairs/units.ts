import { listed, TIME_UNIT_NAMES, timeUnitNamed } from '@rat/core';
import { nearest, quoted } from '../wording.js';
import { OPENERS } from '../../syntax/places.js';
import type { Reader } from './reader.js';
import { quickFixOf, type Repair } from './repair.js';

const UNIT_WORDS = TIME_UNIT_NAMES.flatMap((unit) => [unit, `${unit}s`]);
const OTHER_UNITS: Readonly<Record<string, string[]>> = {
  m: ['min', 'mo'],
  w: ['wk'],
  mth: ['mo'],
  mths: ['mo'],
  mon: ['mo'],
};

export function* unknownUnit(reader: Reader): Iterable<Repair> {
  const { index: from, token, state } = reader;
  const isWord = token.kind === 'word' || token.kind === 'string';
  if (!isWord || !state.terminals.has('TIME_UNIT') || !reader.continuesLine(from) || OPENERS.has(token.image))
    return;
  if (reader.declares(token.image, ['param'])) return;
  if (reader.at(from - 1).kind === 'number' && reader.dimensionAt(from - 1) === 'number') {
    yield {
      code: 'unexpected-text',
      message: `A plain number belongs here, so leave out ${quoted(token.image)}.`,
      changes: [{ from, to: from + 1, text: '' }],
      title: `Remove ${quoted(token.image)}`,
    };
    return;
  }
  const to = endOfUnit(reader);
  const written = reader.source.slice(reader.spanOf(from, to));
  // A working day is not a day of 24 hours, so it gets no suggestion.
  const suggestions = to > from + 1 ? [] : unitsMeantBy(written.replaceAll('"', ''));
  yield {
    code: 'unknown-unit',
    message:
      timeUnitNamed(written.slice(1, -1)) && token.kind === 'string'
        ? 'A unit takes no quotes.'
        : unknownUnitMessage(written, suggestions),
    changes: [{ from, to, text: 'day' }],
    fixes: suggestions.map((text) => quickFixOf(`Change to ${quoted(text)}`, [{ from, to, text }], reader)),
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
      : `The units are ${listed(TIME_UNIT_NAMES)}, all by the clock: a week is 7 days of 24 hours.`;
  return `${quoted(word)} is not a unit of time. ${hint}`;
}

/** An unknown unit may be a known one with a word before it, as `working days` and `person-hours` are. */
function endOfUnit(reader: Reader): number {
  const last = reader.index + (reader.at(reader.index + 1).image === '-' ? 2 : 1);
  return timeUnitNamed(reader.at(last).image) && reader.continuesLine(last) ? last + 1 : reader.index + 1;
}
